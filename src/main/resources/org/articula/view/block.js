import { Vector3 } from "three";
import { Measure } from "./measure.js";
import { Pose } from "./pose.js";
import { Skyline } from "./skyline.js";

/** @import { BlockData, MeasureData } from "./data.js" */
/** @import { Row } from "./skyline.js" */

/** An error that counts as none. Errors are in radians, or in sizes of the block. */
const CLOSED = 1e-10;
/** Enough for the slow convergence at a singular pose. */
const MOST_ITERATIONS = 30;
/** A link that turns further than this in one step may have jumped to the mirror branch. */
const LARGEST_TURN = 0.25;
/** Where a step can remove less than this share of the squared error, what is left is noise in the geometry. */
const REMOVABLE = 0.1;
/** The square of the singular value below which a direction counts as free, and the least that doubles can carry. */
const DAMPING = 1e-7;
const LEAST_DAMPING = 1e-13;
/** Beyond this many links, bending a chain gets so easy that damping must fall with the fourth power of their count. */
const STIFF_LINKS = 10;

/**
 * A sum of measures that is to stay `target` away from its value at rest.
 * @typedef {object} Equation
 * @property {Measure[]} terms
 * @property {number} unit
 * @property {number} rest
 * @property {number} target
 * @property {Row} row filled anew by each reading, since thousands of fresh ones in every frame would stall it
 */

/** Links whose poses depend on each other, against the link that they hang on. Six unknowns move each of them. */
export class Block {
  /** @param {BlockData} data */
  constructor(data) {
    this.data = data;
    this.centres = data.centres.map((centre) => new Vector3(...centre));
    this.poses = data.links.map(() => Pose.IDENTITY);
    this.unknowns = 6 * (data.links.length - 1);
    this.damping = Math.max(LEAST_DAMPING, DAMPING * Math.min(1, STIFF_LINKS / data.links.length) ** 4);
    this.equations = data.equations.map((terms) => this.equation(terms));
  }

  /**
   * Returns an equation that holds at rest, where the block must be. It binds once it is among `equations`.
   * @param {MeasureData[]} measures
   * @returns {Equation}
   */
  equation(measures) {
    const terms = measures.map((measure) => new Measure(measure));
    const rest = terms.reduce((sum, term) => sum + term.data.weight * term.read(this.poses).value, 0);
    const columns = measures
      .flatMap(({ base, rider }) => [base, rider])
      .flatMap((link) => (link === 0 ? [] : [0, 1, 2, 3, 4, 5].map((i) => 6 * (link - 1) + i)));
    const row = { error: 0, columns, slopes: new Float64Array(columns.length) };
    return { terms, unit: terms[0].isLength ? this.data.size : 1, rest, target: 0, row };
  }

  reset() {
    this.poses = this.poses.map(() => Pose.IDENTITY);
    for (const equation of this.equations) {
      equation.target = 0;
      equation.terms.forEach((term) => term.forget());
    }
  }

  /**
   * @param {Equation} equation
   * @returns {Row}
   */
  row({ terms, unit, rest, target, row }, poses = this.poses) {
    row.error = -(rest + target) / unit;
    let next = 0;
    for (const term of terms) {
      const { value, slope, at } = term.read(poses);
      const { base, rider, weight } = term.data;
      row.error += (weight * value) / unit;
      for (let sign = -1; sign <= 1; sign += 2) {
        const link = sign < 0 ? base : rider;
        if (link > 0) {
          const factor = (sign * weight) / unit;
          const moment = at ? poses[link].apply(this.centres[link]).sub(at).negate().cross(slope) : slope.clone();
          moment.multiplyScalar(factor).toArray(row.slopes, next);
          slope
            .clone()
            .multiplyScalar(at ? factor * this.data.size : 0)
            .toArray(row.slopes, next + 3);
          next += 6;
        }
      }
    }
    return row;
  }

  /**
   * Moves the links a short way, and as little as it can, until every equation holds (damped Gauss-Newton).
   * @param {Float64Array} guess a first step
   * @returns {Float64Array | undefined} the whole step, or nothing if it failed and the links stay where they were
   */
  close(guess) {
    const total = guess.slice();
    let poses = this.#stepped(this.poses, guess);
    for (let i = 0; i < MOST_ITERATIONS && isShort(total); i++) {
      const step = this.#correction(poses);
      if (!step) {
        this.poses = poses;
        this.equations.forEach(({ terms }) => terms.forEach((term) => term.follow(poses)));
        return total;
      }
      poses = this.#stepped(poses, step);
      step.forEach((value, column) => (total[column] += value));
    }
    return undefined;
  }

  /**
   * Returns the next step, or nothing once the loops are closed.
   * @param {Pose[]} poses
   */
  #correction(poses) {
    const rows = this.equations.map((equation) => this.row(equation, poses));
    const worst = rows.reduce((most, { error }) => Math.max(most, Math.abs(error)), 0);
    if (worst < CLOSED) {
      return undefined;
    }
    const downhill = new Float64Array(this.unknowns);
    for (const { error, columns, slopes } of rows) {
      for (let i = 0; i < columns.length; i++) {
        downhill[columns[i]] -= error * slopes[i];
      }
    }
    const step = new Skyline(this.unknowns, rows, this.damping).solve(downhill);
    const removed = step.reduce((sum, value, column) => sum + value * downhill[column], 0);
    const squared = rows.reduce((sum, { error }) => sum + error * error, 0);
    return worst < this.data.tolerance && removed < REMOVABLE * squared ? undefined : step;
  }

  /**
   * @param {Pose[]} poses
   * @param {Float64Array} step
   */
  #stepped(poses, step) {
    return poses.map((pose, link) => {
      if (link === 0) {
        return pose;
      }
      const turn = new Vector3().fromArray(step, 6 * link - 6);
      const shift = new Vector3().fromArray(step, 6 * link - 3).multiplyScalar(this.data.size);
      return pose.nudged(this.centres[link], turn, shift);
    });
  }
}

/** @param {Float64Array} step */
function isShort(step) {
  return step.every((value, column) => Math.abs(value) < (column % 6 < 3 ? LARGEST_TURN : Infinity));
}
