import { afterEach, expect, test, vi } from "vitest";
import { type Axis, type Mark, renderSvg } from "../src/index.js";
import { chartOf, column, draw } from "./charts.js";

afterEach(() => vi.unstubAllEnvs());

async function xLabels(x: number[], axis: Partial<Axis>) {
  return (await draw(chartOf([{ kind: "line", x, y: [1, 2] }], axis))).xTexts;
}

test.each(["UTC", "Pacific/Auckland"])(
  "a day of 25 hours shows its own zone's clock on a machine in %s",
  async (zone) => {
    vi.stubEnv("TZ", zone);
    const day = [Date.UTC(2024, 9, 26, 22), Date.UTC(2024, 9, 27, 23)];
    expect((await xLabels(day, { label: "Time", scale: "time", zone: "Europe/Berlin" })).join("|")).toBe(
      "00:00 27 Oct 2024|03:00|06:00|09:00|12:00|15:00|18:00|21:00|00:00 28 Oct 2024|Time (Europe/Berlin)",
    );
  },
);

test.each([
  [[0, 2], {}, "0 1 2"],
  [[-0.2, 0.7], {}, "−0.2 −0.1 0 0.1 0.2 0.3 0.4 0.5 0.6 0.7"],
  [[2020, 2023], {}, "2020 2021 2022 2023"],
  [[0, 4e6], {}, "0 0.5M 1.0M 1.5M 2.0M 2.5M 3.0M 3.5M 4.0M"],
  [[1e-6, 1], { scale: "log" }, "1e-6 1e-5 1e-4 1e-3 1e-2 1e-1 1"],
  [[4, 128], { scale: "log" }, "5 10 20 50 100"],
  [[1, 1000], { scale: "log" }, "1 2 5 10 20 50 100 200 500 1,000"],
  [[11, 14], { scale: "log" }, "11 12 13 14"],
  [[1e-17, 0.7 + 0.1], {}, "0 0.1 0.2 0.3 0.4 0.5 0.6 0.7 0.8"],
] as const)("ticks over %j are round and in one style", async (x, axis, labels) => {
  expect((await xLabels([...x], axis)).slice(0, -1).join(" ")).toBe(labels);
});

test("forty days have a tick for each week", async () => {
  const labels = await xLabels([Date.UTC(2018, 2, 22), Date.UTC(2018, 4, 1)], { scale: "time" });
  expect(labels.slice(1, -1).join()).toBe("2 Apr,9 Apr,16 Apr,23 Apr,30 Apr");
});

test("a clock axis shows times of day", async () => {
  expect((await xLabels([0, 24], { clock: true })).slice(0, -1).join(" ")).toBe(
    "00:00 03:00 06:00 09:00 12:00 15:00 18:00 21:00 24:00",
  );
});

test.each([
  ["twice", Date.UTC(2024, 9, 27), "02:00 02:15 02:30 02:45 02:00 02:15 02:30 02:45 03:00"],
  ["not at all", Date.UTC(2024, 2, 31), "01:00 01:15 01:30 01:45 03:00 03:15 03:30 03:45 04:00"],
])("ticks follow a clock that shows an hour %s", async (_, start, expected) => {
  const labels = await xLabels([start, start + 7_200_000], { scale: "time", zone: "Europe/Berlin" });
  expect(
    labels
      .slice(0, -1)
      .map((label) => label.slice(0, 5))
      .join(" "),
  ).toBe(expected);
});

test("an empty chart says so", async () => {
  expect((await draw(chartOf([{ kind: "line", x: [1], y: [null] }]))).texts).toContain("No data");
});

test.each([
  [{ scale: "time", zone: "Mars/Olympus" }, /x axis .* unknown zone "Mars\/Olympus"/],
  [{ scale: "time", zone: "local" }, /unknown zone "local"/],
  [{ scale: "log", domain: [0, 1] }, /two positive numbers/],
  [{ domain: [2, 1] }, /low first/],
] as const)("the axis %j is refused", async (axis, message) => {
  await expect(renderSvg(chartOf([], axis))).rejects.toThrow(message);
});

test("a long name wraps in its row, a long word breaks, and what is left ends in an ellipsis", async () => {
  const names = [`${"word ".repeat(15)}end`, "x".repeat(80), `${"word ".repeat(60)}lost`];
  const { yTexts } = await draw(chartOf([{ kind: "bars", y: names, x: [1, 2, 3] }]));
  expect(yTexts.slice(0, 3)).toEqual([
    names[0],
    expect.stringMatching(/^(?=.{81}$)x+ x+$/),
    expect.stringMatching(/^[word ]{90,120}…$/),
  ]);
});

test("many categories are labelled at even strides, and every bar is drawn", async () => {
  const x = column(120, (i) => `M${i}`);
  const { texts, shapes } = await draw(chartOf([{ kind: "bars", x, y: x.map(() => 1) }]));
  expect(texts.filter((text) => /^M/.test(text))).toEqual(x.filter((_, i) => i % 12 === 0));
  expect(shapes[0]).toHaveLength(120);
});

test("a slight dip below zero earns no empty interval, even where it is a stack's", async () => {
  const marks = [-3, -4, 90, 100].map((y): Mark => ({ kind: "bars", x: ["a"], y: [y], stack: "all" }));
  const { yTexts, shapes } = await draw(chartOf(marks));
  expect(yTexts.join(" ")).toBe("0 50 100 150 200 Value");
  expect(Math.min(...shapes.flat(2).map(([, y]) => y))).toBeGreaterThan(0);
});

test("the margin grows to hold long numbers", async () => {
  const { document, yTexts } = await draw(chartOf([{ kind: "line", x: [0, 1], y: [1e7 + 0.1, 1e7 + 0.2] }]));
  expect(yTexts[0]).toBe("10,000,000.10");
  // Ten digits and three marks of 12 px Helvetica take 77 pixels, and 8 more part them from the frame.
  expect(Number(document.querySelector("[data-mark=frame]")?.getAttribute("x1"))).toBeGreaterThanOrEqual(85);
});

test("the labels of crowded rules keep clear of one another and of the level lines", async () => {
  const rules = [{ y: 10 }, { y: 9.8 }, { x: 9 }, { x: 9.1 }].map(
    (at): Mark => ({ kind: "rule", label: "Cap", ...at }),
  );
  const { document } = await draw(chartOf(rules, { domain: [0, 10] }, { domain: [0, 10] }));
  const tops = [...document.querySelectorAll("[role=img] svg text")]
    .map((text) => Number(/,(.*)\)/.exec(text.getAttribute("transform") ?? "")?.[1]))
    .sort((a, b) => a - b);
  const lowerLine = Number(document.querySelectorAll("[role=img] svg line")[1].getAttribute("y1"));
  expect(tops).toHaveLength(4);
  expect(tops[0]).toBeGreaterThan(lowerLine);
  for (let i = 1; i < 4; i++) expect(tops[i] - tops[i - 1]).toBeGreaterThanOrEqual(15);
});
