// Random stores and prices, and a replay that checks a plan against the physics.
import fc from "fast-check";
import { expect } from "vitest";
import { batterySchema } from "../../src/index.js";

const hundredths = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((n) => n / 100);
const share = fc.constantFrom(0, 0, 0.25, 0.6, 1);

export const anyBattery = fc
  .record({
    chargeMW: fc.oneof(fc.constantFrom(1, 1, 1, 0, 50), hundredths(0.1, 3)),
    dischargeMW: fc.oneof(fc.constantFrom(1, 1, 1, 0, 50), hundredths(0.1, 3)),
    energyMWh: fc.oneof(fc.constantFrom(1, 2, 4), hundredths(0.2, 8)),
    chargeEfficiency: fc.constantFrom(1, 0.95, 0.8, 0.5),
    dischargeEfficiency: fc.constantFrom(1, 0.95, 0.7),
    selfDischargePerHour: fc.constantFrom(0, 0, 0.001, 0.05, 0.4),
    wearCostPerMWh: fc.constantFrom(0, 0, 2, 15),
    minShare: fc.constantFrom(0, 0, 0.1, 0.5),
    startShare: share,
    end: fc.oneof(fc.constantFrom("free", "start"), share, fc.record({ valuePerMWh: hundredths(-30, 80) })),
  })
  .map(({ minShare, startShare, end, ...rest }) => {
    const minMWh = minShare * rest.energyMWh;
    const level = (part) => Math.min(rest.energyMWh, minMWh + part * (rest.energyMWh - minMWh));
    const rule = typeof end === "number" ? { levelMWh: level(end) } : end;
    return batterySchema.parse({ ...rest, minMWh, startMWh: level(startShare), end: rule });
  });

/** Prices that are mostly positive, mostly negative or full of ties, on even or mixed steps. */
export const anyPrices = (maxLength) =>
  fc
    .tuple(
      fc.constantFrom(hundredths(-60, 140), hundredths(-90, 10), fc.constantFrom(-40, -40, 0, 30, 30, 80)),
      fc.constantFrom(fc.constant(1), fc.constant(0.25), fc.constantFrom(1 / 12, 0.5, 1, 3)),
    )
    .chain((columns) => fc.array(fc.tuple(...columns), { minLength: 1, maxLength, size: "max" }))
    .map((steps) => ({ price: steps.map(([price]) => price), hours: steps.map(([, hours]) => hours) }));

/** Runs a plan's power through the physics, checks every limit, and returns its profit. */
export function replay(battery, { hours, price }, { powerMW, levelMWh }) {
  let level = battery.startMWh;
  let profit = 0;
  let breach = 0;
  price.forEach((p, t) => {
    const energy = powerMW[t] * hours[t];
    level *= (1 - battery.selfDischargePerHour) ** hours[t];
    level -= energy > 0 ? energy / battery.dischargeEfficiency : energy * battery.chargeEfficiency;
    profit += p * energy - battery.wearCostPerMWh * Math.max(energy, 0);
    breach = Math.max(breach, powerMW[t] - battery.dischargeMW, -powerMW[t] - battery.chargeMW);
    breach = Math.max(breach, level - battery.energyMWh, battery.minMWh - level, Math.abs(level - levelMWh[t]));
  });
  const target = battery.end === "start" ? battery.startMWh : (battery.end.levelMWh ?? level);
  expect(Math.max(breach, Math.abs(level - target))).toBeLessThan(1e-9 * battery.energyMWh);
  return profit;
}
