import { financeSchema } from "@penstock/appraisal";
import * as z from "zod";

/** Far above any real store, and low enough that no product of two inputs overflows. */
const LARGEST = 1e12;

const amount = z.number().min(0).max(LARGEST);
const efficiency = z.number().min(0.001).max(1);

const endSchema = z.union(
  [
    z.enum(["free", "start"]),
    z.strictObject({ levelMWh: amount.describe("The level to end on, MWh") }),
    z.strictObject({
      valuePerMWh: z.number().min(-LARGEST).max(LARGEST).describe("What each MWh left in the store is worth"),
    }),
  ],
  { error: "must be free, start, {levelMWh: 1} or {valuePerMWh: 50}" },
);

/** A store with constant efficiencies: a battery, or pumped hydro. Every key has a default. */
export const batterySchema = z
  .strictObject({
    kind: z
      .literal("battery")
      .default("battery")
      .describe("Any store with constant efficiencies, pumped hydro included"),
    chargeMW: amount.default(1).describe("Most power drawn, at the grid connection, MW"),
    dischargeMW: amount.default(1).describe("Most power delivered, at the grid connection, MW"),
    energyMWh: z.number().min(1e-9).max(LARGEST).default(2).describe("Highest level, MWh"),
    minMWh: amount.default(0).describe("Lowest level, MWh"),
    chargeEfficiency: efficiency.default(0.95).describe("Share of the energy drawn that is stored, up to 1"),
    dischargeEfficiency: efficiency.default(0.95).describe("Share of the energy released that is delivered, up to 1"),
    selfDischargePerHour: z.number().min(0).lt(1).default(0).describe("Share of the level lost each hour"),
    wearCostPerMWh: amount.default(0).describe("Cost of wear per MWh delivered"),
    startMWh: amount.optional().describe("Level before the first step, MWh; minMWh if left out"),
    end: endSchema.default("free").describe("Final level: free, start, {levelMWh: 1} or {valuePerMWh: 50}"),
    finance: financeSchema.optional().meta({
      description: "The store's costs, for net present value, rate of return and payback",
      examples: [{ capitalCost: 500000, yearlyCost: 8000, years: 15, discountRate: 0.08 }],
    }),
  })
  .transform(({ startMWh, ...battery }) => ({ ...battery, startMWh: startMWh ?? battery.minMWh }))
  .superRefine(({ energyMWh, minMWh, startMWh, end }, context) => {
    const refuse = (path: string[], message: string): void => context.addIssue({ code: "custom", path, message });
    if (minMWh > energyMWh) return refuse(["minMWh"], `must not exceed energyMWh (${energyMWh})`);
    const checkLevel = (path: string[], level: number): void => {
      if (level < minMWh || level > energyMWh) {
        refuse(path, `must lie between minMWh (${minMWh}) and energyMWh (${energyMWh})`);
      }
    };
    checkLevel(["startMWh"], startMWh);
    if (typeof end === "object" && "levelMWh" in end) checkLevel(["end", "levelMWh"], end.levelMWh);
  });

/** A store as a caller states it. */
export type BatteryOptions = z.input<typeof batterySchema>;

/** A store with every default filled in. */
export type Battery = z.output<typeof batterySchema>;
