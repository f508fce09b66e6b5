import { type Battery, type BatterySchedule, scheduleBattery } from "@penstock/arbitrage";
import { certifyPlant, type Plant, schedulePlant, schedulePlantByWavelets } from "@penstock/caes-scheduler";
import type { MarketWith } from "@penstock/market-data";
import { controlForPart, InputError, type RunControl } from "@penstock/numerics";
import { Option } from "commander";
import type { Job } from "../frame/model.js";
import { modelCommand } from "../frame/model-command.js";
import { batteryKind } from "../kinds/battery.js";
import { caesKind } from "../kinds/caes.js";
import { presentBatterySchedule } from "../pages/battery-schedule.js";
import { type AnyPlantSchedule, presentPlantSchedule } from "../pages/plant-schedule.js";

interface Flags {
  method?: "exact" | "lattice" | "wavelet";
  certify?: boolean;
}

type ScheduleJob = Job<Battery | Plant, MarketWith<"price">, Flags>;

export const scheduleCommand = modelCommand<ScheduleJob, BatterySchedule | AnyPlantSchedule>({
  name: "schedule",
  summary: "the best plan for known prices, for a battery or a compressed-air plant",
  examples: [
    "schedule prices.csv --set energyMWh=4 --set wearCostPerMWh=5",
    "schedule downloads/ --from 2024-01-01 --to 2024-07-01 --scenario huntorf",
    "schedule prices.csv --scenario battery.yaml --sweep energyMWh=1:8:8",
  ],
  kinds: [batteryKind, caesKind],
  options: [
    new Option("--method <name>", "a battery's is exact; compressed air has lattice, the default, and wavelet").choices(
      ["exact", "lattice", "wavelet"],
    ),
    new Option("--certify", "compressed air: also prove an upper bound on the profit"),
  ],
  data: { required: ["price"], synthetic: ({ kind }) => ({ days: kind === "battery" ? 365 : 7 }) },
  solve({ scenario, market, flags }, control) {
    const methods = scenario.kind === "battery" ? ["exact"] : ["lattice", "wavelet"];
    if (flags.method && !methods.includes(flags.method)) {
      throw new InputError(
        `A scenario of kind ${scenario.kind} has no --method ${flags.method}. Use ${methods.join(" or ")}, or another --scenario.`,
      );
    }
    return scenario.kind === "battery"
      ? scheduleBattery(scenario, market, control)
      : solvePlant(scenario, market, flags, control);
  },
  present: (plan, { scenario, market }) =>
    scenario.kind === "battery"
      ? presentBatterySchedule(plan as BatterySchedule, scenario, market)
      : presentPlantSchedule(plan as AnyPlantSchedule, scenario, market),
});

async function solvePlant(
  plant: Plant,
  market: MarketWith<"price">,
  { method, certify }: Flags,
  control: RunControl,
): Promise<AnyPlantSchedule> {
  if (method !== "wavelet") return (certify ? certifyPlant : schedulePlant)(plant, market, control);
  const plan = await schedulePlantByWavelets(plant, market, controlForPart(control, 0, certify ? 0.5 : 1));
  return certify
    ? { ...plan, upperBound: certifyPlant(plant, market, controlForPart(control, 0.5, 1)).upperBound }
    : plan;
}
