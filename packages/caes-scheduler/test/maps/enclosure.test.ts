import { randomLcg } from "d3-random";
import { describe, expect, test } from "vitest";
import { networkMap } from "../../src/maps/network/network-map.js";
import { middle, spread } from "../../src/maps/range.js";
import { tableMap } from "../../src/maps/table/table-map.js";
import { formula, grid, isStable, scatter, storedNetworks, tableOf } from "./examples.js";

const rough = (flow, ratio) => formula("turbine")(flow, ratio) * (1 + 0.02 * Math.sin(1000 * flow * ratio));
const maps = {
  "a ragged grid": tableMap(tableOf(grid(13, 17).filter(isStable), formula("compressor")), "map"),
  "noisy scattered points": tableMap(tableOf(scatter(300, 1).filter(isStable), rough), "map"),
  "a compressor's networks": networkMap(storedNetworks("compressor")),
  "a turbine's networks": networkMap(storedNetworks("turbine")),
};

describe.each(Object.keys(maps))("the enclosure of %s", (name) => {
  const map = maps[name];
  const around = (x, reach) => ({ low: x - reach, high: x + reach });

  test("holds at every point of the envelope in boxes of any size, and is near the least possible in small ones", () => {
    const random = randomLcg(1);
    const within = ({ low, high }) => {
      const from = low + random() * (high - low);
      return { low: from, high: random() < 0.1 ? from : from + random() ** 4 * (high - from) };
    };
    let breach = -Infinity;
    const looseness = [];
    for (let i = 0; i < 1500; i++) {
      const box = { flowKgS: within(map.flowKgS), ratio: within({ low: 30, high: 80 }) };
      const plane = map.enclose(box);
      const strays = spread(box.flowKgS, 5).flatMap((flow) => {
        const { low, high } = map.ratioRange(flow);
        const ratios = [low, high, ...spread(box.ratio, 5)].filter(
          (ratio) => ratio >= Math.max(low, box.ratio.low) && ratio <= Math.min(high, box.ratio.high),
        );
        return ratios.map((ratio) => {
          const rise = plane.perFlow * (flow - middle(box.flowKgS)) + plane.perRatio * (ratio - middle(box.ratio));
          return Math.abs(map.specificEnergy(flow, ratio) - plane.middle - rise);
        });
      });
      if (strays.length === 0) continue;
      breach = Math.max(breach, Math.max(...strays) - plane.error);
      const isSmall = box.flowKgS.high - box.flowKgS.low < 0.05 && box.ratio.high - box.ratio.low < 0.25;
      if (isSmall) looseness.push(plane.error - 2 * Math.max(...strays));
    }
    expect(breach).toBeLessThan(1e-6);
    expect(looseness.length).toBeGreaterThan(50);
    expect(looseness.sort((a, b) => a - b)[Math.floor(0.95 * looseness.length)]).toBeLessThan(1);
  });

  test("rules out small boxes just outside the envelope", () => {
    for (const flow of [2.3, 4, 7.7]) {
      const { low, high } = map.ratioRange(flow);
      for (const ratio of [low - 0.05, high + 0.05]) {
        expect(map.enclose({ flowKgS: around(flow, 1e-4), ratio: around(ratio, 0.01) })).toBeNull();
      }
    }
  });
});
