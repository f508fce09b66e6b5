// The plant of Schäfer et al.: an isothermal cavern of ideal gas between a compressor train and a turbine train.
import { parseOptions } from "@penstock/numerics";
import { Machine } from "./machine.js";
import { type Plant, type PlantOptions, plantSchema } from "./schema.js";

/** In J/(mol·K). */
const GAS_CONSTANT = 8.314;
/** Of air, in kg/mol. */
const MOLAR_MASS = 0.028949;

/** A checked scenario with its maps built: what every solver works on. */
export interface PlantModel {
  readonly scenario: Plant;
  /** The change of pressure that 1 kg/s makes in an hour, in bar. */
  readonly barPerFlowHour: number;
  readonly compressor: Machine;
  readonly turbine: Machine;
  /** Those of both maps. Every result starts its warnings with them. */
  readonly warnings: readonly string[];
}

/** @throws InputError if the options do not describe a plant. */
export function createPlant(options: PlantOptions): PlantModel {
  const scenario = parseOptions(plantSchema, options);
  const { temperatureK, volumeM3 } = scenario.cavern;
  const compressor = new Machine(scenario, "compressor");
  const turbine = new Machine(scenario, "turbine");
  return {
    scenario,
    barPerFlowHour: (3600 * GAS_CONSTANT * temperatureK) / (MOLAR_MASS * volumeM3) / 1e5,
    compressor,
    turbine,
    warnings: [...compressor.warnings, ...turbine.warnings],
  };
}
