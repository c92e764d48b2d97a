import { LineSegments, Mesh, Scene, WebGLRenderer, WebGLRenderTarget } from "three";
import { paints } from "./paints.js";
import { Rig } from "./rig.js";
import { batches, Shape } from "./shapes.js";
import { Look, PieceTable } from "./table.js";

/** @import { Object3D } from "three" */
/** @import { PageData } from "./data.js" */

/** Denser screens gain nothing that is worth their pixels. */
const HIGHEST_PIXEL_RATIO = 2;

/** Draws the pieces, and tells which lies under the pointer. */
export class Stage {
  #renderer;
  #scene = new Scene();
  /** Drawn one over the other, so that a click prefers what is solid to what is a ghost, and a mark to both. */
  #pickScenes = [new Scene(), new Scene(), new Scene()];
  #pixel = new WebGLRenderTarget(1, 1);
  /** What draws which pieces in which look. @type {{objects: Object3D[], pieces: number[], look: number}[]} */
  #passes = [];

  /**
   * @param {PageData} data
   * @param {HTMLCanvasElement} canvas
   * @param {WebGL2RenderingContext} context
   * @param {() => void} wake asks for a frame
   */
  constructor(data, canvas, context, wake) {
    const shapes = data.shapes.map((shape) => new Shape(shape));
    this.table = new PieceTable(data, shapes);
    this.rig = new Rig(canvas, wake);
    this.#renderer = new WebGLRenderer({ canvas, context, alpha: true });
    this.#renderer.autoClear = false;
    const paint = paints(this.table.texture);
    for (const layer of new Set(data.pieces.map((piece) => piece.layer))) {
      const pieces = [...data.pieces.keys()].filter((piece) => data.pieces[piece].layer === layer);
      for (const batch of batches(Map.groupBy(pieces, (piece) => shapes[data.pieces[piece].shape]))) {
        this.#add(batch, paint, pieces, layer === "body");
      }
    }
    this.#resize(canvas);
    new ResizeObserver(() => {
      this.#resize(canvas);
      wake();
    }).observe(canvas);
  }

  /**
   * @param {ReturnType<typeof batches>[number]} batch
   * @param {ReturnType<typeof paints>} paint
   * @param {number[]} pieces
   * @param {boolean} body
   */
  #add({ faces, outline }, paint, pieces, body) {
    /** @type {(look: number, depth: number, pick: Object3D, objects: Object3D[]) => void} */
    const pass = (look, depth, pick, objects) => {
      // Only the shader knows where a piece is.
      [pick, ...objects].forEach((object, i) =>
        Object.assign(object, { frustumCulled: false, renderOrder: 3 * depth + i }),
      );
      this.#scene.add(...objects);
      this.#pickScenes[depth].add(pick);
      this.#passes.push({ objects, pieces, look });
    };
    const mesh = (/** @type {keyof typeof paint} */ name) => new Mesh(faces, paint[name]);
    if (body) {
      pass(Look.GHOST, 0, mesh("pickGhost"), [mesh("ghost"), new LineSegments(outline, paint.ghostOutline)]);
      pass(Look.SOLID, 1, mesh("pickSolid"), [mesh("body"), new LineSegments(outline, paint.outline)]);
    } else {
      pass(Look.SOLID, 2, mesh("pickSolid"), [mesh("buriedMark"), mesh("mark")]);
    }
  }

  /** @param {HTMLCanvasElement} canvas */
  #resize({ clientWidth, clientHeight }) {
    this.#renderer.setPixelRatio(Math.min(devicePixelRatio, HIGHEST_PIXEL_RATIO));
    this.#renderer.setSize(clientWidth, clientHeight, false);
    this.rig.camera.aspect = clientWidth / clientHeight || 1;
  }

  /** @param {number[]} looks one for each piece */
  dress(looks) {
    this.table.dress(looks);
    for (const { objects, pieces, look } of this.#passes) {
      const needed = pieces.some((piece) => looks[piece] === look);
      objects.forEach((object) => (object.visible = needed));
    }
  }

  draw() {
    this.rig.prepare();
    this.#renderer.clear();
    this.#renderer.render(this.#scene, this.rig.camera);
  }

  get drawCalls() {
    return this.#renderer.info.render.calls;
  }

  /**
   * Returns the topic at a place on the canvas, or -1, by drawing that one pixel with topics for colours.
   * @param {number} x
   * @param {number} y
   */
  pick(x, y) {
    const renderer = this.#renderer;
    const { camera } = this.rig;
    camera.setViewOffset(renderer.domElement.clientWidth, renderer.domElement.clientHeight, x, y, 1, 1);
    renderer.setRenderTarget(this.#pixel);
    renderer.clear();
    for (const scene of this.#pickScenes) {
      renderer.clearDepth();
      renderer.render(scene, camera);
    }
    const rgb = new Uint8Array(4);
    renderer.readRenderTargetPixels(this.#pixel, 0, 0, 1, 1, rgb);
    renderer.setRenderTarget(null);
    camera.clearViewOffset();
    return ((rgb[0] << 16) | (rgb[1] << 8) | rgb[2]) - 1;
  }
}
