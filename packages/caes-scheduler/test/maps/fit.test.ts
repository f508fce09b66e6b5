import { randomLcg, randomNormal } from "d3-random";
import { expect, test } from "vitest";
import { fitExamplePlant, fitNetworks } from "../../src/index.js";
import { networkMap } from "../../src/maps/network/network-map.js";
import { spread } from "../../src/maps/range.js";
import { exampleStages } from "../../src/maps/stages/schema.js";
import { Train } from "../../src/maps/stages/train.js";
import { tableMap } from "../../src/maps/table/table-map.js";
import { formula, grid, isStable, scatter, tableOf } from "./examples.js";

const energy = formula("turbine");
const worstError = (map, places, truth) =>
  Math.max(...places.map((at) => Math.abs(map.specificEnergy(...at) / truth(...at) - 1)));

test("the example plant's networks have the paper's sizes, and follow the stage model to 0.5% at fresh points", () => {
  const fits = fitExamplePlant();
  for (const side of ["compressor", "turbine"]) {
    const { networks, heldOut, warnings } = fits[side];
    const { specificEnergy, surge, maxSpeed, choke, minSpeed } = networks;
    const sizes = [specificEnergy, surge, maxSpeed, choke, minSpeed].map(({ neurons }) => neurons.length);
    expect(sizes).toEqual([25, 12, 12, 12, 12]);
    expect(heldOut.specificEnergy.max).toBeLessThan(0.005);
    expect(warnings).toEqual([]);
    expect(fits.plant[side].map.networks).toBe(networks);

    const map = networkMap(networks);
    const train = new Train({ side, designKgS: 6, stages: exampleStages(side) });
    const places = spread(map.flowKgS, 20).flatMap((flow) =>
      spread(map.ratioRange(flow), 6).map((ratio) => [flow, ratio]),
    );
    expect(worstError(map, places, (flow, ratio) => train.specificEnergy(flow, ratio))).toBeLessThan(0.005);
    for (const flow of spread(map.flowKgS, 100)) {
      const [fitted, exact] = [map.ratioRange(flow), train.ratioRange(flow)];
      for (const inward of [fitted.low / exact.low - 1, 1 - fitted.high / exact.high]) {
        expect(inward).toBeGreaterThan(-1e-4);
        expect(inward).toBeLessThan(0.01);
      }
    }
  }
});

test("the seed alone decides the fit, and held-out points play no part in it", () => {
  const places = grid(5, 5);
  const fit = fitNetworks({ seed: 7 }, tableOf(places, energy));
  const { heldOut, specificEnergyJPerKg } = fit.points;
  const spoiled = tableOf(places, energy);
  spoiled.specificEnergyJPerKg = Array.from(specificEnergyJPerKg, (value, i) => (heldOut[i] ? 2 * value : value));
  for (const column of Object.values(spoiled)) column.reverse();
  const again = fitNetworks({ seed: 7 }, spoiled);
  expect(again.networks).toEqual(fit.networks);
  expect(again.heldOut.specificEnergy).toMatchObject({ count: 5, rms: expect.closeTo(0.5, 2) });
  expect(again.warnings.join()).toMatch(/out by up to 50%.*only 5 of the points/);
  expect(fitNetworks({ seed: 8 }, tableOf(places, energy)).networks).not.toEqual(fit.networks);
  expect(networkMap(fit.networks).ratioRange(3.3)).toEqual({ low: 39, high: 71 });
});

test("noise in a table is smoothed, not learned", () => {
  const noise = randomNormal.source(randomLcg(1))(1, 0.01);
  const { networks } = fitNetworks(
    {},
    tableOf(grid(13, 13), (flow, ratio) => energy(flow, ratio) * noise()),
  );
  expect(worstError(networkMap(networks), scatter(300, 2), energy)).toBeLessThan(0.01);
});

test.each([
  ["a ragged grid", grid(13, 13).filter(isStable)],
  ["scattered points", scatter(200, 3).filter(isStable)],
])("networks fitted to %s keep most of its envelope and never leave it", (_, places) => {
  const table = tableOf(places, energy);
  const [fitted, exact] = [networkMap(fitNetworks({}, table).networks), tableMap(table, "map")];
  const area = [0, 0];
  for (const flow of spread(exact.flowKgS, 1000)) {
    const ranges = [fitted.ratioRange(flow), exact.ratioRange(flow)];
    expect(Math.max(ranges[1].low - ranges[0].low, ranges[0].high - ranges[1].high)).toBeLessThan(1e-4);
    for (const [i, { low, high }] of ranges.entries()) area[i] += Math.max(high - low, 0);
  }
  expect(area[0] / area[1]).toBeGreaterThan(0.9);
});

test("a grid whose flows were measured, and so differ slightly, keeps its whole height", () => {
  const places = grid(7, 9).map(([flow, ratio], i) => [flow + 0.01 * Math.sin(i), ratio]);
  const { flowKgS, ...rest } = tableOf(places, energy);
  const map = networkMap(fitNetworks({}, { flowKgS: Float64Array.from(flowKgS), ...rest }).networks);
  expect(map.flowKgS).toEqual({ low: expect.closeTo(2, 1), high: expect.closeTo(8, 1) });
  for (const flow of [2.02, 7.98]) {
    expect(map.ratioRange(flow)).toEqual({ low: expect.closeTo(39, 0), high: expect.closeTo(71, 0) });
  }
});

test("a wide gap between the points is named, since no held-out point can vouch for it", () => {
  expect(fitNetworks({}, tableOf(grid(2, 8), energy)).warnings).toContainEqual(
    expect.stringMatching(/No point has a flow between 2 and 8/),
  );
});

test("a table too small to train on is refused with the cure", () => {
  expect(() => fitNetworks({}, tableOf(grid(3, 3), energy))).toThrow(/at least 12 distinct points.*kind table/);
});
