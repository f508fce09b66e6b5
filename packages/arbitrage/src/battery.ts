import { ageingSchema, financeSchema } from "@penstock/appraisal";
import { tradingSchema } from "@penstock/forecast";
import { type WithKiloTwins, withKiloTwins } from "@penstock/numerics";
import * as z from "zod";
import { amount, LARGEST, signedAmount } from "./amounts.js";
import { reservesSchema, timeLimitSchema, warrantySchema } from "./coupled/keys.js";
import { siteSchema } from "./site/site.js";
import { tariffSchema } from "./site/tariff.js";
import { windowsSchema } from "./site/windows.js";

const efficiency = z.number().min(0.001).max(1);

const endSchema = z.union(
  [
    z.enum(["free", "start"]),
    z.strictObject({ levelMWh: amount.describe("The level to end on, MWh") }),
    z.strictObject({
      valuePerMWh: signedAmount.describe("What each MWh left in the store is worth"),
    }),
  ],
  { error: "must be free, start, {levelMWh: 1} or {valuePerMWh: 50}" },
);

/** A store with constant efficiencies: a battery, or pumped hydro. Every key has a default. */
export const batterySchema = withKiloTwins(
  z.strictObject({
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
    site: siteSchema.optional(),
    tariff: tariffSchema.optional(),
    priceImpactPerMW: amount.optional().meta({
      description: "How far the price of a megawatt-hour falls for each MW exported, and rises for each MW imported",
      examples: [0.02],
    }),
    windows: windowsSchema.optional(),
    ageing: ageingSchema.optional().meta({
      description: "How capacity fades over the years of finance",
      examples: [{ calendarPerYear: 0.01, cycleLife: 5000, lossAtCycleLife: 0.2, depthExponent: 1, endOfLife: 0.7 }],
    }),
    warranty: warrantySchema.optional(),
    reserves: reservesSchema.optional(),
    timeLimitSeconds: timeLimitSchema.optional(),
    trading: tradingSchema.optional().meta({
      description: "For backtest and advise: when prices become known, and when the store must fix its power",
      examples: [{ timing: "published", at: "13:00" }],
    }),
    finance: financeSchema.optional().meta({
      description: "The store's costs, for net present value, rate of return and payback",
      examples: [{ capitalCost: 500000, yearlyCost: 8000, years: 15, discountRate: 0.08 }],
    }),
  }),
)
  .transform(({ startMWh, ...battery }) => ({ ...battery, startMWh: startMWh ?? battery.minMWh }))
  .superRefine(({ energyMWh, minMWh, startMWh, end, windows = [] }, context) => {
    const refuse = (path: PropertyKey[], message: string): void => context.addIssue({ code: "custom", path, message });
    if (minMWh > energyMWh) return refuse(["minMWh"], `must not exceed energyMWh (${energyMWh})`);
    const checkLevel = (path: PropertyKey[], level: number): void => {
      if (level < minMWh || level > energyMWh) {
        refuse(path, `must lie between minMWh (${minMWh}) and energyMWh (${energyMWh})`);
      }
    };
    checkLevel(["startMWh"], startMWh);
    if (typeof end === "object" && "levelMWh" in end) checkLevel(["end", "levelMWh"], end.levelMWh);
    windows.forEach((window, i) => {
      const [least, most] = [window.minMWh ?? 0, window.maxMWh ?? energyMWh];
      if (least > energyMWh) refuse(["windows", i, "minMWh"], `must not exceed energyMWh (${energyMWh})`);
      else if (least > most) refuse(["windows", i, "minMWh"], `must not exceed the window's maxMWh (${most})`);
      if (most < minMWh) refuse(["windows", i, "maxMWh"], `must not be below minMWh (${minMWh})`);
    });
  });

/** A store as a caller states it. Each key in MW or MWh has a twin in kW or kWh. */
export type BatteryOptions = WithKiloTwins<z.input<typeof batterySchema>>;

/** A store with every default filled in. */
export type Battery = z.output<typeof batterySchema>;
