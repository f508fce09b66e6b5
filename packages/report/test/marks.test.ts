import fc from "fast-check";
import { expect, test } from "vitest";
import { type Mark, renderSvg } from "../src/index.js";
import { chartOf, column, draw, rounded } from "./charts.js";

const tens = { domain: [0, 10] } as const;

test("a stepped line holds each value up to a gap, and its last one for a whole step", async () => {
  const { shapes } = await draw(chartOf([{ kind: "line", x: [0, 1, 2, 3], y: [2, 4, null, 6], step: true }], {}, tens));
  expect(shapes[0].map((piece) => rounded(piece).join(" "))).toEqual([
    "0,0.2 0.25,0.2 0.25,0.4 0.5,0.4",
    "0.75,0.6 1,0.6",
  ]);
});

test("a lone point of a line is a dot in the middle", async () => {
  const { shapes } = await draw(chartOf([{ kind: "line", x: [7], y: [3] }]));
  expect(rounded(shapes[1][0])).toEqual([[0.5, 0.5]]);
});

test("areas stack upwards and downwards apart", async () => {
  const marks = [2, -3, 4].map((y): Mark => ({ kind: "area", x: [0, 1], y: [y, y] }));
  const { shapes } = await draw(chartOf(marks, {}, { domain: [-10, 10] }));
  const heights = shapes.map(([corners]) => [...new Set(rounded(corners).map(([, y]) => y))].sort().join(" "));
  expect(heights).toEqual(["0.5 0.6", "0.6 0.8", "0.35 0.5"]);
});

test("bars of one category stand side by side, from zero", async () => {
  const { shapes } = await draw(
    chartOf(
      [3, 8].map((y) => ({ kind: "bars", x: ["a"], y: [y] })),
      {},
      tens,
    ),
  );
  const [first, second] = shapes.map(([corners]) => corners);
  expect(
    [first, second].map((bar) =>
      rounded(bar)
        .map(([, y]) => y)
        .join(" "),
    ),
  ).toEqual(["0.3 0", "0.8 0"]);
  expect(first[1][0]).toBeLessThan(second[0][0]);
});

test("bars of one stack pile upwards and downwards apart, beside those of another", async () => {
  const bars = (
    [
      [2, "a"],
      [-4, "a"],
      [6, "a"],
      [-2, "a"],
      [8, "b"],
    ] as const
  ).map(([y, stack]): Mark => ({ kind: "bars", x: ["May"], y: [y], stack }));
  const boxes = (await draw(chartOf(bars, {}, { domain: [-10, 10] }))).shapes.flat().map(rounded);
  expect(boxes.map((box) => box.map(([, y]) => y).join(" "))).toEqual([
    "0.6 0.5",
    "0.5 0.3",
    "0.9 0.6",
    "0.3 0.2",
    "0.9 0.5",
  ]);
  expect(new Set(boxes.slice(0, 4).map(([[left]]) => left)).size).toBe(1);
  expect(boxes[4][0][0]).toBeGreaterThanOrEqual(boxes[0][1][0]);
});

