import type { Path } from "../series.js";

/** A function that counts the separate trips that a series made from its median out to a level. */
export function countVisits({ x }: Path, median: number): (level: number) => number {
  const extremes: number[] = [];
  let extreme = x[0] - median;
  for (let t = 1; t < x.length; t++) {
    const offset = x[t] - median;
    if (offset >= 0 !== extreme >= 0) {
      extremes.push(extreme);
      extreme = offset;
    } else if (Math.abs(offset) > Math.abs(extreme)) extreme = offset;
  }
  extremes.push(extreme);
  return (level) => {
    const offset = level - median;
    return extremes.reduce((count, reached) => count + Number(offset >= 0 ? reached >= offset : reached <= offset), 0);
  };
}
