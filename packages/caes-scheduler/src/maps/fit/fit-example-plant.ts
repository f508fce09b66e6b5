import { controlForPart, type RunControl } from "@penstock/numerics";
import type { PlantOptions } from "../../plant/schema.js";
import type { NetworkFit } from "./fit-machine.js";
import { fitStageNetworks } from "./fit-networks.js";

/**
 * Trains networks on the stage models of the example plant's two trains.
 *
 * @returns That plant with the networks as its maps, ready for any solver, and the two fits.
 * @example schedulePlant(fitExamplePlant().plant, prices)
 */
export function fitExamplePlant(
  { seed }: { readonly seed?: number } = {},
  control: RunControl = {},
): { plant: PlantOptions; compressor: NetworkFit; turbine: NetworkFit } {
  const compressor = fitStageNetworks({ side: "compressor", seed }, controlForPart(control, 0, 0.5));
  const turbine = fitStageNetworks({ side: "turbine", seed }, controlForPart(control, 0.5, 1));
  const plant: PlantOptions = {
    compressor: { map: { kind: "network", networks: compressor.networks } },
    turbine: { map: { kind: "network", networks: turbine.networks } },
  };
  return { plant, compressor, turbine };
}
