import { expect, test } from "vitest";
import { type Mark, renderHtml } from "../src/index.js";
import { chartOf, column, draw } from "./charts.js";

const STEPS = 105_408;
const x = column(STEPS, (i) => Date.UTC(2024, 0, 1) + i * 300_000);
const spiky = column(STEPS, (i) =>
  i === STEPS / 4 ? 90 : i === STEPS / 2 ? -70 : 10 + 8 * Math.sin((i * Math.PI) / 144),
);
const time = { scale: "time" } as const;
const hundreds = { domain: [-100, 100] } as const;

const marks: Mark[] = [
  { kind: "line", x, y: spiky, step: true },
  { kind: "line", x, y: spiky.map((y) => (Math.abs(y) > 50 ? y : 0)) },
  { kind: "area", x, y: spiky },
  { kind: "band", x, low: spiky, high: spiky },
  { kind: "bars", x, y: spiky },
  { kind: "points", x, y: spiky },
];

test.each(marks)("one step's spike in a year survives as a $kind, in its place", async (mark) => {
  const corners = (await draw(chartOf([mark], time, hundreds))).shapes.flat(2).sort((a, b) => a[1] - b[1]);
  const [lowest, highest] = [corners[0], corners[corners.length - 1]];
  expect([lowest[1], highest[1]]).toEqual([expect.closeTo(0.15, 3), expect.closeTo(0.95, 3)]);
  expect([lowest[0], highest[0]]).toEqual([expect.closeTo(0.5, 1.5), expect.closeTo(0.25, 1.5)]);
});

test("a daily cycle averages to a level line, and the caption says what is shown", async () => {
  const { shapes, texts } = await draw(chartOf([marks[0]], time, { domain: [0, 20] }));
  const heights = shapes[shapes.length - 1].flat().map(([, y]) => y);
  expect(Math.max(...heights.map((y) => Math.abs(y - 0.5)))).toBeLessThan(0.02);
  expect(texts.at(-1)).toContain("mean of each day");
});

test.each(["area", "line"] as const)("a year at full power both ways is no block of colour as a %s", async (kind) => {
  const y = column(STEPS, (i) => [1, 0, -1, 0][Math.floor(i / 36) % 4]);
  const { marks, texts } = await draw(chartOf([{ kind, x, y, step: true }], time));
  const heights = (keep: boolean) =>
    marks
      .flatMap(({ filled, pieces }) => (filled === keep ? pieces.flat() : []))
      .map(([, height]) => Math.abs(height - 0.5));
  expect(Math.max(0, ...heights(true))).toBeLessThan(0.13);
  expect(Math.max(...heights(false))).toBe(0.5);
  expect(texts.at(-1)).toContain("thin lines");
});

test("a long gap stays a gap", async () => {
  const y = spiky.map((value, i) => (i > 30_000 && i < 33_000 ? NaN : value));
  const { shapes } = await draw(chartOf([{ kind: "line", x, y }], time));
  expect(shapes.map((pieces) => pieces.length)).toEqual([2, 2]);
});

test("a domain zooms in on the steps themselves", async () => {
  const { texts } = await draw(chartOf([marks[0]], { ...time, domain: [x[5000], x[5288]] }));
  expect(texts.join(" ")).not.toContain("mean");
});

test("a page with a year of five-minute steps in every kind of mark stays under 1 MB", async () => {
  const blocks = [
    ...marks,
    { kind: "rect", x1: x, x2: x.map((ms) => ms + 1) },
    { kind: "heatmap", x: column(STEPS, (i) => x[i - (i % 288)]), y: column(STEPS, (i) => i % 288), value: spiky },
  ].map((mark) => chartOf([mark as Mark], time));
  expect((await renderHtml({ title: "Year", sections: [{ heading: "All", blocks }] })).length).toBeLessThan(1e6);
});
