// What air that is left at a plan's horizon is worth. A plant with room to spare compresses whenever a bar costs less
// than that, and generates whenever one earns more. Over time the two must balance, which fixes the value.
import { clamp, type PriceSeries } from "@penstock/numerics";
import type { Machine } from "../plant/machine.js";
import type { PlantModel } from "../plant/plant.js";

/** The value is learned from the last fortnight that is known. */
const MEMORY_HOURS = 14 * 24;
const HALVINGS = 24;

/** The value of one more bar, from the prices of the steps before `known`. */
export function airValue(plant: PlantModel, { hours, price }: PriceSeries, known: number): number {
  const { compressor, turbine } = plant;
  const [usedMWh, madeMWh] = [compressor, turbine].map((machine) => energyPerBar(plant, machine));
  const costOf = (t: number): number => price[t] * usedMWh;
  const earningOf = (t: number): number => (price[t] - turbine.costPerMWh) * madeMWh;
  let [from, low, high] = [known, Infinity, -Infinity];
  for (let remembered = 0; from > 0 && remembered < MEMORY_HOURS; remembered += hours[from]) {
    from--;
    low = Math.min(low, costOf(from), earningOf(from));
    high = Math.max(high, costOf(from), earningOf(from));
  }
  for (let i = 0; i < HALVINGS; i++) {
    const value = (low + high) / 2;
    let stored = 0;
    for (let t = from; t < known; t++) {
      if (costOf(t) < value) stored += compressor.maxKgS * hours[t];
      if (earningOf(t) > value) stored -= turbine.maxKgS * hours[t];
    }
    if (stored < 0) low = value;
    else high = value;
  }
  return (low + high) / 2;
}

/** The electricity that goes with one bar, in MWh, at a high flow and as near the middle pressure as the envelope allows. */
function energyPerBar({ scenario: { cavern }, barPerFlowHour }: PlantModel, machine: Machine): number {
  const flowKgS = machine.minKgS + 0.75 * (machine.maxKgS - machine.minKgS);
  const { low, high } = machine.map.ratioRange(flowKgS);
  if (low > high) return 0;
  const ratio = clamp(machine.ratioAt((cavern.minBar + cavern.maxBar) / 2), low, high);
  return machine.map.specificEnergy(flowKgS, ratio) / 1e6 / barPerFlowHour;
}
