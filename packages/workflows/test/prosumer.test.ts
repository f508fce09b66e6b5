import { expect, test } from "vitest";
import { hourlyFile, read, refusal, result, summary, write } from "./ask.js";

const prices = hourlyFile("prices.csv", {
  price: [31, 29, 31, 30].flatMap((days, month) => Array(24 * days).fill([50, 54, 52, 59][month])),
});

test("--json gives the optimum, the constants and the evaluated points of unequal prosumers", async () => {
  const scenario = write("two.yaml", "withinYears: 10\nevaluateAt: [{sizes: [0, 0], trigger: 87.13}]\n");
  const answer = await result("prosumer", "--scenario", scenario, "--set", "prosumers.0.selfConsumption=0.35");
  expect(answer).toMatchObject({
    constants: { K: expect.closeTo(2853.98, 2) },
    optimum: { decision: "wait" },
    points: [{ totalCost: expect.closeTo(6160 + 285.398, 3) }],
    wait: { chanceWithin: [{ years: 10 }], meanYears: null },
    calibration: null,
  });
  expect(answer.optimum.sizes[0]).toBeGreaterThan(answer.optimum.sizes[1]);
});

test("DATA sets drift and volatility, except where they are stated", async () => {
  const volatility = expect.closeTo(Math.sqrt(21 * 18), 9);
  expect(await result("prosumer", prices)).toMatchObject({
    scenario: { price: { start: 87.13, driftPerYear: 36, volatility } },
    warnings: expect.arrayContaining([expect.stringContaining("too short"), expect.stringContaining("averages 59")]),
  });
  expect(await result("prosumer", prices, "--set", "price.driftPerYear=0", "--out", "fitted")).toMatchObject({
    scenario: { price: { driftPerYear: 0, volatility } },
    calibration: { driftPerYear: 36, used: { driftPerYear: false, volatility: true } },
  });
  expect(read("fitted/report.html")).toContain("uncorrected");
});

test("a month of prices is refused, with a cure that works", async () => {
  const january = ["prosumer", prices, "--from", "2024-01-20", "--to", "2024-02-10"];
  expect(await refusal("input", ...january)).toMatch(/too short.*calibrateOn/);
  expect((await result(...january, "--set", "calibrateOn=day")).calibration.changeCount).toBe(20);
});

test("a plain run draws the cost against the trigger and the optimum against four factors", async () => {
  expect(await summary("prosumer")).toMatch(/^Wait until the selling price rises/);
  const page = read("penstock-out/prosumer/report.html");
  for (const x of ["the trigger price", "volatility", "drift", "LCOE", "exchange"])
    expect(page).toContain(`against ${x}`);
});

test("never investing has a report too", async () => {
  const text = await summary("prosumer", "--set", "price={start: 0, volatility: 1e-12}");
  expect(text).toMatch(/^Never invest/);
});
