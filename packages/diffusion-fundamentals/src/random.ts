import { randomLcg } from "d3-random";

/** Uniform numbers in [0, 1). The seed is scrambled, because a congruential generator's nearby seeds are correlated. */
export function seededSource(seed: number): () => number {
  let state = Math.imul(seed ^ (seed >>> 16) ^ 0x9e3779b9, 0x85ebca6b);
  state = Math.imul(state ^ (state >>> 13), 0xc2b2ae35);
  return randomLcg(((state ^ (state >>> 16)) >>> 0) / 2 ** 32);
}
