// Turns shapes into few geometries. Each vertex finds its piece, and so its pose and colour, by the attribute `piece`.

import { Box3, BufferAttribute, BufferGeometry, InstancedBufferAttribute, InstancedBufferGeometry } from "three";

/** @import { ShapeData } from "./data.js" */

/** Copies of a shape with fewer vertices than this in all are merged with others, to save a draw call. */
const LEAST_INSTANCED_VERTICES = 2000;

/** Decoded triangles. */
export class Shape {
  /** @param {ShapeData} data */
  constructor(data) {
    this.points = new Float32Array(decoded(data.points));
    this.normals = new Int8Array(decoded(data.normals));
    const corners = decoded(data.corners);
    this.corners = data.wide ? new Uint32Array(corners) : Uint32Array.from(new Uint16Array(corners));
    this.bounds = new Box3().setFromArray(this.points);
  }

  /** Returns the ends of the creases. Vertices are split there, so these are the edges with no edge running back. */
  outline() {
    const count = this.points.length / 3;
    /** @type {Set<number>} */
    const open = new Set();
    this.corners.forEach((from, i) => {
      const to = this.corners[i % 3 === 2 ? i - 2 : i + 1];
      if (!open.delete(to * count + from)) {
        open.add(from * count + to);
      }
    });
    return Uint32Array.from([...open].flatMap((edge) => [Math.floor(edge / count), edge % count]));
  }
}

/**
 * Returns the faces and the outlines of the pieces.
 * @param {Map<Shape, number[]>} copies the pieces of each shape
 */
export function batches(copies) {
  const all = [...copies].map(([shape, pieces]) => ({ shape, pieces, outline: shape.outline() }));
  const repeated = (/** @type {Copies} */ { shape, pieces }) =>
    pieces.length > 1 && (pieces.length * shape.points.length) / 3 >= LEAST_INSTANCED_VERTICES;
  const rest = all.filter((each) => !repeated(each));
  return [...all.filter(repeated).map(instanced), ...(rest.length > 0 ? [merged(rest)] : [])];
}

/** @typedef {{shape: Shape, pieces: number[], outline: Uint32Array}} Copies */

/** @param {Copies} copies */
function instanced({ shape, pieces, outline }) {
  const attributes = {
    position: new BufferAttribute(shape.points, 3),
    normal: new BufferAttribute(shape.normals, 3, true),
    piece: new InstancedBufferAttribute(Float32Array.from(pieces), 1),
  };
  const geometry = (/** @type {Uint32Array} */ indices) =>
    Object.assign(new InstancedBufferGeometry(), { attributes, instanceCount: pieces.length }).setIndex(
      new BufferAttribute(indices, 1),
    );
  return { faces: geometry(shape.corners), outline: geometry(outline) };
}

/** @param {Copies[]} all */
function merged(all) {
  let count = 0;
  const members = all.flatMap(({ shape, pieces, outline }) =>
    pieces.map((piece) => {
      const first = count;
      count += shape.points.length / 3;
      return { shape, outline, piece, first };
    }),
  );
  const attributes = {
    position: new BufferAttribute(new Float32Array(3 * count), 3),
    normal: new BufferAttribute(new Int8Array(3 * count), 3, true),
    piece: new BufferAttribute(new Float32Array(count), 1),
  };
  for (const { shape, piece, first } of members) {
    attributes.position.set(shape.points, 3 * first);
    attributes.normal.set(shape.normals, 3 * first);
    attributes.piece.array.fill(piece, first, first + shape.points.length / 3);
  }
  const geometry = (/** @type {Uint32Array[]} */ lists) => {
    const indices = new Uint32Array(lists.reduce((sum, list) => sum + list.length, 0));
    let next = 0;
    lists.forEach((list, i) => list.forEach((index) => (indices[next++] = index + members[i].first)));
    return Object.assign(new BufferGeometry(), { attributes }).setIndex(new BufferAttribute(indices, 1));
  };
  return {
    faces: geometry(members.map(({ shape }) => shape.corners)),
    outline: geometry(members.map(({ outline }) => outline)),
  };
}

/** @param {string} base64 */
function decoded(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    bytes[i] = text.charCodeAt(i);
  }
  return bytes.buffer;
}
