import { find, fold, make } from "./dom.js";
import { Slider } from "./slider.js";

/** @import { PageData } from "./data.js" */
/** @import { Drive } from "./drive.js" */
/** @import { Mechanism } from "./mechanism.js" */

/** More sliders than these would push the rest of the panel out of sight, so they are folded away. */
const MOST_SHOWN = 6;
/** The share of a 60 Hz frame that closing loops may take. */
const SOLVING_MILLISECONDS = 10;

/** The panel of sliders. */
export class MotionPanel {
  /** @type {Slider[]} */
  #sliders = [];

  /**
   * @param {Mechanism} mechanism
   * @param {PageData} data
   * @param {() => void} wake says that the links have moved, or are about to
   */
  constructor(mechanism, data, wake) {
    const slider = (/** @type {Drive} */ drive) => {
      const made = new Slider(drive, data.unit, wake);
      this.#sliders.push(made);
      return made.element;
    };
    const working = mechanism.drives.filter((drive) => !drive.data.idle);
    const idle = mechanism.drives.filter((drive) => drive.data.idle);
    const list = find("sliders", HTMLElement);
    list.append(...working.slice(0, MOST_SHOWN).map(slider));
    for (const [title, drives] of Object.entries({
      "More freedoms": working.slice(MOST_SHOWN),
      "Idle freedoms": idle,
    })) {
      if (drives.length > 0) {
        list.append(fold(title, drives.length, false, () => drives.map(slider)));
      }
    }
    const missing = data.kinematics.freedoms - mechanism.drives.length;
    if (missing > 0) {
      list.append(make("p", "note", `Freedoms without a slider: ${missing}. They move as little as they can.`));
    }
    find("motion", HTMLElement).hidden = list.children.length === 0;
    find("reset", HTMLButtonElement).addEventListener("click", () => {
      mechanism.reset();
      this.#sliders.forEach((each) => each.stop());
      wake();
    });
  }

  /**
   * @param {number} seconds since the last frame
   * @returns {boolean} whether there is more to do in the next
   */
  advance(seconds) {
    const deadline = performance.now() + SOLVING_MILLISECONDS;
    const busy = this.#sliders.filter((slider) => slider.busy);
    busy.forEach((slider) => slider.advance(seconds, deadline));
    return busy.some((slider) => slider.busy);
  }
}
