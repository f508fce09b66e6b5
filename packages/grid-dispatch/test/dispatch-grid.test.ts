import { InfeasibleError } from "@penstock/numerics";
import { describe, expect, test } from "vitest";
import { dispatchGrid, gridSchema } from "../src/index.js";
import { randomCase, smoothSeries } from "./cases.js";

const week = smoothSeries(7, 0.5);
const noBattery = { energyMWh: 0, startMWh: 0 };
const free = { money: 0, emissions: 0 };

test("with gas alone, gas and the shortfall share the target in inverse proportion to their costs", () => {
  const result = dispatchGrid({ battery: noBattery }, { hours: [2], demandMW: [50500] });
  expect(result.steps.gasMW[0]).toBeCloseTo(50000, 8);
  expect(result.steps.marginalCost[0]).toBeCloseTo(100, 10);
  expect(result.steps.gridEnergyMWh[0]).toBeCloseTo(-1000, 8);
  expect(result.unmetMWh).toBeCloseTo(1000, 8);
  expect(result.money).toBeCloseTo(3e6, 5);
  expect(result.emissions).toBeCloseTo(4e6, 5);
  expect(result.imbalanceCost).toBeCloseTo(1e5, 5);
  expect(result.cost).toBeCloseTo(5.1e6, 5);
});

test("the totals account for all energy", () => {
  const result = dispatchGrid({ battery: { leakPerHour: 0 } }, week);
  const { steps, gasMWh, windMWh, solarMWh, chargedMWh, dischargedMWh, demandMWh, curtailedMWh } = result;
  const offered = steps.hours.reduce((sum, h, t) => sum + h * (8 * week.windMW[t] + 2 * week.solarMW[t]), 0);
  expect(curtailedMWh).toBeGreaterThan(1000);
  expect(windMWh + solarMWh + curtailedMWh).toBeCloseTo(offered, 5);
  expect(30000 + chargedMWh - dischargedMWh).toBeCloseTo(steps.levelMWh.at(-1), 5);
  expect(gasMWh + windMWh + solarMWh + dischargedMWh - chargedMWh - demandMWh).toBeCloseTo(
    steps.gridEnergyMWh.at(-1),
    5,
  );
});

test("where everything is free, wind goes before gas and the battery rests", () => {
  const series = { hours: [1, 1], demandMW: [3500, 9500], windMW: [1000, 1000] };
  const { cost, steps } = dispatchGrid({ weights: { money: 0, emissions: 0 } }, series);
  expect(cost).toBe(0);
  expect([...steps.windShare, ...steps.gasMW]).toEqual([0.5, 1, 0, 2000]);
  expect([...steps.chargeMW, ...steps.dischargeMW]).toEqual([0, 0, 0, 0]);
});

test("a free battery without a leak levels gas completely", () => {
  const battery = { energyMWh: 1e9, startMWh: 5e8, leakPerHour: 0 };
  const options = { battery, costs: { charge: free, discharge: free }, end: "start" };
  const { gasMW } = dispatchGrid(options, { hours: week.hours, demandMW: week.demandMW }).steps;
  for (const power of gasMW) expect(power).toBeCloseTo((28500 * 50) / 51, 5);
});

test("with no weight on balance nothing runs, and a warning says why", () => {
  const result = dispatchGrid({ weights: { balance: 0 } }, week);
  expect([result.cost, result.unmetMWh]).toEqual([0, result.demandMWh]);
  expect(result.warnings).toEqual([expect.stringContaining("weights.balance is 0")]);
});

test("a margin that dwarfs demand gets a warning", () => {
  expect(dispatchGrid({}, { hours: [1], demandMW: [4] }).warnings).toEqual([expect.stringContaining("marginMW (500)")]);
});

test("negative metered solar counts as none, with a warning", () => {
  const solve = (night) => dispatchGrid({}, { hours: [1, 1], demandMW: [9000, 9000], solarMW: [night, 700] });
  expect(solve(-3)).toEqual({ ...solve(0), warnings: ["Solar is negative in 1 of 2 steps, and counts as 0 there."] });
});

describe("a fixed final level", () => {
  const options = { battery: { startMWh: 0, leakPerHour: 0 }, limits: { chargeMW: 100 } };

  test("is met exactly, even at the edge of reach", () => {
    const { steps } = dispatchGrid({ ...options, end: { levelMWh: 16800 } }, week);
    expect(steps.levelMWh.at(-1)).toBe(16800);
    for (const power of steps.chargeMW) expect(power).toBeCloseTo(100, 8);
  });

  test("beyond reach is refused with the range that can be reached", () => {
    expect(() => dispatchGrid({ ...options, end: { levelMWh: 16801 } }, week)).toThrow(/0 to 16800 MWh.*chargeMW/);
    const drain = { battery: { leakPerHour: 0 }, limits: { dischargeMW: 100 }, end: { levelMWh: 0 } };
    expect(() => dispatchGrid(drain, week)).toThrow(/13200 to 60000 MWh.*dischargeMW/);
  });
});

