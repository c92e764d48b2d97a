import { Quaternion, Vector3 } from "three";

/** The rigid displacement p ↦ rotation · p + position. Never changed once made. */
export class Pose {
  static IDENTITY = new Pose(new Vector3(), new Quaternion());

  /**
   * @param {Vector3} position
   * @param {Quaternion} rotation
   */
  constructor(position, rotation) {
    this.position = position;
    this.rotation = rotation;
  }

  /** @param {Vector3} vector */
  rotate(vector) {
    return vector.clone().applyQuaternion(this.rotation);
  }

  /** @param {Vector3} point */
  apply(point) {
    return this.rotate(point).add(this.position);
  }

  /** @param {Pose} first applied before this one */
  times(first) {
    return new Pose(this.apply(first.position), this.rotation.clone().multiply(first.rotation));
  }

  inverse() {
    const back = this.rotation.clone().conjugate();
    return new Pose(this.position.clone().negate().applyQuaternion(back), back);
  }

  /**
   * Returns this pose turned about where it takes a point, and then shifted.
   * @param {Vector3} pivot
   * @param {Vector3} turn the axis times the angle
   * @param {Vector3} shift
   */
  nudged(pivot, turn, shift) {
    const step = new Quaternion().setFromAxisAngle(turn.clone().normalize(), turn.length());
    const rotation = step.multiply(this.rotation).normalize();
    return new Pose(this.apply(pivot).add(shift).sub(pivot.clone().applyQuaternion(rotation)), rotation);
  }
}
