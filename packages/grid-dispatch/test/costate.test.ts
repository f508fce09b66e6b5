import { expect, test } from "vitest";
import { dispatchGrid } from "../src/index.js";
import { smoothSeries } from "./cases.js";

const [GAS, DISCHARGE, BALANCE, LEAK] = [0.001, 0.00005, 0.05, 0.002];

test("on an interior arc the costate is the closed form of the continuous problem", () => {
  // Against a constant target D the battery discharges u = (2kD − p)/(2k + 2c), with 1/k = 1/gas + 1/balance and
  // p = p₀·e^(εt). It runs out at T when x₀ = ∫ u·e^(εt) dt, which gives p₀.
  const [target, start, horizon] = [30500, 60000, 24];
  const k = 1 / (1 / GAS + 1 / BALANCE);
  const integral = (rate) => Math.expm1(rate * horizon) / rate;
  const first = (2 * k * target * integral(LEAK) - 2 * (k + DISCHARGE) * start) / integral(2 * LEAK);

  const count = 2400;
  const series = { hours: Array(count).fill(horizon / count), demandMW: Array(count).fill(target - 500) };
  const { steps } = dispatchGrid({ battery: { startMWh: start } }, series);
  for (const t of [0, 1000, count - 1]) {
    expect(steps.costate[t] / (first * Math.exp((LEAK * (t + 1) * horizon) / count))).toBeCloseTo(1, 9);
  }
  expect(steps.levelMWh.at(-1)).toBe(0);
  expect(steps.emptyMultiplier.at(-1)).toBe(steps.costate.at(-1));
});

test("the costate grows by the leak, falls only when the battery is empty, and jumps up only when it is full", () => {
  const { steps } = dispatchGrid({}, smoothSeries(14, 0.5));
  const seen = new Set();
  for (let t = 0; t < steps.hours.length - 1; t++) {
    const jump = steps.costate[t + 1] * Math.exp(-LEAK * 0.5) - steps.costate[t];
    seen.add(Math.abs(jump) < 1e-12 ? "none" : `${jump > 0 ? "up" : "down"} at ${steps.levelMWh[t]}`);
  }
  expect([...seen].sort()).toEqual(["down at 0", "none", "up at 60000"]);
});

test("the costate and the multipliers are the derivatives of the cost", () => {
  const series = smoothSeries(7, 0.5);
  const solve = ({ energyMWh = 60000, startMWh = 30000, gasMW = 18000, chargeMW = 3000, marginMW = 500 }) =>
    dispatchGrid({ battery: { energyMWh, startMWh }, limits: { gasMW, chargeMW }, marginMW }, series);
  const derivative = (key, at) => (solve({ [key]: at + 0.01 }).cost - solve({ [key]: at - 0.01 }).cost) / 0.02;
  const sum = (column, part = (value) => value) => column.reduce((total, value) => total + part(value), 0);
  const atLimit = (multiplier) => 0.5 * Math.min(multiplier, 0);
  const { steps, capacityValue } = solve({});

  expect(derivative("startMWh", 30000) / (-steps.costate[0] * Math.exp(-LEAK * 0.5))).toBeCloseTo(1, 5);
  expect(derivative("energyMWh", 60000) / -capacityValue).toBeCloseTo(1, 5);
  expect(derivative("gasMW", 18000) / sum(steps.gasMultiplier, atLimit)).toBeCloseTo(1, 5);
  expect(derivative("chargeMW", 3000) / sum(steps.chargeMultiplier, atLimit)).toBeCloseTo(1, 5);
  expect(derivative("marginMW", 500) / (0.5 * sum(steps.marginalCost))).toBeCloseTo(1, 5);
});

/** The cost of an hourly week when each hour is split into parts with these shares of it. */
function costWhenSplit(options, shares) {
  const { hours, ...powers } = smoothSeries(7, 1);
  const held = Object.entries(powers).map(([name, column]) => [
    name,
    [...column].flatMap((MW) => shares.map(() => MW)),
  ]);
  return dispatchGrid(options, { hours: [...hours].flatMap(() => shares), ...Object.fromEntries(held) }).cost;
}

test("halving the step quarters the cost of holding the controls constant", () => {
  const cost = (parts) => costWhenSplit({}, Array(parts).fill(1 / parts));
  const limit = cost(256);
  const errors = [1, 2, 4, 8].map((parts) => cost(parts) - limit);
  for (let i = 1; i < errors.length; i++) expect(errors[i - 1] / errors[i]).toBeCloseTo(4, 1);
});

test("without a leak, splitting steps changes nothing", () => {
  const options = { battery: { leakPerHour: 0 } };
  expect(costWhenSplit(options, [0.1, 0.9]) / costWhenSplit(options, [1])).toBeCloseTo(1, 12);
});
