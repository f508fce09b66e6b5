import { expect, test } from "vitest";
import { clamp } from "../src/index.js";

test("clamp keeps a value within its limits, and the low one wins if they cross", () => {
  expect([-Infinity, 0, 2, 5].map((value) => clamp(value, 1, 3))).toEqual([1, 1, 2, 3]);
  expect(clamp(2, 3, 1)).toBe(3);
});
