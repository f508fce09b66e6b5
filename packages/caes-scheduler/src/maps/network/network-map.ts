import * as z from "zod";
import type { MachineMap, Range } from "../machine-map.js";
import { radius } from "../range.js";
import { type MachineNetworks, networksSchema } from "./format.js";
import { encloseNetwork, evaluate, type Network } from "./network.js";

/** The keys of a `network` map: a file, or the networks. */
export const networkMapSchema = z.strictObject({
  kind: z.literal("network").describe("Trained neural networks"),
  file: z
    .string()
    .optional()
    .meta({ description: "The networks that `penstock train` wrote", examples: ["compressor.json"] }),
  networks: networksSchema.optional().describe("In place of a file: its contents"),
});

/** The map that a train's five networks describe. */
export function networkMap(networks: MachineNetworks): MachineMap {
  const { minKgS, maxKgS, specificEnergy, surge, maxSpeed, choke, minSpeed } = networks;

  // Solvers ask about many pressures at one flow, or over one range of flows.
  let last = { flow: Number.NaN, ratios: { low: 0, high: 0 } };
  let lastOver = { low: Number.NaN, high: Number.NaN, ratios: last.ratios };
  const ratioRange = (flow: number): Range => {
    if (flow !== last.flow) {
      const low = Math.max(evaluate(choke, flow, 0), evaluate(minSpeed, flow, 0));
      last = { flow, ratios: { low, high: Math.min(evaluate(surge, flow, 0), evaluate(maxSpeed, flow, 0)) } };
    }
    return last.ratios;
  };
  const ratiosOver = (flows: Range): Range => {
    if (flows.low !== lastOver.low || flows.high !== lastOver.high) {
      const low = Math.max(valuesOver(choke, flows).low, valuesOver(minSpeed, flows).low);
      const high = Math.min(valuesOver(surge, flows).high, valuesOver(maxSpeed, flows).high);
      lastOver = { low: flows.low, high: flows.high, ratios: { low, high } };
    }
    return lastOver.ratios;
  };

  return {
    flowKgS: { low: minKgS, high: maxKgS },
    ratioRange,
    specificEnergy: (flow, ratio) => evaluate(specificEnergy, flow, ratio),
    enclose(box) {
      const { low, high } = ratiosOver(box.flowKgS);
      return box.ratio.low > high || box.ratio.high < low ? null : encloseNetwork(specificEnergy, box);
    },
  };
}

/** A range that holds every value of a network of flow alone. */
function valuesOver(network: Network, flowKgS: Range): Range {
  const { middle, perFlow, error } = encloseNetwork(network, { flowKgS, ratio: { low: 0, high: 0 } });
  const reach = Math.abs(perFlow) * radius(flowKgS) + error;
  return { low: middle - reach, high: middle + reach };
}
