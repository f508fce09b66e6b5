import { appraiseRun, type LifetimeAppraisal } from "@penstock/appraisal";
import { InputError, type PriceSeries } from "@penstock/numerics";
import type { Machine } from "./plant/machine.js";
import { createPlant, type PlantModel } from "./plant/plant.js";
import { replayPlant } from "./plant/replay.js";
import type { PlantOptions } from "./plant/schema.js";
import { schedulePlant } from "./schedule-plant.js";

/** A plant's size is read off this many steps of pressure, and of flow. */
const CELLS = 64;

/**
 * Cash flows, returns and spread of profit of a plant with a `finance` key. Its size in MWh is the most that a full
 * cavern generates, and in MW the most power of either machine.
 *
 * @param plan A plan for these prices, and its `basis` if that is not "perfect foresight".
 * By default it is `schedulePlant`'s.
 */
export function appraisePlant(
  options: PlantOptions,
  prices: PriceSeries & { readonly startMs?: ArrayLike<number>; readonly zone?: string },
  plan?: { readonly steps: { readonly flowKgS: ArrayLike<number> }; readonly basis?: string },
): LifetimeAppraisal {
  const plant = createPlant(options);
  const { finance, cavern } = plant.scenario;
  if (!finance) throw new InputError("An appraisal needs the plant's costs; add finance: {capitalCost: …}.");
  const flowKgS = (plan ?? schedulePlant(options, prices)).steps?.flowKgS;
  const { profit, steps } = replayPlant(options, { hours: prices?.hours, price: prices?.price, flowKgS });
  const { hours, price, startMs, zone } = prices;
  const size = sizeOf(plant);
  const levelAt = (bar: number): number => (size.energyMWh * (bar - cavern.minBar)) / (cavern.maxBar - cavern.minBar);
  const income = steps.powerMW.map((power, t) => price[t] * power * hours[t]);
  return appraiseRun(
    { ...size, finance },
    {
      basis: plan?.basis ?? "perfect foresight",
      profit,
      chargingCost: steps.powerMW.reduce((sum, power, t) => (power < 0 ? sum - income[t] : sum), 0),
      deliveredMWh: steps.powerMW.reduce((sum, power, t) => sum + Math.max(power, 0) * hours[t], 0),
      startMWh: levelAt(cavern.startBar),
      zone,
      steps: { hours, startMs, levelMWh: steps.pressureBar.map(levelAt), income, operatingCost: steps.operatingCost },
    },
  );
}

function sizeOf({ scenario, compressor, turbine, barPerFlowHour }: PlantModel): { energyMWh: number; powerMW: number } {
  const { minBar, maxBar } = scenario.cavern;
  const cellBar = (maxBar - minBar) / CELLS;
  let [energyMWh, powerMW] = [0, 0];
  for (let i = 0; i <= CELLS; i++) {
    const bar = minBar + i * cellBar;
    const powerPerFlow = flowsAt(turbine, bar).map((flow) => turbine.powerMW(flow, bar) / flow);
    energyMWh += ((i % CELLS === 0 ? 0.5 : 1) * Math.max(0, ...powerPerFlow) * cellBar) / barPerFlowHour;
    for (const machine of [compressor, turbine]) {
      powerMW = Math.max(powerMW, ...flowsAt(machine, bar).map((flow) => Math.abs(machine.powerMW(flow, bar))));
    }
  }
  return { energyMWh: Math.max(energyMWh, 1e-9), powerMW };
}

function flowsAt(machine: Machine, bar: number): number[] {
  const { minKgS, maxKgS } = machine;
  const flows = Array.from({ length: CELLS + 1 }, (_, k) => minKgS + ((maxKgS - minKgS) * k) / CELLS);
  return flows.filter((flow) => flow > 0 && machine.canRun(flow, bar));
}
