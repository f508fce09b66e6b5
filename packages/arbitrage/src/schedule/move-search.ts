import type { Curve } from "./curve.js";
import { PRICE_TIE } from "./rounding.js";

/** Finds the best move where the value function or the cash is not concave. It lies on a corner of one of them. */
export class MoveSearch {
  level = 0;
  released = 0;
  private worth = 0;
  private tie = 0;

  /**
   * @param corners From `start` to `end`, pairs of a level and its value.
   * @param idle The level that idling would end on.
   */
  run(corners: Float64Array, start: number, end: number, idle: number, cash: Curve): void {
    const { x, slope, last } = cash;
    // Corners this close are one, or rounding could put a plan on the wrong side of a jump.
    const near = 8 * cash.resolution;
    this.tie = last > 0 ? PRICE_TIE * (Math.abs(slope[0]) + Math.abs(slope[last - 1])) * (2 * idle - x[0]) : 0;
    this.worth = -Infinity;
    // If no corner is in reach, the move goes as far towards them as it can.
    this.released = idle - x[0] < corners[start] ? x[0] : x[last];
    this.level = idle - this.released;

    let at = start;
    while (at <= end && corners[at] < idle - x[last] - near) at += 2;
    for (let j = last, earned = 0; j >= 0; j--) {
      const level = idle - x[j];
      for (; at <= end && corners[at] < level - near; at += 2) {
        this.consider(corners[at], idle - corners[at], corners[at + 1] + earned + slope[j] * (level - corners[at]));
      }
      let past = at;
      for (; past <= end && corners[past] <= level + near; past += 2) {
        this.consider(corners[past], x[j], corners[past + 1] + earned);
      }
      if (past === at && at > start && at <= end) {
        const share = (level - corners[at - 2]) / (corners[at] - corners[at - 2]);
        this.consider(level, x[j], corners[at - 1] + share * (corners[at + 1] - corners[at - 1]) + earned);
      }
      if (j === 0) break;
      earned -= cash.gainOf(j - 1);
      if (!cash.isJump(j - 1)) at = past;
    }
  }

  private consider(level: number, released: number, worth: number): void {
    const isSmaller = Math.abs(released) < Math.abs(this.released);
    if (worth > this.worth + (isSmaller ? -this.tie : this.tie) || (isSmaller && worth === this.worth)) {
      this.level = level;
      this.released = released;
      this.worth = worth;
    }
  }
}
