import { appraiseSchedule, type Battery, type OptimisedSchedule, optimiseBattery } from "@penstock/arbitrage";
import {
  appraisePlant,
  certifyPlant,
  type Plant,
  schedulePlant,
  schedulePlantByWavelets,
} from "@penstock/caes-scheduler";
import type { MarketWith } from "@penstock/market-data";
import { controlForPart, InputError, type RunControl } from "@penstock/numerics";
import { appraised } from "../frame/appraisal/appraised.js";
import type { Job, Model } from "../frame/model.js";
import { presentBatterySchedule } from "./battery-page.js";
import { type AnyPlantSchedule, presentPlantSchedule } from "./plant-page.js";

interface Options {
  method?: "exact" | "lattice" | "wavelet";
  certify?: boolean;
}

type ScheduleJob = Job<Battery | Plant, MarketWith<"price">, Options>;

const scheduling: Model<ScheduleJob, OptimisedSchedule | AnyPlantSchedule> = {
  synthetic: ({ kind }) => ({ days: kind === "battery" ? 365 : 7 }),
  solve({ scenario, market, options, isSwept }, control) {
    const methods = scenario.kind === "battery" ? ["exact"] : ["lattice", "wavelet"];
    if (options.method && !methods.includes(options.method)) {
      throw new InputError(
        `A scenario of kind ${scenario.kind} has no --method ${options.method}. Use ${methods.join(" or ")}, or another --scenario.`,
      );
    }
    return scenario.kind === "battery"
      ? optimiseBattery(scenario, market, { ...control, limitWorth: !isSwept })
      : solvePlant(scenario, market, options, control);
  },
  present: (plan, { scenario, market }) =>
    scenario.kind === "battery"
      ? presentBatterySchedule(plan as OptimisedSchedule, scenario, market)
      : presentPlantSchedule(plan as AnyPlantSchedule, scenario, market),
};

export const model = appraised(scheduling, (plan, { scenario, market }, control) =>
  scenario.kind === "battery"
    ? appraiseSchedule(scenario, market, { ...control, schedule: plan as OptimisedSchedule })
    : appraisePlant(scenario, market, plan as AnyPlantSchedule),
);

async function solvePlant(
  plant: Plant,
  market: MarketWith<"price">,
  { method, certify }: Options,
  control: RunControl,
): Promise<AnyPlantSchedule> {
  if (method !== "wavelet") return (certify ? certifyPlant : schedulePlant)(plant, market, control);
  const plan = await schedulePlantByWavelets(plant, market, controlForPart(control, 0, certify ? 0.5 : 1));
  return certify
    ? { ...plan, upperBound: certifyPlant(plant, market, controlForPart(control, 0.5, 1)).upperBound }
    : plan;
}
