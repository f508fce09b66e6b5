// Random stores, prices and sites, and a replay that checks a plan against the physics.
import { InfeasibleError } from "@penstock/numerics";
import fc from "fast-check";
import { expect } from "vitest";
import { batterySchema, scheduleBattery } from "../../src/index.js";
import { stepFacts } from "./step-facts.js";

const hundredths = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((n) => n / 100);
const share = fc.constantFrom(0, 0, 0.25, 0.6, 1);

export const anyBattery = fc
  .record({
    chargeMW: fc.oneof(fc.constantFrom(1, 1, 1, 0, 50), hundredths(0.1, 3)),
    dischargeMW: fc.oneof(fc.constantFrom(1, 1, 1, 0, 50), hundredths(0.1, 3)),
    energyMWh: fc.oneof(fc.constantFrom(1, 2, 4, 0.01), hundredths(0.2, 8)),
    chargeEfficiency: fc.constantFrom(1, 0.95, 0.8, 0.5),
    dischargeEfficiency: fc.constantFrom(1, 0.95, 0.7),
    selfDischargePerHour: fc.constantFrom(0, 0, 0.001, 0.05, 0.4),
    wearCostPerMWh: fc.constantFrom(0, 0, 2, 15),
    minShare: fc.constantFrom(0, 0, 0, 0.1, 0.1, 0.5, 0.5, 1),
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

const sometimes = (arbitrary, freq = 2) => fc.option(arbitrary, { nil: undefined, freq });
const rarely = (arbitrary) => fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });
const time = fc.constantFrom("00:00", "01:00", "02:30", "04:00", "07:00", "23:00");
const when = { from: time, to: time, days: rarely(fc.constant(["mon", "wed"])), months: rarely(fc.constant([1, 6])) };
const power = fc.oneof(fc.constantFrom(0, 0, 0.5, 1), hundredths(0, 3));

const anySide = fc.record({
  share: fc.constantFrom(1, 1, 1.25, 0),
  perMWh: fc.constantFrom(0, 0, -5, 20, 60),
  periods: rarely(fc.array(fc.record({ ...when, perMWh: hundredths(-20, 90) }), { maxLength: 2 })),
});

/** A window whose levels are shares of the store's range. With no power either way, nothing can happen in it. */
const anyWindow = fc.oneof(
  fc.record({ ...when, minMWh: fc.constantFrom(0.1, 0.3, 1) }),
  fc.record({ ...when, maxMWh: fc.constantFrom(0, 0.5, 0.8) }),
  fc.record({ ...when, chargeMW: fc.constantFrom(0, 0.3), dischargeMW: fc.constantFrom(0, 0.3) }),
);

/** A store with a site, a tariff and windows, and its steps from the last evening of January 2024. */
export const anySite = (maxLength) =>
  fc
    .record({
      battery: anyBattery,
      prices: anyPrices(maxLength),
      flows: fc.array(fc.tuple(power, power), { minLength: maxLength, maxLength }),
      site: fc.record({
        importLimitMW: rarely(fc.constantFrom(0.5, 2, 2.5, 3)),
        exportLimitMW: sometimes(fc.constantFrom(0, 0.5, 2)),
        curtail: fc.boolean(),
        chargeFromGrid: sometimes(fc.boolean(), 4),
        dischargeToGrid: sometimes(fc.boolean(), 4),
      }),
      tariff: fc.record({ import: sometimes(anySide, 4), export: sometimes(anySide, 4) }),
      windows: sometimes(fc.array(anyWindow, { maxLength: 2 })),
    })
    .map(({ battery, prices, flows, site, tariff, windows }) => {
      const level = (share) =>
        share === undefined
          ? share
          : Math.min(battery.minMWh + share * (battery.energyMWh - battery.minMWh), battery.energyMWh);
      const [load, generation] = [0, 1].map((i) => prices.hours.map((_, t) => flows[t][i]));
      let ms = Date.UTC(2024, 0, 31, 22);
      const startMs = prices.hours.map((hours) => {
        ms += Math.round(hours * 3_600_000);
        return ms - Math.round(hours * 3_600_000);
      });
      return {
        battery: batterySchema.parse({
          ...battery,
          site: { ...site, load, generation },
          tariff,
          windows: windows?.map((window) => ({
            ...window,
            minMWh: level(window.minMWh),
            maxMWh: level(window.maxMWh),
          })),
        }),
        series: { ...prices, startMs },
      };
    });

/** The best plan, or null if there is none. */
export function attempt(battery, series) {
  try {
    return scheduleBattery(battery, series);
  } catch (error) {
    if (error instanceof InfeasibleError) return null;
    throw error;
  }
}

/** Runs a plan's power through the physics, checks every limit, and returns its cash less wear. */
export function replay(battery, series, { powerMW, levelMWh, curtailedMW, gridMW }) {
  const { site, priceImpactPerMW = 0 } = battery;
  let level = battery.startMWh;
  let cash = 0;
  let breach = 0;
  powerMW.forEach((power, t) => {
    const step = stepFacts(battery, series, t);
    const [energy, cut] = [power * step.h, curtailedMW?.[t] ?? 0];
    const grid = step.surplus - cut + power;
    level *= step.kept;
    level -= energy > 0 ? energy / battery.dischargeEfficiency : energy * battery.chargeEfficiency;
    cash += step.h * grid * ((grid > 0 ? step.exportPrice : step.importPrice) - priceImpactPerMW * grid);
    cash -= battery.wearCostPerMWh * Math.max(energy, 0);
    breach = Math.max(breach, power - step.dischargeMW, -power - step.chargeMW, -cut, cut - step.mayCut);
    breach = Math.max(breach, level - step.maxMWh, step.minMWh - level, Math.abs(level - levelMWh[t]));
    breach = Math.max(
      breach,
      grid - step.exportLimitMW,
      -grid - step.importLimitMW,
      Math.abs(grid - (gridMW?.[t] ?? grid)),
    );
    if (site?.chargeFromGrid === false && power < 0) breach = Math.max(breach, -grid);
    if (site?.dischargeToGrid === false && power > 0) breach = Math.max(breach, grid);
  });
  const target = battery.end === "start" ? battery.startMWh : (battery.end.levelMWh ?? level);
  expect(Math.max(breach, Math.abs(level - target))).toBeLessThan(1e-9 * battery.energyMWh);
  return cash;
}
