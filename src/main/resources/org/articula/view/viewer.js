import { find } from "./dom.js";
import { Mechanism } from "./mechanism.js";
import { MotionPanel } from "./motion.js";
import { Stage } from "./stage.js";
import { Look } from "./table.js";
import { TopicPanel } from "./topics.js";

/** @import { PageData } from "./data.js" */

/** A pointer that moves further than this many pixels while pressed is orbiting, not clicking. */
const CLICK_SLACK = 4;
/** After a slow frame, playing goes on as if only this long had passed. */
const LONGEST_FRAME_SECONDS = 0.1;
/** With more axes than these the parts could not be seen, so they start switched off. */
const MOST_AXES_SHOWN = 40;

/** Joins the panels and the toolbar to the stage. It draws only when something has changed. */
export class Viewer {
  #data;
  #topics;
  #motion;
  #explode = find("explode", HTMLInputElement);
  /** The toolbar's switches that are on: layers, and "xray". @type {Set<string>} */
  #switches = new Set();
  #selected = -1;
  #moved = true;
  /** When the coming frame was asked for, if one was. @type {number | undefined} */
  #asked;

  /** @param {PageData} data */
  constructor(data) {
    this.#data = data;
    this.#topics = new TopicPanel(data, (topic) => this.#select(topic));
    this.mechanism = new Mechanism(data.kinematics);
    this.#motion = new MotionPanel(this.mechanism, data, () => this.#wake(true));
    const canvas = find("canvas", HTMLCanvasElement);
    const context = canvas.getContext("webgl2", { antialias: true });
    this.stage = context && new Stage(data, canvas, context, () => this.#wake(false));
    if (!context) {
      find("hint", HTMLElement).textContent = "This browser has no WebGL 2, so it cannot draw the parts.";
    }
    this.#listenToClicks(canvas);
    this.#wireSwitches();
    this.#wireCamera();
    this.#dress();
    this.#fit();
  }

  /** Whether a frame is still to come. */
  get busy() {
    return this.#asked !== undefined;
  }

  /** @param {HTMLCanvasElement} canvas */
  #listenToClicks(canvas) {
    let pressed = { offsetX: 0, offsetY: 0 };
    canvas.addEventListener("pointerdown", ({ offsetX, offsetY }) => (pressed = { offsetX, offsetY }));
    canvas.addEventListener("click", ({ offsetX, offsetY }) => {
      if (this.stage && Math.hypot(offsetX - pressed.offsetX, offsetY - pressed.offsetY) <= CLICK_SLACK) {
        this.#select(this.stage.pick(offsetX, offsetY));
      }
    });
  }

  #wireSwitches() {
    const { pieces } = this.#data;
    const axes = new Set(pieces.filter(({ layer }) => layer === "axis").map(({ topic }) => topic));
    if (axes.size <= MOST_AXES_SHOWN) {
      this.#switches.add(axes.size > 0 ? "axis" : "escape");
    }
    for (const name of ["axis", "contact", "escape", "xray"]) {
      const button = find(name, HTMLButtonElement);
      button.hidden = name !== "xray" && !pieces.some(({ layer }) => layer === name);
      button.ariaPressed = String(this.#switches.has(name));
      button.addEventListener("click", () => {
        if (!this.#switches.delete(name)) {
          this.#switches.add(name);
        }
        button.ariaPressed = String(this.#switches.has(name));
        this.#dress();
      });
    }
  }

  #wireCamera() {
    this.#explode.addEventListener("input", () => this.#fit());
    find("fit", HTMLButtonElement).addEventListener("click", () => this.#fit());
    const up = find("up", HTMLSelectElement);
    up.addEventListener("change", () => {
      this.stage?.rig.stand(up.value === "y" ? "y" : "z");
      this.#fit();
    });
  }

  /** @param {number} topic */
  #select(topic) {
    this.#selected = topic;
    this.#topics.show(topic);
    this.#dress();
  }

  /** Shows the selection solid among ghosts, with its own marks and no others. */
  #dress() {
    const topic = this.#selected < 0 ? undefined : this.#data.topics[this.#selected];
    const parts = new Set(topic?.parts);
    const marks = new Set(topic?.marks);
    const looks = this.#data.pieces.map(({ layer, part }, piece) => {
      if (layer === "body") {
        return (parts.size > 0 ? parts.has(part) : !this.#switches.has("xray")) ? Look.SOLID : Look.GHOST;
      }
      return (topic ? marks.has(piece) : this.#switches.has(layer)) ? Look.SOLID : Look.HIDDEN;
    });
    this.stage?.dress(looks);
    this.#wake(true);
  }

  #place() {
    this.stage?.table.place(this.mechanism.displacements(), this.#explode.valueAsNumber);
    this.#moved = false;
  }

  #fit() {
    this.#place();
    this.stage?.rig.fit(this.stage.table.corners());
  }

  /** @param {boolean} moved whether the links have, or are about to */
  #wake(moved) {
    this.#moved ||= moved;
    if (this.#asked === undefined) {
      const asked = (this.#asked = performance.now());
      requestAnimationFrame(() => this.#frame((performance.now() - asked) / 1000));
    }
  }

  /** @param {number} seconds */
  #frame(seconds) {
    this.#asked = undefined;
    const moved = this.#moved;
    const more = this.#motion.advance(Math.min(seconds, LONGEST_FRAME_SECONDS));
    if (moved) {
      this.#place();
    }
    if (more) {
      this.#wake(true);
    }
    this.stage?.draw();
  }
}
