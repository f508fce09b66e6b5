import { clamp } from "@penstock/numerics";
import type { MachineMap, Range } from "../maps/machine-map.js";
import type { Machine } from "../plant/machine.js";
import type { PlantModel } from "../plant/plant.js";
import type { ProblemMode, SchedulingProblem } from "./problem.js";

/** A machine without flow is off, so one that runs keeps at least this share of its greatest flow. */
const LEAST_FLOW = 1e-6;

/** The slope at an edge of the envelope is measured over this share of the way to its middle. */
const SLOPE_SPAN = 0.01;

/**
 * The plant as problem (1a)–(1e). The state is the rise of the cavern's pressure, the input is the net flow, positive through the
 * turbine, and the modes are idling and each machine that can run.
 */
export function plantProblem(plant: PlantModel, totalHours: number): SchedulingProblem {
  const { minBar, maxBar, startBar } = plant.scenario.cavern;
  const machines = [plant.compressor, plant.turbine].filter(({ maxKgS }) => maxKgS > 0);
  // The solver's tolerances are shares of the state's range, so a vast cavern's is cut to what the horizon can reach.
  const reach = Math.max(0, ...machines.map(({ maxKgS }) => maxKgS)) * totalHours * plant.barPerFlowHour || 1;
  return {
    states: [{ min: Math.max(minBar - startBar, -reach), max: Math.min(maxBar - startBar, reach), start: 0 }],
    modes: [{ min: [0], max: [0] }, ...machines.map(runningMode)],
    step({ hours, price, mode, inputs: [netKgS], states: [rise] }) {
      if (mode === 0) return { cost: 0, next: [rise] };
      const machine = machines[mode - 1];
      const flowKgS = Math.abs(netKgS);
      const ratio = machine.ratioAt(startBar + rise);
      const envelope = machine.map.ratioRange(flowKgS);
      const energy = continuedEnergy(machine.map, flowKgS, ratio, envelope);
      return {
        cost: ((machine.costPerMWh - price) * hours * netKgS * energy) / 1e6,
        next: [rise - netKgS * hours * plant.barPerFlowHour],
        limits: [ratio - envelope.low, envelope.high - ratio],
      };
    },
    targets: ([rise]) => (plant.scenario.end === "start" ? [rise] : []),
  };
}

function runningMode({ sign, minKgS, maxKgS, startCost }: Machine): ProblemMode {
  const ends = [sign * Math.max(minKgS, LEAST_FLOW * maxKgS), sign * maxKgS];
  return { min: [Math.min(...ends)], max: [Math.max(...ends)], startCost };
}

/**
 * Specific energy, continued along its slope beyond the envelope. No plan runs there, but the linear model looks there,
 * and a kink at the edge would mislead it about every plan that follows the edge. The map itself is only read inside.
 */
function continuedEnergy(map: MachineMap, flowKgS: number, ratio: number, { low, high }: Range): number {
  if (low > high) return 0;
  const edge = clamp(ratio, low, high);
  const atEdge = map.specificEnergy(flowKgS, edge);
  const inner = edge + SLOPE_SPAN * ((low + high) / 2 - edge);
  if (ratio === edge || inner === edge) return atEdge;
  return atEdge + ((ratio - edge) * (atEdge - map.specificEnergy(flowKgS, inner))) / (edge - inner);
}
