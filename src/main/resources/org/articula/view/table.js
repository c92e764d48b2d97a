import { Box3, DataTexture, FloatType, Quaternion, RGBAFormat, Vector3 } from "three";
import { Pose } from "./pose.js";

/** @import { PageData } from "./data.js" */
/** @import { Shape } from "./shapes.js" */

/** How a piece is shown. */
export const Look = Object.freeze({ HIDDEN: 0, GHOST: 1, SOLID: 2 });

/** The texture's width, which every WebGL 2 device has. */
export const WIDTH = 2048;
/** A piece takes four texels: rotation; position and look; colour; scale and topic. */
const FLOATS = 16;

/**
 * The pose, colour and look of every piece, in a texture that the shader reads. Moving a thousand parts is one upload.
 * Places are taken from the model's centre and divided by its radius, so that 32-bit floats do at any size and distance.
 */
export class PieceTable {
  #data;
  #floats;
  #rest;
  #bounds;
  #centre;
  #radius;
  /** The pieces that are not hidden; only they are placed. @type {number[]} */
  #shown = [];
  /** @type {Pose[]} */
  #poses;

  /**
   * @param {PageData} data
   * @param {Shape[]} shapes
   */
  constructor(data, shapes) {
    this.#data = data;
    const height = Math.max(1, Math.ceil((4 * data.pieces.length) / WIDTH));
    this.#floats = new Float32Array(4 * WIDTH * height);
    this.texture = new DataTexture(this.#floats, WIDTH, height, RGBAFormat, FloatType);
    this.#rest = data.pieces.map(
      ({ position, rotation: [w, x, y, z] }) => new Pose(new Vector3(...position), new Quaternion(x, y, z, w)),
    );
    this.#bounds = data.pieces.map(({ layer, shape, scale }) =>
      layer === "body" ? cornersOf(shapes[shape].bounds, new Vector3(...scale)) : [],
    );
    this.#poses = [...this.#rest];
    const whole = new Box3().setFromPoints(this.#corners());
    this.#centre = whole.getCenter(new Vector3());
    this.#radius = whole.getSize(new Vector3()).length() / 2 || 1;
    data.pieces.forEach(({ colour, scale, topic }, piece) => {
      const rgb = [colour >> 16, (colour >> 8) & 255, colour & 255].map((byte) => byte / 255);
      this.#floats.set([...rgb, 1, ...scale.map((factor) => factor / this.#radius), topic], FLOATS * piece + 8);
    });
  }

  /**
   * @param {Pose[]} displacements of the links
   * @param {number} explosion from 0 to 1
   */
  place(displacements, explosion) {
    for (const piece of this.#shown) {
      const { link, burst } = this.#data.parts[this.#data.pieces[piece].part];
      const { position, rotation } = displacements[link].times(this.#rest[piece]);
      this.#poses[piece] = new Pose(position.addScaledVector(new Vector3(...burst), explosion), rotation);
      rotation.toArray(this.#floats, FLOATS * piece);
      this.#normalised(position).toArray(this.#floats, FLOATS * piece + 4);
    }
    this.texture.needsUpdate = true;
  }

  /** Returns the corners of the bodies' boxes, as they were last placed. */
  corners() {
    return this.#corners().map((corner) => this.#normalised(corner));
  }

  /**
   * Sets the looks, after which the pieces must be placed again.
   * @param {number[]} looks one for each piece
   */
  dress(looks) {
    this.#shown = [...looks.keys()].filter((piece) => looks[piece] !== Look.HIDDEN);
    looks.forEach((look, piece) => (this.#floats[FLOATS * piece + 7] = look));
    this.texture.needsUpdate = true;
  }

  /** @param {Vector3} point */
  #normalised(point) {
    return point.clone().sub(this.#centre).divideScalar(this.#radius);
  }

  #corners() {
    return this.#bounds.flatMap((corners, piece) => corners.map((corner) => this.#poses[piece].apply(corner)));
  }
}

/**
 * @param {Box3} box
 * @param {Vector3} scale
 */
function cornersOf({ min, max }, scale) {
  return Array.from({ length: 8 }, (_, i) =>
    new Vector3(i & 1 ? max.x : min.x, i & 2 ? max.y : min.y, i & 4 ? max.z : min.z).multiply(scale),
  );
}
