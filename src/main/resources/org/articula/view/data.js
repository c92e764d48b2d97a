// What the Java side writes into the page. Places are in the world, with the parts where the file has them.

/** @typedef {[number, number, number]} Triple */

/**
 * @typedef {object} PageData
 * @property {string} title
 * @property {string[]} verdict
 * @property {{value: number, label: string}[]} figures
 * @property {string} unit
 * @property {ShapeData[]} shapes
 * @property {PieceData[]} pieces
 * @property {{link: number, burst: Triple}[]} parts `burst` is where the exploded view takes a part
 * @property {TopicData[]} topics
 * @property {{title: string, open: boolean, topics: number[]}[]} sections
 * @property {KinematicsData} kinematics
 */

/**
 * Triangles about their own centre, as little-endian numbers in base 64.
 * @typedef {object} ShapeData
 * @property {string} points 32-bit floats
 * @property {string} normals signed bytes
 * @property {string} corners unsigned, 32-bit if `wide`, else 16-bit
 * @property {boolean} wide
 */

/** @typedef {"body" | "contact" | "axis" | "escape" | "note"} Layer */

/**
 * One placed copy of a shape.
 * @typedef {object} PieceData
 * @property {Layer} layer
 * @property {number} shape
 * @property {number} part the part that carries it
 * @property {Triple} position
 * @property {[number, number, number, number]} rotation w, x, y, z
 * @property {Triple} scale
 * @property {number} colour 0xRRGGBB
 * @property {number} topic what a click on it selects, or -1
 */

/**
 * Something that can be selected.
 * @typedef {object} TopicData
 * @property {string} kind
 * @property {string} title
 * @property {string} tag
 * @property {number} colour
 * @property {string[]} lines
 * @property {number[]} parts
 * @property {number[]} marks the pieces that show it
 * @property {number[]} related other topics
 */

/**
 * @typedef {object} KinematicsData
 * @property {number} links how many there are
 * @property {number} freedoms how many the analysis found
 * @property {BlockData[]} blocks each after the one that it hangs on
 */

/**
 * One joint, or loops that share joints.
 * @typedef {object} BlockData
 * @property {number[]} links the first is the one that it hangs on; measures index this list
 * @property {Triple[]} centres a point amid each link's joints
 * @property {number} size the length that weighs as much as a radian
 * @property {number} tolerance the largest error of an equation that noise explains
 * @property {MeasureData[][]} equations sums that keep their values; the first term sets the unit
 * @property {CoordinateData[]} coordinates what might be driven, the best first
 */

/**
 * @typedef {object} CoordinateData
 * @property {number} joint its place among the analysis's joints, or -1 for a link that hangs on nothing
 * @property {string} name
 * @property {string} action
 * @property {boolean} idle
 * @property {number} from the lower end of its slider
 * @property {number} to
 * @property {MeasureData} measure
 */

/**
 * A quantity that depends on where one link, the rider, is against another, the base:
 * `turn`, the angle about `axis`; `tilt`, the cosine between the base's `axis` and the rider's `probe`;
 * or the distance of the rider's point `probe` from a surface of the base with that `origin` and `axis`.
 * @typedef {object} MeasureData
 * @property {"turn" | "tilt" | "plane" | "sphere" | "cylinder" | "cone" | "torus"} kind
 * @property {number} base
 * @property {number} rider
 * @property {number} weight
 * @property {Triple} origin
 * @property {Triple} axis
 * @property {number} parameter a cone's half angle, or a torus's major radius
 * @property {Triple} probe
 * @property {SpineData} [spine]
 */

/**
 * The line or circle along which a probe wanders to stay where two surfaces touch.
 * @typedef {object} SpineData
 * @property {Triple} origin
 * @property {Triple} axis
 * @property {boolean} round
 * @property {number} taper how much the distance must grow per unit along it
 */

export {};
