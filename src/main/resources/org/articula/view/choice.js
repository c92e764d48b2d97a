// Chooses the coordinates of a block that get a slider: one for each of its freedoms.

import { Drive } from "./drive.js";
import { Skyline } from "./skyline.js";

/** @import { Block } from "./block.js" */

/** Each choice costs a few solutions of the whole block. Freedoms beyond these move as little as they can. */
const MOST_DRIVES = 24;
/** How many candidates are tried for each freedom. */
const MOST_TRIALS = 6;
/** A coordinate that moves at less than this share of the liveliest is near a dead centre, and drives badly. */
const LIVELY = 0.05;
/** Rates below this are what is left of motions that the equations forbid. */
const STILL = 1e-7;
/** So far must a drive get, in radians or sizes of the block, for its freedom to be more than first-order. */
const TRIAL = 0.1;
/** Looking for a crank takes whole turns, which only a small block can afford. */
const MOST_LINKS_FOR_A_CRANK = 12;
/** Several samples, so that no coordinate seems still by chance; several passes, to damp forbidden motions out. */
const SAMPLES = 3;
const PASSES = 3;

/**
 * Returns the drives, whose equations now bind the block.
 * @param {Block} block
 */
export function chooseDrives(block) {
  const { coordinates } = block.data;
  let candidates = coordinates.map((coordinate) => new Drive(block, coordinate));
  /** @type {Drive[]} */
  const chosen = [];
  while (chosen.length < MOST_DRIVES && candidates.length > 0) {
    const drive = best(block, lively(block, candidates).slice(0, MOST_TRIALS));
    if (!drive) {
      break;
    }
    block.equations.push(drive.equation);
    chosen.push(drive);
    candidates = candidates.filter((candidate) => candidate !== drive);
  }
  return chosen.sort((a, b) => coordinates.indexOf(a.data) - coordinates.indexOf(b.data));
}

/**
 * @param {Block} block
 * @param {Drive[]} drives
 */
function best(block, drives) {
  if (block.poses.length === 2) {
    return drives.at(0);
  }
  const cranks = drives.filter(({ turns, data }) => turns && data.to >= Math.PI && data.idle === drives[0].data.idle);
  const crank = block.poses.length <= MOST_LINKS_FOR_A_CRANK && cranks.find((drive) => reaches(drive, 2 * Math.PI));
  return crank || drives.find((drive) => reaches(drive, TRIAL) || reaches(drive, -TRIAL));
}

/**
 * @param {Drive} drive
 * @param {number} distance
 */
function reaches(drive, distance) {
  const { block, equation } = drive;
  block.equations.push(equation);
  const reached = drive.moveTo(distance * equation.unit);
  block.reset();
  block.equations.pop();
  return reached;
}

/**
 * Returns the candidates that can still change, to first order; of a joint's turns or slides, only the liveliest.
 * @param {Block} block
 * @param {Drive[]} candidates
 */
function lively(block, candidates) {
  const motions = allowedMotions(block);
  const rates = candidates.map(({ equation }) => {
    const { columns, slopes } = block.row(equation);
    return Math.hypot(...motions.map((motion) => columns.reduce((sum, at, i) => sum + slopes[i] * motion[at], 0)));
  });
  const least = rates.reduce((most, rate) => Math.max(most, LIVELY * rate), STILL);
  /** @type {Map<string, number>} */
  const liveliestOfKind = new Map();
  const kinds = candidates.map(({ data, turns }) => `${data.joint} ${turns}`);
  kinds.forEach((kind, i) => liveliestOfKind.set(kind, Math.max(rates[i], liveliestOfKind.get(kind) ?? 0)));
  return candidates.filter((_, i) => rates[i] > least && rates[i] === liveliestOfKind.get(kinds[i]));
}

/**
 * Projects arbitrary motions, the same every time, onto those that the equations allow.
 * @param {Block} block
 */
function allowedMotions(block) {
  const rows = block.equations.map((equation) => block.row(equation));
  const factor = new Skyline(block.unknowns, rows, block.damping);
  return Array.from({ length: SAMPLES }, (_, sample) => {
    let motion = Float64Array.from({ length: block.unknowns }, (_, i) => Math.sin((1 + sample + SAMPLES * i) ** 2));
    for (let pass = 0; pass < PASSES; pass++) {
      motion = factor.solve(motion).map((value) => value * block.damping);
    }
    return motion;
  });
}
