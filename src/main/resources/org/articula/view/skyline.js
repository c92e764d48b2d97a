/**
 * One row of a Jacobian. A column may be named twice; its slopes then add.
 * @typedef {object} Row
 * @property {number} error
 * @property {number[]} columns
 * @property {Float64Array} slopes
 */

/** The Cholesky factor of JᵀJ + damping · I, each line stored from its first non-zero to the diagonal. */
export class Skyline {
  /** Each line's first column. */
  #first;
  /** Where each line's column 0 would lie in `#values`. */
  #start;
  #values;

  /**
   * @param {number} size
   * @param {Row[]} rows
   * @param {number} damping
   */
  constructor(size, rows, damping) {
    this.#first = Int32Array.from({ length: size }, (_, line) => line);
    for (const { columns } of rows) {
      const lowest = Math.min(...columns);
      for (const line of columns) {
        this.#first[line] = Math.min(this.#first[line], lowest);
      }
    }
    let stored = 0;
    this.#start = this.#first.map((first, line) => (stored += line - first + 1) - line - 1);
    this.#values = new Float64Array(stored);
    rows.forEach((row) => this.#add(row));
    this.#factor(damping);
  }

  /** @param {Row} row */
  #add({ columns, slopes }) {
    const [start, values] = [this.#start, this.#values];
    for (let i = 0; i < columns.length; i++) {
      for (let j = 0; j < columns.length; j++) {
        if (columns[j] <= columns[i]) {
          values[start[columns[i]] + columns[j]] += slopes[i] * slopes[j];
        }
      }
    }
  }

  /** @param {number} damping */
  #factor(damping) {
    const [first, start, values] = [this.#first, this.#start, this.#values];
    for (let i = 0; i < first.length; i++) {
      for (let j = first[i]; j <= i; j++) {
        let sum = values[start[i] + j];
        for (let k = Math.max(first[i], first[j]); k < j; k++) {
          sum -= values[start[i] + k] * values[start[j] + k];
        }
        values[start[i] + j] = j < i ? sum / values[start[j] + j] : Math.sqrt(Math.max(sum, 0) + damping);
      }
    }
  }

  /** @param {Float64Array} right */
  solve(right) {
    const [first, start, values] = [this.#first, this.#start, this.#values];
    const x = right.slice();
    for (let i = 0; i < x.length; i++) {
      for (let k = first[i]; k < i; k++) {
        x[i] -= values[start[i] + k] * x[k];
      }
      x[i] /= values[start[i] + i];
    }
    for (let i = x.length - 1; i >= 0; i--) {
      x[i] /= values[start[i] + i];
      for (let k = first[i]; k < i; k++) {
        x[k] -= values[start[i] + k] * x[i];
      }
    }
    return x;
  }
}
