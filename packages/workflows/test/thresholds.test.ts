import { syntheticMarket } from "@penstock/market-data";
import { expect, test } from "vitest";
import { hourlyFile, read, refusal, result, summary } from "./ask.js";

const { demandMW, price } = syntheticMarket({ days: 90 });
const market = hourlyFile("market.csv", { demand: demandMW, price });
const small = ["--set", "slices=2", "--set", "bootstrap.replicates=10"];

test("with no data it solves the paper's process", async () => {
  expect(await result("thresholds", "--set", "slices=1")).toMatchObject({
    scenario: { process: { kind: "ou" } },
    data: null,
    value: expect.closeTo(17.436932, 6),
    slices: [
      {
        chargeBelow: expect.closeTo(-6791.62, 2),
        dischargeAbove: expect.closeTo(8188.29, 2),
        chargeRegions: [[null, expect.any(Number)]],
        dischargeRegions: [[expect.any(Number), null]],
      },
    ],
    intervals: null,
    warnings: [],
  });
});

test("with data it learns the process and the price, says so, and draws the intervals", async () => {
  const text = await summary("thresholds", market, ...small, "--out", "learned");
  expect(text.replace(/\s+/g, " ")).toMatch(/learned from the data .* curve fitted to the data/);
  const { scenario, intervals, replay } = JSON.parse(read("learned/result.json"));
  expect(scenario).toMatchObject({ process: { kind: "data" }, price: { kind: "fitted" } });
  expect(scenario.start).toBe(demandMW.toSorted()[demandMW.length / 2]);
  expect(intervals.slices).toHaveLength(2);
  expect(replay.hours).toBe(90 * 24);
  const page = read("learned/report.html");
  for (const title of ["discharge regions", "value function", "fitted price curve", "90% intervals"])
    expect(page).toContain(title);
  expect(read("learned/thresholds.csv")).toMatch(/slice,chargeBelow,dischargeAbove,chargeBelowLow/);
});

test("data without a price use the paper's, with a warning", async () => {
  const { scenario, warnings } = await result("thresholds", hourlyFile("demand.csv", { demand: demandMW }), ...small);
  expect(scenario.price.kind).toBe("linear");
  expect(warnings).toContainEqual(expect.stringMatching(/have no price/));
});

test("a scenario that needs data and has none runs on data labelled synthetic", async () => {
  const { data, fittedProcess } = await result("thresholds", "--set", "process.kind=fitted-ou", ...small);
  expect(data.synthetic).toBe(true);
  expect(fittedProcess.speedPerHour).toBeGreaterThan(0);
});

test("a store that is never worth filling still gets its report", async () => {
  expect(await summary("thresholds", "--set", "price.slope=0", "--set", "slices=3", "--out", "flat")).toContain(
    "charge never",
  );
  expect(read("flat/regions.csv")).toContain("0,discharge,,");
});

test("data that cannot serve are refused", async () => {
  expect(await refusal("input", "thresholds", hourlyFile("prices.csv", { price }))).toMatch(/demand/);
  expect(await refusal("input", "thresholds", hourlyFile("short.csv", { demand: [1, 5, 2] }))).toMatch(/moves/);
});
