import { expect, test } from "vitest";
import { checkSeries } from "../src/index.js";

test("sound columns give their length", () => {
  expect(checkSeries({ hours: [1, 0.5], price: Float64Array.of(-3, 0) })).toBe(2);
});

test.each([
  [{ hours: [1, 0], price: [1, 2] }, "hours[1] must be a positive number"],
  [{ hours: [1, 1], price: [Number.NaN, 2] }, "price[0] must be a finite number"],
  [{ hours: [1, 1], price: [1] }, "price has 1 steps but hours has 2"],
  [{ hours: [], price: [] }, "at least one step"],
  [{ hours: [1], price: undefined }, "price must be a list"],
])("%j is refused", (columns, message) => {
  expect(() => checkSeries(columns)).toThrow(message);
});
