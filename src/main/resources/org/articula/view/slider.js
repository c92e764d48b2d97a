import { make } from "./dom.js";

/** @import { Drive } from "./drive.js" */

/** How long playing takes from one end of a slider to the other. */
const SWEEP_SECONDS = 5;
/** So many steps make up a slider that slides; one that turns has half degrees. */
const SLIDE_STEPS = 400;
const TURN_STEP = 0.5;
const DEGREES = 180 / Math.PI;

/** The slider and play button of one freedom. */
export class Slider {
  #drive;
  #input = make("input", "");
  #play = make("button", "play");
  #readout = make("output", "");
  #scale;
  #suffix;
  /** The value asked for and not yet reached. @type {number | undefined} */
  #goal;
  /** 1 or -1 while playing, else 0. */
  #heading = 0;

  /**
   * @param {Drive} drive
   * @param {string} unit of length
   * @param {() => void} wake asks for a frame
   */
  constructor(drive, unit, wake) {
    const { name, action, from, to } = drive.data;
    this.#drive = drive;
    this.#scale = drive.turns ? DEGREES : 1;
    this.#suffix = drive.turns ? "°" : ` ${unit}`;
    const step = drive.turns ? TURN_STEP : 10 ** Math.floor(Math.log10((to - from || 1) / SLIDE_STEPS));
    Object.assign(this.#input, {
      type: "range",
      min: Math.ceil((from * this.#scale) / step) * step,
      max: Math.floor((to * this.#scale) / step) * step,
      step,
      ariaLabel: `${name}: ${action}`,
    });
    this.#input.addEventListener("input", () => {
      this.#heading = 0;
      this.#goal = this.#input.valueAsNumber / this.#scale + this.#wholeTurns();
      wake();
    });
    this.#play.ariaLabel = `Play ${name}`;
    this.#play.addEventListener("click", () => {
      this.#heading = this.#heading === 0 ? 1 : 0;
      this.#goal = undefined;
      this.#show(false);
      wake();
    });
    const label = make("span", "label", make("span", "name", name), make("span", "tag", action));
    label.title = `${name}: ${action}`;
    this.element = make("div", "slider", this.#play, label, this.#readout, this.#input);
    this.#show(false);
  }

  get busy() {
    return this.#heading !== 0 || this.#goal !== undefined;
  }

  /**
   * Moves on by one frame.
   * @param {number} seconds since the last
   * @param {number} deadline after which it takes no second step, so that a large mechanism trails the slider
   */
  advance(seconds, deadline) {
    const drive = this.#drive;
    const goal = this.#goal ?? this.#nextInPlay(seconds);
    let free = true;
    while (free && drive.value !== goal) {
      free = drive.step(goal);
      if (performance.now() > deadline) {
        break;
      }
    }
    if (!free || (!this.#endless() && [drive.data.from, drive.data.to].includes(drive.value))) {
      this.#heading = drive.value === drive.data.from ? Math.abs(this.#heading) : -this.#heading;
    }
    if (!free || drive.value === goal) {
      this.#goal = undefined;
    }
    this.#show(!free && this.#heading === 0);
  }

  stop() {
    this.#heading = 0;
    this.#goal = undefined;
    this.#show(false);
  }

  /** @param {number} seconds */
  #nextInPlay(seconds) {
    const { from, to } = this.#drive.data;
    const next = this.#drive.value + (this.#heading * (to - from) * seconds) / SWEEP_SECONDS;
    return this.#endless() ? next : Math.min(to, Math.max(from, next));
  }

  #endless() {
    return this.#drive.turns && this.#drive.data.from === -Math.PI && this.#drive.data.to === Math.PI;
  }

  /** What playing has added beyond the slider's ends. */
  #wholeTurns() {
    const turns = this.#drive.value / (2 * Math.PI);
    return this.#endless() ? 2 * Math.PI * Math.sign(turns) * Math.ceil(Math.abs(turns) - 0.5 - 1e-9) : 0;
  }

  /** @param {boolean} stuck */
  #show(stuck) {
    const shown = (this.#drive.value - this.#wholeTurns()) * this.#scale;
    const decimals = Math.max(1, Math.round(-Math.log10(Number(this.#input.step))));
    const number = shown.toFixed(stuck ? decimals + 1 : decimals);
    this.#readout.value = (stuck ? "stops at " : "") + number + this.#suffix;
    this.#readout.classList.toggle("stuck", stuck);
    this.#play.ariaPressed = String(this.#heading !== 0);
    if (this.#goal === undefined) {
      this.#input.value = String(shown);
    }
  }
}
