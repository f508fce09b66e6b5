// A tall tank may empty thousands of levels at one x. To find where such a run ends without walking it, this keeps, for
// aligned blocks of 2, 4, 8, … levels, the intervals of x in which every level of the block makes the same move.
import type { Edge } from "./waiting.js";

interface Region {
  readonly move: number;
  readonly low: Edge;
  readonly high: Edge;
}

export class LevelBlocks {
  /** By the logarithm of the size, then by place. Blocks are worked out when they are first asked for. */
  private readonly shared: (readonly Region[] | undefined)[][] = [];

  constructor(private readonly levels: readonly (readonly Region[])[]) {
    for (let size = 1; size <= levels.length; size *= 2)
      this.shared.push(Array(Math.floor(levels.length / size)).fill(undefined));
  }

  /** Must follow any change of a level's regions. */
  forget(level: number): void {
    for (let k = 1; k < this.shared.length; k++) if (this.shared[k][level >> k]) this.shared[k][level >> k] = undefined;
  }

  /** Given that `level` makes this move at x, a number of levels from it on that all do. */
  stride(level: number, move: number, x: number): number {
    const boundary = move > 0 ? level : level + 1;
    const aligned = boundary === 0 ? Infinity : 31 - Math.clz32(boundary & -boundary);
    for (let k = Math.min(aligned, this.shared.length - 1); k > 0; k--) {
      if (level >> k >= this.shared[k].length) continue;
      for (const region of this.regionsOf(k, level >> k)) {
        if (region.move === move && region.low.point.x <= x && x <= region.high.point.x) return 1 << k;
      }
    }
    return 1;
  }

  private regionsOf(k: number, place: number): readonly Region[] {
    if (k === 0) return this.levels[place];
    this.shared[k][place] ??= overlap(this.regionsOf(k - 1, 2 * place), this.regionsOf(k - 1, 2 * place + 1));
    return this.shared[k][place];
  }
}

function overlap(first: readonly Region[], second: readonly Region[]): Region[] {
  const common: Region[] = [];
  for (let i = 0, j = 0; i < first.length && j < second.length; ) {
    const [a, b] = [first[i], second[j]];
    const low = a.low.point.x > b.low.point.x ? a.low : b.low;
    const high = a.high.point.x < b.high.point.x ? a.high : b.high;
    if (a.move === b.move && low.point.x <= high.point.x) common.push({ move: a.move, low, high });
    if (high === a.high) i++;
    else j++;
  }
  return common;
}
