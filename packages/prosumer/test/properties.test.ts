import { expect, test } from "vitest";
import { adaptToPrices, fitPriceProcess, measureProsumers, simulateProsumers, solveProsumers } from "../src/index.js";
import { plausibleScenarios } from "./scenarios.js";

const scenarios = plausibleScenarios(50, 11).map((scenario) => ({ ...scenario, evaluateAt: [] }));

test("the saving scales with money, and never falls with larger shares or lower costs", () => {
  for (const scenario of scenarios) {
    const { price, prosumers, retailPrice, lcoe, maintenance } = scenario;
    const { saving, costWithoutInvesting } = solveProsumers(scenario);
    const gain = (change, unit = 1) =>
      (solveProsumers({ ...scenario, ...change }).saving / unit - saving) / (saving + costWithoutInvesting);
    const times8 = Object.fromEntries(Object.entries(price).map(([key, value]) => [key, 8 * value]));
    // A saving below a millionth of the cost may count as none.
    expect(
      Math.abs(gain({ price: times8, retailPrice: 8 * retailPrice, lcoe: 8 * lcoe, maintenance: 8 * maintenance }, 8)),
    ).toBeLessThan(1e-6);
    for (const key of ["selfConsumption", "exchange"]) {
      expect(
        gain({ prosumers: prosumers.with(0, { ...prosumers[0], [key]: (1 + prosumers[0][key]) / 2 }) }),
      ).toBeGreaterThan(-1e-12);
    }
    expect(gain({ maintenance: 0 })).toBeGreaterThan(-1e-12);
    expect(gain({ platformShare: 0 })).toBeGreaterThan(-1e-12);
  }
});

const meters = [
  { load: [1, 1, 3], generation: [4, 0, 1] },
  { load: [2, 1, 0], generation: [0, 5, 0] },
];
const measured = (prosumers, hours) => measureProsumers({ prosumers }, { hours }).prosumers;

test("shares are of energy, and a step in which nothing flows changes none", () => {
  const shares = [
    { selfConsumption: 3 / 6, exchange: 1 / 4, measuredSize: 6 / 8 },
    { selfConsumption: 1 / 5, exchange: 2 / 3, measuredSize: 5 / 3 },
  ];
  expect(measured(meters, [1, 1, 2])).toEqual(shares);
  const idle = meters.map(({ load, generation }) => ({ load: [...load, 0], generation: [...generation, 0] }));
  expect(measured(idle, [1, 1, 2, 99])).toEqual(shares);
  expect(measured([meters[0], { exchange: 0.4 }], [1, 1, 2])).toEqual([
    { ...shares[0], exchange: 0.1 },
    { selfConsumption: 0.3, exchange: 0.4 },
  ]);
});

test("a best size far from the measured one is warned of", () => {
  const warningsAt = (measuredSize) => solveProsumers({ prosumers: [{}, { measuredSize }] }).warnings;
  expect(warningsAt(1)).toEqual([]);
  expect(warningsAt(3)).toEqual([expect.stringMatching(/Prosumer 2's best size, 0.949, is far from the 3/)]);
});

test("meters that are half given, negative, unmeasured or missing are refused", () => {
  expect(() => measured([{ load: 1 }, {}], [1])).toThrow(/prosumers.0 needs both load and generation/);
  expect(() => measured([{}, { load: 1, generation: -1 }], [1])).toThrow(
    /prosumers.1.generation must sum.*scale to -1/,
  );
  expect(() => solveProsumers({ prosumers: meters })).toThrow(/measureProsumers/);
  expect(() => simulateProsumers({ prosumers: meters }, { trigger: 100 })).toThrow(/measureProsumers/);
  for (const read of [measureProsumers, fitPriceProcess, adaptToPrices])
    expect(() => read({}, undefined)).toThrow(/must be a list/);
});
