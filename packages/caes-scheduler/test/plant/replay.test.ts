import { InfeasibleError, InputError } from "@penstock/numerics";
import { expect, test } from "vitest";
import * as library from "../../src/index.js";
import { huntorfSizedPlant, plantSchema, replayPlant } from "../../src/index.js";

const exported = { ...library };
const replay = (options, flowKgS) =>
  replayPlant(options, { hours: flowKgS.map(() => 1), price: flowKgS.map(() => 50), flowKgS });

test("pressure follows the ideal gas law, and power uses the pressure at the start of the step", () => {
  const { steps } = replay({}, [-6, 6]);
  expect(steps.pressureBar[0]).toBeCloseTo(55 + (6 * 3600 * 8.314 * 323.15) / 0.028949 / 40_000 / 1e5, 12);
  const efficiency = 0.85 - 0.3 * (55.5 / 55 - 1) ** 2;
  expect(steps.powerMW[0]).toBeCloseTo((-6 * 3 * 1005 * 300 * (55.5 ** (2 / 21) - 1)) / efficiency / 1e6, 12);
});

test("each start is paid once, and fuel on what is generated", () => {
  const options = { compressor: { startCost: 7 }, turbine: { startCost: 11, costPerMWh: 20 }, end: "free" };
  const { profit, steps } = replay(options, [-4, -4, 0, -4, 5, 5]);
  expect([...steps.operatingCost]).toEqual([7, 0, 0, 7, 11 + 20 * steps.powerMW[4], 20 * steps.powerMW[5]]);
  expect(profit).toBeCloseTo(
    steps.powerMW.reduce((sum, power, t) => sum + 50 * power - steps.operatingCost[t], 0),
    9,
  );
});

test.each([
  [{}, [-1, 1], /flowKgS\[0\] is -1, but the compressor is either off or between 2 and 8/],
  [{}, [-8, 9], /flowKgS\[1\] is 9/],
  [{ cavern: { startBar: 70 } }, [-2, 2], /flowKgS\[0\] takes the cavern to 70\.1/],
  [{}, [-3, 2], /must end at its start, 55 bar/],
])("a broken limit is named: %j %j", (options, flows, message) => {
  expect(() => replay(options, flows)).toThrow(message);
  expect(() => replay(options, flows)).toThrow(InfeasibleError);
});

test.each([
  [{ cavern: { startBar: 80 } }, /cavern\.startBar must lie between minBar \(40\) and maxBar \(70\)/],
  [{ cavern: { maxBar: 30 } }, /cavern\.maxBar must be above minBar/],
  [{ cavern: { minBar: 1 } }, /cavern\.minBar must be at least ambientBar \+ pipeLossBar/],
  [{ turbine: { minKgS: 9 } }, /turbine\.minKgS must not exceed maxKgS \(8\)/],
])("an impossible plant is refused: %j", (options, message) => {
  expect(() => replay(options, [0])).toThrow(message);
});

test("a parsed scenario parses again to itself", () => {
  for (const options of [{}, huntorfSizedPlant]) {
    const scenario = plantSchema.parse(options);
    expect(plantSchema.parse(scenario)).toEqual(scenario);
  }
});

test.each([
  ["replayPlant", {}],
  ["schedulePlant", {}],
  ["certifyPlant", {}],
  ["schedulePlantByWavelets", {}],
  ["plantCycles", {}],
  ["fitNetworks", { side: "turbine" }],
  ["machineTable"],
  ["parseNetworks"],
  ["serializeNetworks"],
])("%s refuses a missing series with an InputError", async (name, ...options) => {
  for (const missing of [undefined, null, {}]) {
    await expect(async () => exported[name](...options, missing)).rejects.toThrow(InputError);
  }
});
