import { randomLcg } from "d3-random";
import { expect, test } from "vitest";
import { KnotHeap } from "../src/costate/knot-heap.js";

test("the heap gives up its knots as a sorted list would, from either end", () => {
  const random = randomLcg(1);
  const heap = new KnotHeap();
  let sorted: number[] = [];
  for (let move = 0; move < 12000; move++) {
    if (sorted.length === 0 || random() < (move % 6000 < 2000 ? 0.65 : 0.4)) {
      const position = Math.floor(200 * random());
      heap.push(position, position + 1, position + 2);
      sorted = [...sorted, position].sort((a, b) => a - b);
    } else {
      const end = random() < 0.5 ? 1 : -1;
      const position = end > 0 ? sorted.shift() : sorted.pop();
      expect([heap.position(end), heap.bendHigh(end), heap.bendLow(end)]).toEqual([
        position,
        position + 1,
        position + 2,
      ]);
      heap.pop(end);
    }
  }
  expect(heap.size).toBe(sorted.length);
});
