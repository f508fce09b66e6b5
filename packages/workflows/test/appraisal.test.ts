import { appraiseBacktest, appraiseSchedule, optimiseBattery } from "@penstock/arbitrage";
import { appraisePlant } from "@penstock/caes-scheduler";
import { syntheticMarket } from "@penstock/market-data";
import { expect, test } from "vitest";
import { answerQuestion } from "../src/index.js";
import { hourlyFile, result, write } from "./ask.js";

const span = (days) => ({ from: "2025-01-01", to: new Date(Date.UTC(2025, 0, 1 + days)).toISOString() });
const finance = { capitalCost: 1e5, yearlyCost: 500, years: 4 };
const ageing = { calendarPerYear: 0.1, lossAtCycleLife: 0 };
const answer = (question, scenario, days, more = {}) =>
  answerQuestion(question, { scenario, reading: span(days), ...more });
const textOf = async (answered, name) => [...(await answered.files())[name]].join("");

test.each([
  ["schedule", { finance, ageing, wearCostPerMWh: 3 }, 5, appraiseSchedule],
  ["schedule", { kind: "caes", finance }, 1, appraisePlant],
  ["backtest", { finance: { ...finance, years: 2 }, ageing }, 21, appraiseBacktest],
])("%s of %o gives the figures of one call to a library", async (question, scenario, days, appraise) => {
  const { warnings: _, ...figures } = await appraise(scenario, syntheticMarket(span(days)));
  expect((await answer(question, scenario, days)).result().finance).toEqual(figures);
  expect(figures.interpolated).toBe(question === "backtest");
});

test("each year earns what a store of its size earns, with its levels and windows cut to fit", async () => {
  const market = syntheticMarket(span(5));
  const sized = (full) => ({
    energyMWh: full,
    startMWh: full,
    end: { levelMWh: full },
    windows: [{ from: "17:00", to: "18:00", minMWh: full }],
    site: { load: 0.4, generation: market.solarMW.map((power) => power / 2000), exportLimitMW: 0.5 },
    tariff: { import: { perMWh: 30 } },
  });
  const { cashFlows } = await appraiseSchedule({ ...sized(2), finance, ageing }, market);
  expect(cashFlows[3].profit).toBeCloseTo(73 * (await optimiseBattery(sized(1.4), market)).profit, 6);
  const noRoom = await appraiseSchedule({ minMWh: 1.7, finance, ageing }, market);
  expect(noRoom.cashFlows.map(({ profit }) => profit > 0)).toEqual([true, true, false, false]);
});

test("with caps and reserves a few sizes are solved, and called energy counts as delivered", async () => {
  const market = syntheticMarket(span(3));
  const reserves = [{ name: "up", direction: "up", price: 20, sustainHours: 1, calledShare: 0.1 }];
  const store = { warranty: { cyclesPerDay: 1 }, reserves, wearCostPerMWh: 2 };
  const { cashFlows, solvedHealths } = await appraiseSchedule({ ...store, finance, ageing }, market);
  const { profit, cycles } = await optimiseBattery({ ...store, energyMWh: 1.4 }, market);
  expect(solvedHealths).toEqual([1, 0.85, 0.7]);
  const deliveredMWh = cycles * 1.4 * 0.95;
  expect(cashFlows[3].deliveredMWh).toBeCloseTo((deliveredMWh * 365) / 3, 6);
  expect(cashFlows[3].profit).toBeCloseTo(((profit + 2 * deliveredMWh) * 365) / 3, 6);
});

test("the page charts the life, and cash-flows.csv discounts to the net present value", async () => {
  const answered = await answer("schedule", { finance, ageing }, 365);
  expect(JSON.stringify((await answered.document()).sections.slice(-5))).toMatch(
    /Cash flows by year.*Health at.*Depth of.*change of regime/,
  );
  const rows = (await textOf(answered, "cash-flows.csv")).trim().split("\n").slice(1);
  const value = rows.reduce((sum, row, year) => sum + Number(row.split(",").at(-1)) / 1.08 ** year, 0);
  expect(value).toBeCloseTo(answered.result().finance.netPresentValue, 1);
});

test("a sweep of the wear cost finds a best value above zero, and shows the trade", async () => {
  const scenario = { finance: { ...finance, years: 30 }, ageing: { cycleLife: 2000, calendarPerYear: 0 } };
  const answered = await answer("schedule", scenario, 14, { sweep: ["wearCostPerMWh=0:90:4"] });
  expect(answered.lead).toMatch(/points\. Net present value is highest at wearCostPerMWh ?= ?[36]0\.$/);
  expect((await answered.document()).sections.map(({ heading }) => heading)).toContain("How hard to run the store");
});

test("ageing without finance is warned of", async () => {
  expect((await answer("schedule", { ageing }, 1)).warnings).toContainEqual(expect.stringMatching(/Add finance/));
});

test("prosumers' shares are measured from files, and the recorded scenario gives them again", async () => {
  const file = hourlyFile("meters.csv", { "used (kW)": [1, 1, 3, 1], "made (kW)": [4, 0, 1, 0] });
  const meters = (scale) => ({ load: { file, column: "used", scale }, generation: { file, column: "made" } });
  const first = await result(
    "prosumer",
    "--scenario",
    write("two.json", JSON.stringify({ prosumers: [meters(1), meters(3)] })),
  );
  expect(first.scenario.prosumers).toMatchObject([
    { ...meters(1), selfConsumption: expect.closeTo(0.4), exchange: 0 },
    { selfConsumption: expect.closeTo(0.8), exchange: 0 },
  ]);
  expect(first.warnings[0]).toMatch(/cover 4 hours/);
  const again = await result("prosumer", "--scenario", write("again.json", JSON.stringify(first.scenario)));
  expect([again.optimum, again.warnings]).toEqual([first.optimum, first.warnings]);
});
