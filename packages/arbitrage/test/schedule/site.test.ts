import { expect, test } from "vitest";
import { scheduleBattery, siteByMonth } from "../../src/index.js";

const HOUR_MS = 3_600_000;
const lossless = { chargeEfficiency: 1, dischargeEfficiency: 1 };
const home = { chargeKW: 5, dischargeKW: 5, energyKWh: 10 };
const hoursFrom = (instant, price, zone = "Europe/Berlin") => ({
  price,
  hours: price.map(() => 1),
  startMs: price.map((_, t) => Date.parse(instant) + t * HOUR_MS),
  zone,
});
const evening = (...price) => hoursFrom("2024-01-31T17:00+01:00", price);

test("a fee on imports is paid on what is bought, losses included", () => {
  expect(scheduleBattery({ tariff: { import: { perMWh: 15 } } }, evening(20, 120)).profit).toBeCloseTo(73.3, 10);
});

test("a period follows the market's clock past midnight and over a clock change, and the first match holds", () => {
  const periods = [
    { from: "2024-03-31T04:00", perMWh: 1 },
    { from: "23:00", to: "06:00", days: ["sun"], perKWh: 0.1 },
  ];
  const tariff = { import: { share: 0, perMWh: 200, periods }, export: { share: 0 } };
  const { price: _, ...steps } = hoursFrom("2024-03-30T23:00+01:00", [0, 0, 0, 0, 0]);
  expect([...scheduleBattery({ tariff }, steps).steps.importPrice]).toEqual([200, 100, 100, 100, 1]);
});

test("a store that may not export curtails the sun to make room only if that pays for the lost exports", () => {
  const site = { load: [1, 0], generation: [2, 0], dischargeToGrid: false };
  const plan = (later) => scheduleBattery({ ...lossless, energyMWh: 1, startMWh: 1, site }, evening(30, later));
  expect([...plan(-29).steps.powerMW]).toEqual([0, 0]);
  expect([...plan(-31).steps.powerMW, ...plan(-31).steps.curtailedMW]).toEqual([1, -1, 2, 0]);
});

test("a price impact meets its closed form", () => {
  // 2 · impact · power closes the spread from each side, so the power is 80 / (4 · 50).
  const plan = scheduleBattery({ ...lossless, priceImpactPerMW: 50 }, evening(20, 100));
  expect(plan.profit).toBeGreaterThan(16 * (1 - 5e-4));
  expect(plan.upperBound).toBeGreaterThanOrEqual(16);
  expect(plan.upperBound).toBeLessThan(16 * (1 + 5e-4));
});

test("a site's totals, and its months", () => {
  const battery = { ...lossless, site: { load: 1, generation: [3, 0], exportLimitMW: 0.5 } };
  const series = hoursFrom("2024-01-31T23:00+01:00", [10, 50]);
  const { site, steps, profit } = scheduleBattery({ ...battery, chargeMW: 0.75 }, series);
  expect(site).toEqual({
    bill: 7.5,
    billWithout: 45,
    importMWh: 0.25,
    exportMWh: 0.5,
    curtailedMWh: 0.75,
    selfSufficiency: 0.875,
    peakImportMW: 0.25,
  });
  expect(profit).toBe(37.5);
  expect(siteByMonth({ tariff: { peakPerMW: 100 } }, series, steps)).toMatchObject([
    { month: "2024-01", bill: -5, billWithout: -5 },
    { month: "2024-02", bill: 37.5, billWithout: 150 },
  ]);
});

test.each([
  [
    { site: { load: [0, 0.009], importLimitKW: 2 } },
    /18:00 \(Europe\/Berlin\).*needs 9 kW, site.importLimitKW \(2\).*too little power/,
  ],
  [{ site: { load: [0.002, 0.003], importLimitKW: 2 } }, /load cannot be served.*2024-01-31 18:00.*too little energy/],
  [{ windows: [{ from: "17:00", to: "18:00", minKWh: 8 }] }, /minKWh \(8\) cannot be met.*17:00.*at most 4.75 kWh/],
  [{ startKWh: 10, windows: [{ to: "18:00", maxKWh: 1 }] }, /maxKWh \(1\) cannot be met.*17:00/],
  [{ windows: [{ minKWh: 2 }, { from: "18:00", maxKWh: 1 }] }, /18:00.*minKWh \(2\) is above another's maxKWh \(1\)/],
  [{ site: { load: -0.009, exportLimitKW: 1 } }, /17:00.*site.exportLimitKW \(1\)/],
])("what cannot be met is named, with its time: %j", (keys, message) => {
  const refused = expect.objectContaining({ code: "infeasible", message: expect.stringMatching(message) });
  expect(() => scheduleBattery({ ...home, ...keys }, evening(10, 10))).toThrow(refused);
});

test.each([
  [{ site: { load: 1850 } }, /site.load averages 1850 MW, beside a store of 5 kW.*site.load.unit/],
  [{ site: { load: [0.001] } }, "site.load has 1 values for 2 steps"],
  [{ windows: [{ from: "17:00", to: "2024-02-01", chargeKW: 0 }] }, "windows.0.to must be a time of day"],
  [{ windows: [{ from: "5pm", chargeKW: 0 }] }, "windows.0.from must be a time of day such as"],
  [{ windows: [{ minKWh: 11 }] }, "windows.0.minKWh must not exceed energyKWh (10), but is 11"],
  [{ tariff: { import: { periods: [{ from: "17:00" }] } } }, "tariff.import.periods.0 needs its price"],
])("bad input is refused by name: %j", (keys, message) => {
  expect(() => scheduleBattery({ ...home, ...keys }, evening(10, 10))).toThrow(message);
});

test.each([
  [{ ...home, site: { load: 0.5 } }, "site.load averages 500 kW"],
  [{ site: { load: 0.0005 } }, "site.load never exceeds 0.5 kW"],
  [{ ...home, site: { generation: -0.002 } }, "set site.generation.scale to -1"],
  [{ ...home, tariff: { import: { share: 0, perMWh: 0.3 } } }, "give it as perKWh"],
])("a doubtful size is solved, with a warning: %j", (battery, warning) => {
  expect(scheduleBattery(battery, evening(10, 10)).warnings).toEqual([expect.stringContaining(warning)]);
});

test("a window needs a clock", () => {
  expect(() => scheduleBattery({ windows: [{ chargeMW: 0 }] }, { hours: [1], price: [1] })).toThrow("Give startMs");
});

test("a leaking store in a long spell of one negative price stays small, and proves how near it is", () => {
  const plan = scheduleBattery(
    { selfDischargePerHour: 0.01 },
    { hours: Array(300).fill(1 / 12), price: Array(300).fill(-20) },
  );
  expect(plan.upperBound / plan.profit).toBeGreaterThan(1 + 1e-10);
  expect(plan.upperBound / plan.profit).toBeLessThan(1 + 5e-4);
});
