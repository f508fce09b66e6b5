import { parseOptions } from "@penstock/numerics";
import { expect, test } from "vitest";
import * as z from "zod";
import { seriesSchema, seriesValues } from "../../src/index.js";

const schema = z.strictObject({ load: seriesSchema("load", "What the site draws") });
const parse = (load) => parseOptions(schema, { load }).load;
const asJson = (load) => JSON.parse(JSON.stringify(parse(load)));

test("a series is a constant, a list, or files", () => {
  const list = Float64Array.of(1, 2);
  expect(parse(list)).toBe(list);
  expect(parse(0.5)).toBe(0.5);
  expect(asJson("meter.csv")).toEqual({ file: "meter.csv" });
  expect(asJson(["a.csv", "b.csv"])).toEqual({ file: ["a.csv", "b.csv"] });
  expect(asJson(parse({ sheet: 2024, where: { Id: 7 } }))).toEqual({ sheet: "2024", where: { Id: "7" } });
});

test.each([
  [{ colum: "A" }, /load.colum is not a known key.*column/],
  [{ timeMarks: "middle" }, /load.timeMarks must be "start" or "end"/],
  [{ file: "a.csv", synthetic: "home" }, /load has both file and synthetic/],
  [true, /load must be a number, a file's name/],
])("%j is refused by its key", (load, message) => expect(() => parse(load)).toThrow(message));

test.each(["input", "output"] as const)("the JSON Schema of the %s says what a series measures", (io) => {
  expect(z.toJSONSchema(schema, { io }).properties.load["x-series"]).toBe("load");
});

test("values are given for each step, or refused by their key", () => {
  expect([...seriesValues(2, 3, "load")]).toEqual([2, 2, 2]);
  expect([...seriesValues([1, 2], 2, "load")]).toEqual([1, 2]);
  expect(() => seriesValues([1, 2], 3, "site.load")).toThrow("site.load has 2 values for 3 steps");
  expect(() => seriesValues([1, NaN], 2, "site.load")).toThrow("site.load[1] must be a finite number");
  expect(() => seriesValues({ file: "a.csv" }, 2, "site.load")).toThrow("readScenarioSeries");
});