test("every bar is drawn whole within the frame, in proportion to its value", async () => {
  const mark = fc.record({
    x: fc.uniqueArray(fc.integer({ min: 1, max: 30 }), { minLength: 1, maxLength: 5 }),
    y: fc.array(fc.constantFrom(-7, -2, 1, 3, 40), { minLength: 5, maxLength: 5 }),
    stack: fc.constantFrom(undefined, "a", "b"),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(mark, { minLength: 1, maxLength: 4 }), async (given) => {
      const marks = given.map(({ x, y, stack }) => ({ kind: "bars" as const, x, y: y.slice(0, x.length), stack }));
      const boxes = (await draw(chartOf(marks))).shapes.flat();
      const sizes = marks.flatMap(({ y }) => y.map(Math.abs)).sort((a, b) => b - a);
      const heights = boxes.map(([[, top], [, bottom]]) => top - bottom).sort((a, b) => b - a);
      expect(heights).toEqual(sizes.map((size) => expect.closeTo((size * heights[0]) / sizes[0], 2)));
      expect(boxes.flat(2).filter((share) => share < -0.005 || share > 1.005)).toEqual([]);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("a mark's bars at one place do not pile up", async () => {
  const { shapes } = await draw(chartOf([{ kind: "bars", x: ["a", "a"], y: [1, 3] }], {}, tens));
  expect(shapes[0].map((box) => rounded(box).map(([, y]) => y))).toEqual([[0.3, 0]]);
});

test.each(["bars", "area"] as const)("the axis reaches from zero to the top of a stack of %s", async (kind) => {
  const level = (y: number): Mark => ({ kind, x: [1, 2], y: [y, y], stack: "all" });
  const beside = await draw(chartOf([level(0), { kind: "rule", y: 5 }]));
  expect(beside.yTexts).toEqual(["0", "1", "2", "3", "4", "5", "Value"]);
  const onLog = await draw(chartOf(column(10, () => 5).map(level), {}, { scale: "log" }));
  expect(onLog.yTexts).toEqual(["5", "10", "20", "50", "Value"]);
});

test("a clock's ticks run to the outer edges of cells", async () => {
  const y = column(24, (hour) => hour + 0.5);
  const { yTexts } = await draw(chartOf([{ kind: "heatmap", x: y.map(() => 1), y, value: y }], {}, { clock: true }));
  expect(yTexts).toEqual(["00:00", "06:00", "12:00", "18:00", "24:00", "Value"]);
  const x = column(7, (day) => Date.UTC(2024, 0, day + 1, 12));
  const { xTexts } = await draw(chartOf([{ kind: "heatmap", x, y: x.map(() => 1), value: x }], { scale: "time" }));
  expect([xTexts[0], xTexts.at(-2)]).toEqual(["1 Jan 2024", "8 Jan"]);
});

test("a dot that passes a round number by rounding noise is drawn at the end of the axis", async () => {
  const { shapes } = await draw(chartOf([{ kind: "points", x: [0, 1], y: [-1e-14, 100 + 1e-12] }]));
  expect(shapes[0].map((dot) => rounded(dot)[0][1])).toEqual([0, 1]);
});

test("the labels of rules at the foot of the frame do not cover one another", async () => {
  const { document } = await draw(
    chartOf(
      [0, 0.1].map((y) => ({ kind: "rule", y, label: "Floor" })),
      {},
      tens,
    ),
  );
  const [first, second] = [...document.querySelectorAll("[role=img] svg text")].map((text) =>
    Number(text.getAttribute("transform")?.match(/,(.*)\)/)?.[1]),
  );
  expect(first - second).toBeGreaterThanOrEqual(15);
});

test("bars on log axes are evenly spaced, and rise from the bottom of the frame", async () => {
  const log = { scale: "log", domain: [0.1, 1000] } as const;
  const { shapes } = await draw(chartOf([{ kind: "bars", x: [1, 10], y: [10, 100] }], log, log));
  const clipped = shapes[0].map((box) => box.map(([x, y]) => [x, Math.max(0, y)]));
  expect(clipped.map((box) => rounded(box).join(" "))).toEqual(["0.22,0.5 0.28,0", "0.47,0.75 0.53,0"]);
});

test("stepped bars fill bins of any width", async () => {
  const { shapes } = await draw(chartOf([{ kind: "bars", x: [0, 2, 10], y: [5, 1], step: true }], {}, tens));
  expect(shapes[0].map((box) => rounded(box).join(" "))).toEqual(["0,0.5 0.2,0", "0.2,0.1 1,0"]);
});

test("a region's open ends run to the edges", async () => {
  const { shapes } = await draw(chartOf([{ kind: "rect", x1: [null, 8], x2: [2, Infinity] }], tens, tens));
  expect(shapes[0].map((box) => rounded(box).join(" "))).toEqual(["0,1 0.2,0", "0.8,1 1,0"]);
});

test("a heat map's cells meet halfway, are the lighter the higher their values, with none for a gap", async () => {
  const { marks, texts } = await draw(
    chartOf([{ kind: "heatmap", x: [1, 2, 3, 4], y: [0, 0, 0, 0], value: [9, null, 1, 5], label: "Bid", unit: "EUR" }]),
  );
  const green = ({ fill }: { fill: string | null }) => Number.parseInt(fill?.slice(3, 5) ?? "", 16);
  const shapes = marks.sort((a, b) => green(a) - green(b)).map(({ pieces }) => pieces);
  expect(shapes.map(([box]) => rounded(box).join(" "))).toEqual(["0.5,1 0.75,0", "0.75,1 1,0", "0,1 0.25,0"]);
  expect(texts).toContain("Bid (EUR)");
});

test("marks with one label share a legend entry and a colour", async () => {
  const series = { x: [0, 1], y: [0, 1], label: "Fit" };
  const { texts, svg } = await draw(
    chartOf([
      { kind: "line", ...series },
      { kind: "points", ...series },
    ]),
  );
  expect(texts.filter((text) => text === "Fit")).toHaveLength(1);
  expect(svg).not.toContain("#e69f00");
});

test("columns of different lengths are refused by place", async () => {
  await expect(renderSvg(chartOf([{ kind: "line", x: [1, 2], y: [1] }]))).rejects.toThrow(
    'Mark 1 (line) of the chart "Title" needs columns of one length, but x has 2, y has 1',
  );
});

test("any numbers on any scales give a sound drawing, the same each time", async () => {
  const value = fc.oneof(fc.double(), fc.integer({ min: -3, max: 3 }), fc.constantFrom(null, NaN, Infinity, 1.7e12));
  const scale = fc.constantFrom("linear", "log", "time", "category" as const);
  const rows = fc.array(fc.tuple(value, value, value), { maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(rows, scale, scale, fc.boolean(), fc.nat(7), async (table, xScale, yScale, step, kind) => {
      const [x, y, z] = [0, 1, 2].map((c) => table.map((row) => row[c]));
      const marks: Mark[] = [
        { kind: "line", x, y, step },
        { kind: "area", x, y, step },
        { kind: "band", x, low: y, high: z, step },
        { kind: "bars", x, y, step, stack: "all" },
        { kind: "points", x, y },
        { kind: "rect", x1: x, y1: y, y2: z },
        { kind: "rule", x: x[0], y: y[0], label: "Rule" },
        { kind: "heatmap", x, y, value: z },
      ];
      const chart = chartOf([marks[kind], marks[kind]], { scale: xScale, clock: step }, { scale: yScale });
      const svg = await renderSvg(chart);
      expect(svg).not.toMatch(/NaN|Infinity|undefined|Invalid|(width|height)="-|style| id=|⚠/);
      expect(await renderSvg(chart)).toBe(svg);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("an area of zeros is data, not an empty chart", async () => {
  const { texts } = await draw(chartOf([{ kind: "area", x: [0, 1], y: [0, 0] }]));
  expect(texts).toContain("0");
  expect(texts).not.toContain("No data");
});

test.each([7, 12, 24, 30])("%d cells run from a tick to a tick, though the last is a gap", async (count) => {
  const x = column(count, (i) => ((i + 0.5) * 24) / count);
  const { xTexts } = await draw(chartOf([{ kind: "heatmap", x, y: x.map(() => 1), value: [...x.slice(1), null] }]));
  expect([xTexts[0], xTexts.at(-2)]).toEqual(["0", "24"]);
});
