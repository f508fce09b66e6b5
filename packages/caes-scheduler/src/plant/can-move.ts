import type { Machine } from "./machine.js";
import type { PlantModel } from "./plant.js";
import { FLOW_SLACK, PRESSURE_SLACK } from "./replay.js";

/** Whether a machine has a flow at which a step of this length fits between the cavern's limits. */
export function canMove({ scenario, barPerFlowHour }: PlantModel, { minKgS, maxKgS }: Machine, hours: number): boolean {
  const { minBar, maxBar } = scenario.cavern;
  return maxKgS > 0 && (minKgS - FLOW_SLACK * maxKgS) * hours * barPerFlowHour <= maxBar - minBar + 2 * PRESSURE_SLACK;
}
