import { Block } from "./block.js";
import { chooseDrives } from "./choice.js";
import { Pose } from "./pose.js";

/** @import { KinematicsData } from "./data.js" */

/** The links in motion. Blocks are solved each on its own, and then hung on one another. */
export class Mechanism {
  #links;
  #blocks;

  /** @param {KinematicsData} data */
  constructor(data) {
    this.#links = data.links;
    this.#blocks = data.blocks.map((block) => new Block(block));
    this.drives = this.#blocks.flatMap(chooseDrives);
  }

  /** Returns each link's displacement from where the file has it. */
  displacements() {
    const poses = Array.from({ length: this.#links }, () => Pose.IDENTITY);
    for (const block of this.#blocks) {
      const root = poses[block.data.links[0]];
      block.data.links.forEach((link, i) => (poses[link] = root.times(block.poses[i])));
    }
    return poses;
  }

  reset() {
    this.#blocks.forEach((block) => block.reset());
  }
}
