// Most decisions are not close, so a market's plan is first solved in single precision, several times as fast. With one
// cost s₁ for falls and one s₂ for rises, and since m falls with e, the recursion of planner.ts comes down to
//
//   m(e) ← clamp(m(e), min(m(e − fall), s₁), max(m(e + rise), s₂)).
//
// A decision that the rounding could change is left to the exact planner, so none depends on whether this one can run.
import { CENTRAL_STATE, type Outlook, STATES } from "@penstock/forecast";
import { loadKernel } from "@penstock/numerics";
import type { Battery } from "../../battery.js";
import { KERNEL_BYTES } from "../../generated/kernel-bytes.js";
import { CELLS, FREE, valuesOf } from "./kernel/kernel.js";
import { bandMWhOf } from "./planner.js";
import { MOST_STAGES } from "./trade-table.js";

/** After the rows come the stages: the longest fall and rise in bands, the share that leaks, and the chances. */
const STAGE = 3 + STATES * STATES;
const PRICES = FREE + MOST_STAGES * STAGE;
/** Allowed for rounding, as a share of the largest cost or value. No step of the recursion enlarges an earlier error. */
const DOUBT = 1e-5;
/** Smaller numbers lose their digits in single precision. */
const TINY = 1e-30;

/**
 * The exports of assembly/rough.ts. Its plan starts from the values in the rows. It returns the largest cost, or
 * Infinity if a level can leak by more than a band in one stage.
 */
interface RoughKernel {
  roughPlan(
    stages: number,
    prices: number,
    count: number,
    chargeEfficiency: number,
    dischargeEfficiency: number,
    wearCostPerMWh: number,
    floorBands: number,
  ): number;
}

/** All plans share one kernel, which remembers whose stages it holds. It is null where SIMD cannot run. */
let shared: (RoughKernel & { memory: Float32Array; battery?: Battery; models?: Outlook["models"] }) | null | undefined;

/** Bounds on the marginal values that `Planner` finds for `marketStages`. They hold until the next call. */
const bounds = { low: new Float64Array(CELLS), high: new Float64Array(CELLS) };

export function roughValues(
  battery: Battery,
  stageHours: readonly number[],
  { prices, models }: Pick<Outlook, "prices" | "models">,
  atEnd: Float64Array,
): typeof bounds | undefined {
  if (shared === undefined) shared = roughKernel();
  if (!shared) return undefined;
  const { memory } = shared;
  if (shared.battery !== battery || shared.models !== models) writeStages(memory, battery, stageHours, models);
  shared.battery = battery;
  shared.models = models;
  memory.set(prices, PRICES);
  for (let state = 0; state < STATES; state++) {
    for (let j = 0, row = valuesOf(state); j < CELLS; j++) memory[row + j] = atEnd[j];
  }
  const { chargeEfficiency, dischargeEfficiency, wearCostPerMWh } = battery;
  const floor = battery.minMWh / bandMWhOf(battery);
  const cost = shared.roughPlan(
    FREE,
    PRICES,
    models.length,
    chargeEfficiency,
    dischargeEfficiency,
    wearCostPerMWh,
    floor,
  );
  const doubt = TINY + DOUBT * Math.max(cost + wearCostPerMWh, Math.abs(atEnd[0]), Math.abs(atEnd[CELLS - 1]));
  for (let j = 0, row = valuesOf(CENTRAL_STATE); j < CELLS; j++) {
    bounds.low[j] = memory[row + j] - doubt;
    bounds.high[j] = memory[row + j] + doubt;
  }
  return Number.isFinite(bounds.low[0] + bounds.high[CELLS - 1]) ? bounds : undefined;
}

function roughKernel(): typeof shared {
  // Two numbers of single precision take the room of one.
  const instance = loadKernel<RoughKernel>(KERNEL_BYTES, (PRICES + MOST_STAGES * STATES) / 2);
  if (!instance) return null;
  const memory = new Float32Array(instance.memory.buffer);
  for (let state = 0; state < STATES; state++) {
    const row = valuesOf(state);
    memory.fill(Infinity, row - CELLS, row).fill(-Infinity, row + CELLS, row + 2 * CELLS);
  }
  return { memory, roughPlan: instance.roughPlan };
}

function writeStages(
  memory: Float32Array,
  battery: Battery,
  stageHours: readonly number[],
  models: Outlook["models"],
): void {
  const bands = (energyMWh: number): number => Math.min(energyMWh / bandMWhOf(battery), CELLS);
  stageHours.forEach((hours, k) => {
    const fall = bands((battery.dischargeMW * hours) / battery.dischargeEfficiency);
    const rise = bands(battery.chargeMW * hours * battery.chargeEfficiency);
    memory.set(
      [fall, rise, 1 - (1 - battery.selfDischargePerHour) ** hours, ...models[k].transitions],
      FREE + k * STAGE,
    );
  });
}
