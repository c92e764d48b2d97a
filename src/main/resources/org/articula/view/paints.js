import { DoubleSide, GreaterDepth, ShaderMaterial } from "three";
import { Look, WIDTH } from "./table.js";

/** @import { ShaderMaterialParameters, Texture } from "three" */

const VERTEX = /* glsl */ `
  uniform highp sampler2D table;
  attribute float piece;
  varying vec3 colour;
  varying vec3 facing;
  varying vec3 sight;

  vec4 field(int which) {
    int texel = 4 * int(piece) + which;
    return texelFetch(table, ivec2(texel % ${WIDTH}, texel / ${WIDTH}), 0);
  }

  vec3 turned(vec4 q, vec3 v) {
    return v + 2.0 * cross(q.xyz, cross(q.xyz, v) + q.w * v);
  }

  void main() {
    vec4 rotation = field(0);
    vec4 place = field(1);
    vec4 scale = field(3);
    vec4 seen = viewMatrix * vec4(place.xyz + turned(rotation, scale.xyz * position), 1.0);
    facing = normalize(mat3(viewMatrix) * turned(rotation, normal / scale.xyz));
    sight = -seen.xyz;
    #ifdef PICK
      int id = int(scale.w) + 1;
      colour = vec3(id >> 16, (id >> 8) & 255, id & 255) / 255.0;
      bool wanted = id > 0 && int(place.w) == LOOK;
    #else
      colour = field(2).rgb;
      bool wanted = int(place.w) == LOOK;
    #endif
    gl_Position = wanted ? projectionMatrix * seen : vec4(2.0, 2.0, 2.0, 1.0);
  }`;

// The lamps move with the camera, so that no side of a part is ever dark.
const FRAGMENT = /* glsl */ `
  uniform float opacity;
  uniform float shade;
  varying vec3 colour;
  varying vec3 facing;
  varying vec3 sight;

  void main() {
    #ifdef LIT
      const vec3 key = normalize(vec3(-0.5, 0.5, 0.7));
      const vec3 fill = normalize(vec3(0.8, -0.1, 0.5));
      vec3 eye = normalize(sight);
      vec3 n = normalize(gl_FrontFacing ? facing : -facing);
      float light = 0.38 + 0.12 * n.y + 0.72 * max(dot(n, key), 0.0) + 0.24 * max(dot(n, fill), 0.0);
      float gloss = 0.16 * pow(max(dot(n, normalize(key + eye)), 0.0), 36.0);
      float rim = mix(0.62, 1.0, smoothstep(0.0, 0.35, abs(dot(n, eye))));
      gl_FragColor = vec4(sqrt(colour * colour * light * rim + gloss), opacity);
    #else
      gl_FragColor = vec4(colour * shade, opacity);
    #endif
  }`;

/**
 * Returns the materials, each of which draws only the pieces with one look.
 * @param {Texture} table
 */
export function paints(table) {
  /**
   * @param {Record<string, number>} defines
   * @param {{opacity?: number, shade?: number} & ShaderMaterialParameters} settings
   */
  const paint = (defines, { opacity = 1, shade = 1, ...settings }) =>
    new ShaderMaterial({
      vertexShader: VERTEX,
      fragmentShader: FRAGMENT,
      defines,
      uniforms: { table: { value: table }, opacity: { value: opacity }, shade: { value: shade } },
      side: DoubleSide,
      transparent: opacity < 1,
      depthWrite: opacity === 1,
      ...settings,
    });
  const solid = { LOOK: Look.SOLID };
  const ghost = { LOOK: Look.GHOST };
  // Faces step back a little, so that what lies on them wins: outlines, contact patches, or a solid on a ghost.
  const behind = (/** @type {number} */ steps) => ({
    polygonOffset: true,
    polygonOffsetFactor: steps,
    polygonOffsetUnits: 4 * steps,
  });
  return {
    body: paint({ ...solid, LIT: 1 }, behind(1)),
    outline: paint(solid, { shade: 0.42 }),
    ghost: paint({ ...ghost, LIT: 1 }, { opacity: 0.07, ...behind(2) }),
    ghostOutline: paint(ghost, { opacity: 0.25, shade: 0.75 }),
    buriedMark: paint(solid, { opacity: 0.2, depthFunc: GreaterDepth }),
    mark: paint({ ...solid, LIT: 1 }, { transparent: true }),
    pickGhost: paint({ ...ghost, PICK: 1 }, {}),
    pickSolid: paint({ ...solid, PICK: 1 }, {}),
  };
}
