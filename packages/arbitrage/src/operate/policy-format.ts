// The JSON form of a fitted policy. An adaptive policy stores its fitted model, so that it can advise at once, and the
// steps that it has seen, so that it can go on learning exactly as if it had never been saved.
import { SLOT_MINUTES, STATES } from "@penstock/forecast";
import * as z from "zod";
import { MOST_RECORDED_STEPS } from "../adaptive/market-record.js";
import type { Battery } from "../battery.js";
import { batteryKeys } from "../battery-keys.js";
import { DEMAND_COLUMNS, LARGEST_VALUE } from "../policy/market-series.js";

/** Version 2 adds a store's newer keys, a site's load and generation, and a policy without a fit. */
export const FORMAT_VERSION = 2;

const FIRST_KEYS = new Set(
  "kind chargeMW dischargeMW energyMWh minMWh chargeEfficiency dischargeEfficiency selfDischargePerHour wearCostPerMWh startMWh end finance".split(
    " ",
  ),
);

/** The oldest version that can hold a store's policy, so that earlier releases open all that they could use. */
export function formatVersionFor(battery: Battery): number {
  return Object.entries(battery).every(([key, value]) => FIRST_KEYS.has(key) || value === undefined) ? 1 : 2;
}

const value = z.number().min(-LARGEST_VALUE).max(LARGEST_VALUE);
const excessDemand = z
  .number()
  .min(-3 * LARGEST_VALUE)
  .max(3 * LARGEST_VALUE);
const demandColumns = z.array(z.enum(DEMAND_COLUMNS)).max(DEMAND_COLUMNS.length);
const common = { formatVersion: z.literal([1, FORMAT_VERSION]), battery: batteryKeys, zone: z.string() };

const stageModel = z.strictObject({
  meanWeights: z.array(z.array(value)).length(24),
  spreadWeights: z.array(value),
  typicalSpread: value.positive(),
  stateErrors: z.array(value).length(STATES),
  transitions: z.array(z.number().min(0).max(1)).length(STATES * STATES),
});

const adaptive = z.strictObject({
  ...common,
  kind: z.literal("adaptive"),
  demandColumns,
  slotMinutes: z.literal(SLOT_MINUTES),
  /** Null unless the policy trades live at the market's price. */
  fit: z.strictObject({ day: z.int().min(0), stages: z.array(stageModel) }).nullable(),
  record: z.strictObject({
    /** Runs of equal steps, each starting where the one before it ends. */
    runs: z.array(
      z.strictObject({
        startMs: z.number().gt(-8e15).lt(8e15),
        hours: z.number().positive().max(8784),
        count: z.int().min(1),
      }),
    ),
    price: z.array(value).min(1).max(MOST_RECORDED_STEPS),
    /** Null if the policy uses no demand. */
    excessDemandMW: z.array(excessDemand.nullable()).nullable(),
    loadMW: z.array(value.nullable()).optional(),
    generationMW: z.array(value.nullable()).optional(),
  }),
});

const thresholds = z.strictObject({
  ...common,
  kind: z.literal("thresholds"),
  demandColumns,
  chargeBelow: z.number().nullable(),
  dischargeAbove: z.number().nullable(),
});

const clock = z.strictObject({ ...common, kind: z.literal("clock"), targetsMWh: z.array(value).min(1).max(1440) });

export const savedPolicySchema = z.discriminatedUnion("kind", [adaptive, thresholds, clock]);
export type SavedAdaptive = z.output<typeof adaptive>;
