import type { Machine } from "./machine.js";
import type { PlantModel } from "./plant.js";

/** Too little to move the pressure even by a rounding error, in bar per hour. */
const TRICKLE = 1e-18;

/**
 * The signed flow of a running machine. One whose least flow is 0 can save a start by staying on with next to no flow,
 * but a plan reads a flow of exactly 0 as off, so that is written as a trickle.
 */
export function runningFlow(plant: PlantModel, machine: Machine, flowKgS: number): number {
  const trickle = Math.min(TRICKLE / plant.barPerFlowHour, machine.maxKgS);
  return machine.sign * (machine.startCost > 0 ? Math.max(flowKgS, trickle) : flowKgS);
}
