/** @import { Block } from "./block.js" */
/** @import { CoordinateData } from "./data.js" */

/** The longest step, and the shortest worth trying before a toggle; in radians, or in sizes of the block. */
const LONGEST_STEP = 0.08;
const SHORTEST_STEP = 2e-5;

/** A joint coordinate that is held at a value, while the rest of its block follows. */
export class Drive {
  #stride = LONGEST_STEP;
  /** The last step's direction, which carries the motion straight on where two branches cross. */
  #course;

  /**
   * @param {Block} block at rest
   * @param {CoordinateData} data
   */
  constructor(block, data) {
    this.block = block;
    this.data = data;
    this.equation = block.equation([data.measure]);
    this.turns = data.measure.kind === "turn";
    this.#course = { from: block.poses, rates: new Float64Array(0) };
  }

  /** Radians or length units from where the file has it. */
  get value() {
    return this.equation.target;
  }

  /**
   * Tries one step towards a value.
   * @param {number} goal
   * @returns {boolean} false if the mechanism goes no further that way
   */
  step(goal) {
    const { block, equation, value } = this;
    const reach = this.#stride * equation.unit;
    equation.target = Math.abs(goal - value) <= reach ? goal : value + Math.sign(goal - value) * reach;
    const length = (equation.target - value) / equation.unit;
    const known = this.#course.from === block.poses && this.#course.rates.length > 0;
    const taken = block.close(
      known ? this.#course.rates.map((rate) => rate * length) : new Float64Array(block.unknowns),
    );
    if (taken) {
      const rates = Math.abs(length) < SHORTEST_STEP ? this.#course.rates : taken.map((move) => move / length);
      this.#course = { from: block.poses, rates };
      this.#stride = Math.min(LONGEST_STEP, 1.5 * this.#stride);
      return true;
    }
    equation.target = value;
    const stuck = Math.abs(length) < SHORTEST_STEP;
    this.#stride = stuck ? LONGEST_STEP : Math.abs(length) / 2;
    return !stuck;
  }

  /**
   * Goes to a value, or as far towards it as the mechanism can.
   * @param {number} goal
   * @returns {boolean} whether it got there
   */
  moveTo(goal) {
    while (this.value !== goal) {
      if (!this.step(goal)) {
        return false;
      }
    }
    return true;
  }
}
