import { Box3, MathUtils, PerspectiveCamera, Vector3 } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { find } from "./dom.js";

/** Narrow, so that parallel axes look nearly so. */
const FIELD_OF_VIEW = 24;
/** The share of the window that a fitted model fills; the rest is room to move. */
const FILL = 0.82;
/** The length of the arms of the axes in the corner, in the units of their picture. */
const COMPASS_ARM = 20;

/** Where the camera starts, for each axis that may be up. */
const VIEWS = {
  z: { up: new Vector3(0, 0, 1), from: new Vector3(0.62, -1, 0.72) },
  y: { up: new Vector3(0, 1, 0), from: new Vector3(0.62, 0.72, 1) },
};

/** The camera and the mouse that moves it. The model has radius 1 and lies about the origin. */
export class Rig {
  camera = new PerspectiveCamera(FIELD_OF_VIEW);
  #canvas;
  #wake;
  #controls;

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {() => void} wake asks for a frame
   */
  constructor(canvas, wake) {
    this.#canvas = canvas;
    this.#wake = wake;
    this.#controls = this.#orbit("z");
  }

  /** @param {keyof typeof VIEWS} up */
  stand(up) {
    this.#controls.dispose();
    this.#controls = this.#orbit(up);
  }

  /**
   * The controls read the up direction only when they are made.
   * @param {keyof typeof VIEWS} up
   */
  #orbit(up) {
    this.camera.up.copy(VIEWS[up].up);
    this.camera.position.copy(VIEWS[up].from);
    const controls = new OrbitControls(this.camera, this.#canvas);
    controls.zoomToCursor = true;
    controls.addEventListener("change", this.#wake);
    return controls;
  }

  /**
   * Frames points without turning.
   * @param {Vector3[]} points
   */
  fit(points) {
    const { camera } = this;
    const back = camera.quaternion.clone().conjugate();
    const seen = points.map((point) => point.clone().applyQuaternion(back));
    const centre = new Box3().setFromPoints(seen).getCenter(new Vector3());
    const slope = FILL * Math.tan(MathUtils.degToRad(FIELD_OF_VIEW / 2));
    const distance = seen.reduce((most, point) => {
      const { x, y, z } = point.sub(centre);
      return Math.max(most, z + Math.max(Math.abs(x) / camera.aspect, Math.abs(y)) / slope);
    }, 0);
    this.#controls.target.copy(centre).applyQuaternion(camera.quaternion);
    camera.position
      .set(0, 0, distance || 1)
      .add(centre)
      .applyQuaternion(camera.quaternion);
    this.#controls.update();
    this.#wake();
  }

  /** Gets the camera and the axes in the corner ready for a frame. */
  prepare() {
    const { camera } = this;
    const distance = this.#controls.getDistance();
    camera.near = distance / 20;
    camera.far = 10 * (distance + 1);
    camera.updateProjectionMatrix();
    const back = camera.quaternion.clone().conjugate();
    [...find("compass", SVGElement).children].forEach((arm, axis) => {
      const { x, y } = new Vector3().setComponent(axis, COMPASS_ARM).applyQuaternion(back);
      arm.children[0].setAttribute("d", `M0 0L${x} ${-y}`);
      arm.children[1].setAttribute("transform", `translate(${1.35 * x} ${-1.35 * y})`);
    });
  }
}
