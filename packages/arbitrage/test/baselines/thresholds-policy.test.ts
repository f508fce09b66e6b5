import { exactFundamentals, simulateDiffusion } from "@penstock/diffusion-fundamentals";
import { solveRule } from "@penstock/switching-control";
import { expect, test } from "vitest";
import { fitThresholdsPolicy } from "../../src/index.js";
import { MONDAY, marketOf } from "../markets.js";

const process = { kind: "ou", speedPerHour: 0.02, mean: 5000, volatility: 900 } as const;
const { x: demandMW } = simulateDiffusion({ process, stepCount: 24 * 1000, stepHours: 1, seed: 1 });
const priceAt = (x) => 20 + 0.001 * x;
const market = marketOf(1000, (hours) => priceAt(demandMW[hours]));
const store = { chargeEfficiency: 1, dischargeEfficiency: 0.9, dischargeMW: 0.5 };
const [exact] = solveRule({
  fundamentals: exactFundamentals({ process, discountPerHour: 1 / 2400 }),
  payoffs: { chargeCost: priceAt, dischargeIncome: (x) => 0.9 * priceAt(x) },
}).slices;

test("from excess demand it learns nearly the thresholds of the true process, and keeps to the power limits", () => {
  const windMW = demandMW.map((_, t) => 100 * (t % 7));
  const policy = fitThresholdsPolicy(store, { ...market, windMW, demandMW: demandMW.map((mw, t) => mw + windMW[t]) });
  // The process's standard deviation is 4,500 MW.
  expect(Math.abs(policy.chargeBelow - exact.chargeBelow)).toBeLessThan(1500);
  expect(Math.abs(policy.dischargeAbove - exact.dischargeAbove)).toBeLessThan(1500);
  const powerAt = (mw) => policy.decide({ startMs: MONDAY, hours: 1, price: 0, demandMW: mw + 9000, windMW: 9000 }, 1);
  expect([policy.chargeBelow - 1, policy.chargeBelow + 1, policy.dischargeAbove + 1].map(powerAt)).toEqual([
    -1, 0, 0.5,
  ]);
  expect(() => policy.decide({ startMs: MONDAY, hours: 1, price: 0 }, 1)).toThrow(/needs demandMW and windMW/);
});

test("without demand, or with demand that says nothing, it watches the price", () => {
  const policy = fitThresholdsPolicy(store, market);
  expect(Math.abs(policy.chargeBelow - priceAt(exact.chargeBelow))).toBeLessThan(1.5);
  expect(fitThresholdsPolicy(store, { ...market, demandMW: market.price.map(() => 0.1) })).toMatchObject({
    demandColumns: [],
    chargeBelow: policy.chargeBelow,
    warnings: [expect.stringContaining("watches the price")],
  });
});

test("a history with nothing to learn gives an idle policy that says so", () => {
  const policy = fitThresholdsPolicy(
    {},
    marketOf(3, () => 40),
  );
  expect(policy.warnings).toEqual([expect.stringContaining("stays idle")]);
  expect(policy.decide({ startMs: MONDAY, hours: 1, price: 900 }, 1)).toBe(0);
});
