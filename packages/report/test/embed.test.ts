import fc from "fast-check";
import { expect, test } from "vitest";
import { withinBudget } from "../src/embed/budget.js";
import { packCharts, unpackCharts } from "../src/embed/payload.js";
import { type BandMark, type Chart, type LineMark, renderHtml } from "../src/index.js";
import { chartOf, column } from "./charts.js";

const time = { scale: "time" } as const;
const steps = (count: number) => Float64Array.from({ length: count }, (_, i) => 1.7e12 + 300_000 * i);
const pageOf = (chart: Chart) =>
  renderHtml({ title: "T", sections: [{ heading: "H", blocks: [chart] }] }, { interactive: true });

test("a packed chart keeps its x exactly, its gaps, and its y to seven digits", async () => {
  const values = fc.array(fc.option(fc.oneof(fc.double({ min: -1e6, max: 1e6 }), fc.integer())), {
    minLength: 401,
    maxLength: 420,
  });
  await fc.assert(
    fc.asyncProperty(values, async (y) => {
      const [chart] = await unpackCharts(await packCharts([chartOf([{ kind: "line", x: y, y }], time)]));
      const mark = chart?.marks[0] as LineMark;
      expect(Array.from(mark.x)).toEqual(y.map((value) => value ?? NaN));
      expect(Array.from(mark.y, (value) => Number.isNaN(value))).toEqual(y.map((value) => Number.isNaN(value ?? NaN)));
      expect(
        y.filter((value, i) => Math.abs(Number(mark.y[i]) - Number(value)) > 1e-7 * Math.abs(Number(value))),
      ).toEqual([]);
    }),
    { seed: 1, numRuns: 20 },
  );
});

test("small changes of a large value are not rounded away", async () => {
  const y = column(500, (i) => 1e9 + i / 100);
  const [chart] = await unpackCharts(await packCharts([chartOf([{ kind: "line", x: steps(500), y }], time)]));
  expect(chart?.marks[0]).toMatchObject({ y: Float64Array.from(y) });
});

test("steps beyond the budget merge, keep their mean and their spike, and say so", () => {
  const y = column(9000, (i) => (i === 4000 ? 901 : 1));
  const [chart] = withinBudget([chartOf([{ kind: "line", x: steps(9000), y, step: true }], time)], 900) as Chart[];
  const [range, mean] = chart.marks as [BandMark, LineMark];
  expect([range.low.length, range.high[133], mean.y[133], mean.y[134]]).toEqual([300, 901, 31, 1]);
  expect(range.color).toBe(mean.color);
  expect(chart.caption).toContain("each 30 steps are merged");
});

test("an interactive page of a year of five-minute noise stays under 1 MB", async () => {
  const y = column(105_408, (i) => 100 * Math.sin(i * i));
  expect((await pageOf(chartOf([{ kind: "line", x: steps(y.length), y }], time))).length).toBeLessThan(1e6);
});

test("a page gets no script if it has no chart for one", async () => {
  const x = column(3000, (i) => i);
  expect(await pageOf(chartOf([{ kind: "points", x, y: x }]))).not.toContain("script");
});
