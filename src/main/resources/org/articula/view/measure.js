import { Vector3 } from "three";

/** @import { MeasureData, SpineData } from "./data.js" */
/** @import { Pose } from "./pose.js" */

/** Secant steps along a spine. They start from the last place of touch, so a few reach full precision. */
const SPINE_STEPS = 8;
const FIRST_SPINE_STEP = 1e-4;

/**
 * A value and its gradient, which is a wrench: the value changes at the rate at which that wrench,
 * on the rider and reversed on the base, does work.
 * @typedef {object} Reading
 * @property {number} value
 * @property {Vector3} slope a force at `at`, or a couple where there is no `at`
 * @property {Vector3} [at]
 * @property {number} seed where the next reading starts its search
 */

/** An angle or a distance between two links. */
export class Measure {
  #seed = 0;

  /** @param {MeasureData} data */
  constructor(data) {
    this.data = data;
    this.origin = new Vector3(...data.origin);
    this.axis = new Vector3(...data.axis);
    this.probe = new Vector3(...data.probe);
    this.isLength = data.kind !== "turn" && data.kind !== "tilt";
  }

  /**
   * @param {Pose[]} poses
   * @returns {Reading}
   */
  read(poses) {
    const base = poses[this.data.base];
    const rider = poses[this.data.rider];
    if (this.data.kind === "tilt") {
      const a = base.rotate(this.axis);
      const b = rider.rotate(this.probe);
      return { value: a.dot(b), slope: b.cross(a), seed: 0 };
    }
    const relative = base.inverse().times(rider);
    const local = this.isLength ? this.#gap(relative) : this.#turn(relative);
    return { ...local, slope: base.rotate(local.slope), at: local.at && base.apply(local.at) };
  }

  /**
   * Remembers the whole turns made, or the place of touch, which poses alone do not tell.
   * @param {Pose[]} poses
   */
  follow(poses) {
    if (this.data.kind === "turn" || this.data.spine) {
      this.#seed = this.read(poses).seed;
    }
  }

  forget() {
    this.#seed = 0;
  }

  /**
   * @param {Pose} relative
   * @returns {Reading}
   */
  #turn({ rotation: { w, x, y, z } }) {
    const vector = new Vector3(x, y, z);
    const along = vector.dot(this.axis);
    const angle = 2 * Math.atan2(along, w);
    const value = angle + 2 * Math.PI * Math.round((this.#seed - angle) / (2 * Math.PI));
    const slope = vector.clone().cross(this.axis).addScaledVector(this.axis, w).multiplyScalar(w);
    return { value, slope: slope.addScaledVector(vector, along).divideScalar(w * w + along * along), seed: value };
  }

  /**
   * @param {Pose} relative
   * @returns {Reading}
   */
  #gap(relative) {
    const spine = this.data.spine;
    if (!spine) {
      return this.#distanceTo(relative.apply(this.probe));
    }
    let before = this.#along(spine, relative, this.#seed + FIRST_SPINE_STEP);
    let now = this.#along(spine, relative, this.#seed);
    for (let i = 0; i < SPINE_STEPS && Math.abs(now.rate - before.rate) > Number.EPSILON; i++) {
      const seed = now.seed - (now.rate * (now.seed - before.seed)) / (now.rate - before.rate);
      before = now;
      now = this.#along(spine, relative, seed);
    }
    return now;
  }

  /**
   * Reads at one place on the spine; the surfaces touch where `rate` is zero.
   * @param {SpineData} spine
   * @param {Pose} relative
   * @param {number} seed
   */
  #along(spine, relative, seed) {
    const origin = new Vector3(...spine.origin);
    const axis = new Vector3(...spine.axis);
    const arm = this.probe.clone().sub(origin);
    const tangent = spine.round ? axis.clone().cross(arm.applyAxisAngle(axis, seed)) : axis;
    const centre = spine.round ? arm.add(origin) : this.probe.clone().addScaledVector(axis, seed);
    const { value, slope, at } = this.#distanceTo(relative.apply(centre));
    const rate = slope.dot(relative.rotate(tangent)) - spine.taper;
    return { value: value - spine.taper * seed, slope, at, seed, rate };
  }

  /**
   * Returns the distance from the surface, less a constant.
   * @param {Vector3} at
   * @returns {Reading}
   */
  #distanceTo(at) {
    const offset = at.clone().sub(this.origin);
    const height = offset.dot(this.axis);
    offset.addScaledVector(this.axis, -height);
    const radius = offset.length();
    const [value, outward, upward] = profile(this.data, radius, height);
    return { value, slope: offset.setLength(outward).addScaledVector(this.axis, upward), at, seed: 0 };
  }
}

/**
 * Returns the distance from a surface of revolution, and its rates with radius and height.
 * @param {MeasureData} surface
 * @param {number} radius
 * @param {number} height
 */
function profile({ kind, parameter }, radius, height) {
  if (kind === "plane") {
    return [height, 0, 1];
  }
  if (kind === "cylinder" || kind === "cone") {
    const cos = Math.cos(parameter);
    const sin = Math.sin(parameter);
    return [radius * cos - height * sin, cos, -sin];
  }
  const distance = Math.hypot(radius - parameter, height);
  return [distance, (radius - parameter) / distance, height / distance];
}
