import { readFileSync } from "node:fs";
import { randomLcg } from "d3-random";
import { parseNetworks } from "../../src/index.js";
import { spread } from "../../src/maps/range.js";
import { createPlant } from "../../src/plant/plant.js";

/** Written by `serializeNetworks(fitStageNetworks({ side }).networks)` in the first release. Never regenerate them. */
export const storedText = (side) =>
  readFileSync(new URL(`../fixtures/${side}-networks-v1.json`, import.meta.url), "utf8");
export const storedNetworks = (side) => parseNetworks(storedText(side));

/** The example plant's formula. */
export const formula = (side) => createPlant({})[side].map.specificEnergy;

/** A table of a function at [flow, ratio] places. */
export const tableOf = (places, energy) => ({
  flowKgS: places.map(([flow]) => flow),
  ratio: places.map(([, ratio]) => ratio),
  specificEnergyJPerKg: places.map(([flow, ratio]) => energy(flow, ratio)),
});

export const grid = (flows, ratios) =>
  spread({ low: 2, high: 8 }, flows).flatMap((flow) =>
    spread({ low: 39, high: 71 }, ratios).map((ratio) => [flow, ratio]),
  );

export function scatter(count, seed) {
  const random = randomLcg(seed);
  return Array.from({ length: count }, () => [2 + 6 * random(), 39 + 32 * random()]);
}

/** A surge line that curves inward, as real ones do, and a choke line. */
export const surgeLine = (flow) => 45 + 2 * (flow - 2) ** 2;
export const isStable = ([flow, ratio]) => ratio <= surgeLine(flow) && ratio >= 10 + 5 * flow;
