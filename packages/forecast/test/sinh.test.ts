import { expect, test } from "vitest";
import { sinh } from "../src/live/sinh.js";

test("sinh is right to 13 digits, within its table and beyond", () => {
  const points = [1e-300, 16, -16, 16 - 1e-14, ...Array.from({ length: 4000 }, (_, i) => (i - 2000.5) / 107)];
  expect(Math.max(...points.map((x) => Math.abs(sinh(x) / Math.sinh(x) - 1)))).toBeLessThan(1e-13);
});
