// What air that is left at a plan's horizon is worth. A plant compresses whenever a bar costs less than that, and
// generates whenever one earns more. The value is the one at which, on recent prices, this would bring the cavern back to
// half full in a given time. So air is worth less in a fuller cavern.
import { clamp, type PriceSeries } from "@penstock/numerics";
import type { Machine } from "../plant/machine.js";
import type { PlantModel } from "../plant/plant.js";

/** That time is `crossingHours`, but at least this. Tuned. */
const LEAST_HOURS = 24;

/** The value of one more bar, by pressure, on the prices of some recent steps. */
export function airValue(plant: PlantModel, { hours, price }: PriceSeries): (bar: number) => number {
  const { compressor, turbine, barPerFlowHour } = plant;
  const { minBar, maxBar } = plant.scenario.cavern;
  const [usedMWh, madeMWh] = [compressor, turbine].map((machine) => energyPerBar(plant, machine));
  const steps = Array.from(hours, (length, t) => ({ length, price: price[t] }));
  const totalHours = steps.reduce((sum, { length }) => sum + length, 0);
  // As the value rises past each of these, a step starts to compress or stops generating.
  const changes = steps
    .flatMap(({ length, price }) => [
      { value: price * usedMWh, kgS: (compressor.maxKgS * length) / totalHours },
      { value: (price - turbine.costPerMWh) * madeMWh, kgS: (turbine.maxKgS * length) / totalHours },
    ])
    .sort((a, b) => a.value - b.value);
  let inflow = -turbine.maxKgS;
  const meanInflows = changes.map(({ kgS }) => {
    inflow += kgS;
    return inflow;
  });
  const returnHours = Math.max(LEAST_HOURS, crossingHours(plant));
  return (bar) => {
    const wanted = ((minBar + maxBar) / 2 - bar) / (barPerFlowHour * returnHours);
    let [low, high] = [0, changes.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (meanInflows[middle] < wanted) low = middle + 1;
      else high = middle;
    }
    return changes[low].value;
  };
}

/** How long the weaker machine takes to cross the cavern's range. */
export function crossingHours({ scenario: { cavern }, compressor, turbine, barPerFlowHour }: PlantModel): number {
  const weakerKgS = Math.min(compressor.maxKgS || Infinity, turbine.maxKgS || Infinity);
  return (cavern.maxBar - cavern.minBar) / (weakerKgS * barPerFlowHour);
}

/** The electricity that goes with one bar, in MWh, at a high flow and as near the middle pressure as the envelope allows. */
function energyPerBar({ scenario: { cavern }, barPerFlowHour }: PlantModel, machine: Machine): number {
  const flowKgS = machine.minKgS + 0.75 * (machine.maxKgS - machine.minKgS);
  const { low, high } = machine.map.ratioRange(flowKgS);
  if (low > high) return 0;
  const ratio = clamp(machine.ratioAt((cavern.minBar + cavern.maxBar) / 2), low, high);
  return machine.map.specificEnergy(flowKgS, ratio) / 1e6 / barPerFlowHour;
}
