import { beforeAll, describe, expect, test } from "vitest";
import { certifyPlant, plantSchema, replayPlant, schedulePlant, schedulePlantByWavelets } from "../../src/index.js";
import { spread } from "../../src/maps/range.js";
import { createPlant } from "../../src/plant/plant.js";
import { formula, grid, isStable, scatter, storedNetworks, tableOf } from "./examples.js";

const both = (mapOf) => ({ compressor: { map: mapOf("compressor") }, turbine: { map: mapOf("turbine") } });
const tables = (places) => both((side) => ({ kind: "table", ...tableOf(places, formula(side)) }));
const plants = {
  "a ragged grid": tables(grid(13, 17).filter(isStable)),
  "scattered points": tables(scatter(300, 1).filter(isStable)),
  networks: both((side) => ({ kind: "network", networks: storedNetworks(side) })),
};
// So low a pressure that every envelope forbids the greatest flow, which these prices would otherwise choose.
const cavern = { startBar: 43 };
const prices = { hours: [1, 1, 1, 1], price: [-10, 5, 90, 200] };

describe.each(Object.keys(plants))("on %s", (name) => {
  const options = { ...plants[name], cavern };
  const { compressor, turbine, barPerFlowHour } = createPlant(options);

  /** What flows earn by the maps alone, or −Infinity if they leave an envelope. */
  function earn(flows) {
    let bar = cavern.startBar;
    let profit = 0;
    for (const [t, signed] of flows.entries()) {
      if (signed === 0) continue;
      const flow = Math.abs(signed);
      const { map } = signed > 0 ? turbine : compressor;
      const ratio = bar - 0.5 * Math.sign(signed);
      const { low, high } = map.ratioRange(flow);
      const margins = [
        ratio - low,
        high - ratio,
        flow - Math.max(2, map.flowKgS.low),
        Math.min(8, map.flowKgS.high) - flow,
      ];
      if (Math.min(...margins) < -1e-6) return -Infinity;
      profit += (prices.price[t] * signed * map.specificEnergy(flow, ratio)) / 1e6;
      bar -= signed * barPerFlowHour;
    }
    return profit;
  }

  const flows = [0, ...spread({ low: 2, high: 8 }, 25)];
  let bruteForce = Number.NaN;
  beforeAll(() => {
    bruteForce = Math.max(
      ...flows.flatMap((a) => flows.flatMap((b) => flows.map((c) => (c > a + b ? 0 : earn([-a, -b, c, a + b - c]))))),
    );
  });

  test("the lattice keeps to the envelope, matches brute force, and is certified to 0.1%", () => {
    expect(earn([-8, -8, 8, 8])).toBe(-Infinity);
    const { profit, upperBound, steps } = certifyPlant(options, prices);
    expect(earn([...steps.flowKgS])).toBeCloseTo(profit, 6);
    expect(profit).toBeGreaterThanOrEqual(bruteForce * (1 - 1e-6));
    expect(upperBound).toBeGreaterThanOrEqual(profit);
    expect(upperBound).toBeLessThan(1.001 * profit);
  });

  test("wavelet adaptation keeps to the envelope and comes within 1% of brute force", async () => {
    const { profit, steps } = await schedulePlantByWavelets(options, prices);
    expect(earn([...steps.flowKgS])).toBeCloseTo(profit, 6);
    expect(profit).toBeGreaterThan(0.99 * bruteForce);
  });

  test("a replay refuses a step outside the envelope", () => {
    const plan = { hours: [1], price: [1], flowKgS: [7.9] };
    expect(() => replayPlant({ ...options, end: "free" }, plan)).toThrow(/outside the turbine's envelope/);
  });

  test("a parsed scenario survives JSON and parses again to itself", () => {
    const parsed = plantSchema.parse(options);
    expect(plantSchema.parse(JSON.parse(JSON.stringify(parsed)))).toEqual(parsed);
  });
});

test("a fine table of the formula earns what the formula does", () => {
  const tabled = schedulePlant(tables(grid(25, 33)), prices);
  expect(tabled.profit / schedulePlant({}, prices).profit).toBeCloseTo(1, 3);
  expect(tabled.warnings).toEqual([]);
});

test("a map that misses some of the plant's flows or pressures says so", () => {
  const { turbine } = tables(grid(7, 9).filter(([flow, ratio]) => flow <= 6 && ratio <= 63));
  expect(createPlant({ turbine }).turbine.map.warnings).toEqual([
    expect.stringMatching(/turbine\.map covers flows \(kg\/s\) of only 2 to 6, where the plant allows 2 to 8/),
    expect.stringMatching(/pressure ratios of only 39\.5 to 63, where the plant allows 39\.5 to 69\.5/),
  ]);
});

const { turbine } = tables(grid(3, 3));
const negative = { ...storedNetworks("turbine"), specificEnergy: { bias: -1, neurons: [] } };

test.each([
  [{ turbine, cavern: { minBar: 80, startBar: 80, maxBar: 90 } }, /ratios of 39 to 71.*cavern needs 79\.5 to 89\.5/],
  [{ turbine: { ...turbine, minKgS: 20, maxKgS: 30 } }, /covers 2 to 8 kg\/s, which misses/],
  [{ turbine: { map: { kind: "table", file: "machine.csv" } } }, /library reads no files.*machineTable/],
  [{ turbine: { map: { kind: "network", file: "turbine.json" } } }, /library reads no files.*parseNetworks/],
  [{ turbine: { map: { kind: "table" } } }, /turbine\.map needs a file, or else all of/],
  [{ turbine: { map: { kind: "network" } } }, /turbine\.map needs a file, or else networks/],
  [{ turbine: { map: { ...turbine.map, ratio: [40] } } }, /9 flows, 1 ratios/],
  [{ turbine: { map: { ...turbine.map, energyUnit: "kJ/kg" } } }, /energyUnit is only for a file/],
  [{ turbine: plants.networks.compressor }, /trained for a compressor/],
  [{ turbine: { map: { kind: "network", networks: negative } } }, /not positive at/],
])("a plant with a map that cannot serve is refused (%#)", (options, message) => {
  expect(() => schedulePlant(options, prices)).toThrow(message);
});
