import { checkSeries, clamp, InfeasibleError, type PriceSeries } from "@penstock/numerics";
import { createPlant, type PlantModel } from "./plant.js";
import type { PlantOptions } from "./schema.js";

/** How far rounding may carry a plan past a limit: in bar, and as a share of the greatest flow. */
export const PRESSURE_SLACK = 1e-7;
export const FLOW_SLACK = 1e-9;

/** A plan, step by step. Positive flow and power are generation. */
export interface PlantSteps {
  readonly powerMW: Float64Array;
  readonly flowKgS: Float64Array;
  /** At the end of the step. */
  readonly pressureBar: Float64Array;
  /** The step's fuel and start cost, in the prices' currency. */
  readonly operatingCost: Float64Array;
}

/** A plan that meets every limit, and what it earns. */
export interface PlantPlan {
  /** Σ price · powerMW · hours − operatingCost. */
  readonly profit: number;
  readonly steps: PlantSteps;
}

/**
 * Runs flows through the plant's true model and checks every limit. Both machines are off before the first step, and
 * a machine is off in any step without flow.
 *
 * @param plan Prices, and the flow in each step in kg/s: positive through the turbine, negative through the compressor.
 * @throws InfeasibleError naming the first limit that the plan breaks.
 */
export function replayPlant(
  options: PlantOptions,
  plan: PriceSeries & { readonly flowKgS: ArrayLike<number> },
): PlantPlan {
  const plant = createPlant(options);
  checkSeries({ hours: plan?.hours, price: plan?.price, flowKgS: plan?.flowKgS });
  return replayFlows(plant, plan, plan.flowKgS);
}

/** `replayPlant` for a plant that is already built and series that are already checked. */
export function replayFlows(plant: PlantModel, { hours, price }: PriceSeries, flows: ArrayLike<number>): PlantPlan {
  const { minBar, maxBar, startBar } = plant.scenario.cavern;
  const flowKgS = Float64Array.from(flows);
  const powerMW = new Float64Array(flows.length);
  const pressureBar = new Float64Array(flows.length);
  const operatingCost = new Float64Array(flows.length);
  let change = 0;
  let profit = 0;
  for (let t = 0; t < flows.length; t++) {
    if (flowKgS[t] === 0)
      flowKgS[t] = 0; // Never −0.
    else {
      const machine = flowKgS[t] > 0 ? plant.turbine : plant.compressor;
      const { side, minKgS, maxKgS } = machine;
      const flow = clamp(Math.abs(flowKgS[t]), minKgS, maxKgS);
      const bar = clamp(startBar + change, minBar, maxBar);
      if (Math.abs(Math.abs(flowKgS[t]) - flow) > FLOW_SLACK * maxKgS) {
        throw new InfeasibleError(
          `flowKgS[${t}] is ${flowKgS[t]}, but the ${side} is either off or between ${minKgS} and ${maxKgS} kg/s.`,
        );
      }
      if (!machine.canRun(flow, bar)) {
        throw new InfeasibleError(
          `flowKgS[${t}] is ${flowKgS[t]}, which is outside the ${side}'s envelope at ${bar} bar.`,
        );
      }
      powerMW[t] = machine.powerMW(flow, bar);
      const starts = t === 0 || Math.sign(flowKgS[t - 1]) !== machine.sign;
      operatingCost[t] = machine.costPerMWh * Math.max(powerMW[t], 0) * hours[t] + (starts ? machine.startCost : 0);
      profit += price[t] * powerMW[t] * hours[t] - operatingCost[t];
      change -= flowKgS[t] * hours[t] * plant.barPerFlowHour;
    }
    pressureBar[t] = clamp(startBar + change, minBar, maxBar);
    if (Math.abs(startBar + change - pressureBar[t]) > PRESSURE_SLACK) {
      throw new InfeasibleError(
        `flowKgS[${t}] takes the cavern to ${startBar + change} bar, outside ${minBar} to ${maxBar} bar.`,
      );
    }
  }
  if (plant.scenario.end === "start" && Math.abs(change) > PRESSURE_SLACK) {
    throw new InfeasibleError(`The plan ends at ${startBar + change} bar, but must end at its start, ${startBar} bar.`);
  }
  return { profit, steps: { powerMW, flowKgS, pressureBar, operatingCost } };
}
