import type { PlantOptions } from "./schema.js";

/** The cavern of Schäfer et al. Its limits and maps are Penstock's own, since the paper gives none. */
export const examplePlant: PlantOptions = {};

/**
 * A gas-fired plant with the cavern volume, pressures and greatest flows of Huntorf. Its maps, least flows and costs
 * are Penstock's own, and do not describe that plant's machines.
 */
export const huntorfSizedPlant: PlantOptions = {
  cavern: { volumeM3: 310_000, minBar: 46, maxBar: 70, startBar: 58 },
  compressor: {
    minKgS: 65,
    maxKgS: 108,
    startCost: 500,
    map: { kind: "formula", stages: 4, inletK: 305, peakEfficiency: 0.8, designKgS: 100, designRatio: 58 },
  },
  turbine: {
    minKgS: 125,
    maxKgS: 417,
    startCost: 2000,
    costPerMWh: 35,
    map: { kind: "formula", stages: 2, inletK: 960, peakEfficiency: 0.85, designKgS: 400, designRatio: 58 },
  },
};