describe("extremes", () => {
  const year = smoothSeries(365, 0.5);

  test.each([
    ["a battery of 1 Wh", { battery: { energyMWh: 1e-6, startMWh: 0 } }],
    [
      "a battery that never meets a bound",
      { battery: { energyMWh: 1e9, startMWh: 5e8, leakPerHour: 0 }, end: "start" },
    ],
    ["a leak whose e^(εt) overflows", { battery: { leakPerHour: 0.5 }, limits: { chargeMW: 900, dischargeMW: 0 } }],
    ["a leak that empties the battery within a step", { battery: { leakPerHour: 5000 }, limits: { chargeMW: 900 } }],
    ["a nearly hard balance with too little gas", { weights: { balance: 1e9 }, limits: { gasMW: 15000 } }],
    ["nearly free wind and a free battery", { costs: { wind: { money: 1e-12 }, charge: free, discharge: free } }],
  ])("a year is optimal with %s", (_, options) => {
    expect(dispatchGrid(options, year).kktResidual).toBeLessThan(1e-8);
  });

  test("free gas stays off while a full battery dumps energy at a negative price", () => {
    const series = { hours: year.hours.slice(0, 2000), demandMW: year.demandMW.slice(0, 2000).map((d) => d - 27000) };
    const battery = { energyMWh: 1e5, startMWh: 1e5, leakPerHour: 0 };
    const { steps } = dispatchGrid({ battery, weights: { balance: 1e7 }, costs: { gas: free } }, series);
    const whileNegative = steps.gasMW.filter((_, t) => steps.marginalCost[t] < 0);
    expect(new Set(whileNegative)).toEqual(new Set([0]));
  });

  test("rounding does not build up over ten years", () => {
    const { steps, kktResidual } = dispatchGrid(
      { battery: { energyMWh: 1e7, leakPerHour: 0 } },
      smoothSeries(3650, 0.5),
    );
    const replayed = steps.hours.reduce((level, h, t) => level + h * (steps.chargeMW[t] - steps.dischargeMW[t]), 30000);
    expect(replayed).toBeCloseTo(steps.levelMWh.at(-1), 5);
    expect(kktResidual).toBeLessThan(1e-9);
  });

  test("random cases, with parameters spread over eight powers of ten, are optimal or out of reach", () => {
    let solved = 0;
    for (let seed = 1; seed <= 3000; seed++) {
      const { scenario, series } = randomCase(seed, { steps: [1, 2, 5, 40, 200][seed % 5], decades: 4 });
      try {
        expect(dispatchGrid(scenario, series).kktResidual, `seed ${seed}`).toBeLessThan(1e-8);
        solved++;
      } catch (error) {
        if (!(error instanceof InfeasibleError)) throw error;
      }
    }
    expect(solved).toBeGreaterThan(2400);
  });
});

test.each([
  [{ battery: { energyMWh: 100 } }, week, /battery.startMWh must not exceed battery.energyMWh \(100\)/],
  [{ end: { levelMWh: 7e4 } }, week, /end.levelMWh must not exceed/],
  [{ end: "full" }, week, /end must be "free", "start" or/],
  [{ costs: { gas: { money: -1 } } }, week, /costs.gas.money must be at least 0/],
  [{}, { hours: [1] }, /demandMW must be a list/],
  [{}, { hours: [1], demandMW: [1], windMW: [Number.NaN] }, /windMW\[0\] must be a finite number/],
  [{}, { hours: { length: 1e9 }, demandMW: [] }, /the most is 3000000/],
])("bad input is refused by name: %#", (options, series, message) => {
  expect(() => dispatchGrid(options, series)).toThrow(message);
});

test("a parsed scenario parses again to itself", () => {
  const scenario = gridSchema.parse({ limits: { gasMW: 1 }, costs: { gas: { money: 1 } } });
  expect(scenario.costs.gas).toEqual({ money: 1, emissions: 0.0008 });
  expect(gridSchema.parse(scenario)).toEqual(scenario);
});

test("progress ends at 1, and a signal stops the solver", () => {
  const seen: number[] = [];
  dispatchGrid({}, week, { onProgress: (done) => seen.push(done) });
  expect(seen).toEqual([0, 1]);
  expect(() => dispatchGrid({}, week, { signal: AbortSignal.abort(new Error("stop")) })).toThrow("stop");
});
