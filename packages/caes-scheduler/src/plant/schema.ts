import { financeSchema } from "@penstock/appraisal";
import { tradingSchema } from "@penstock/forecast";
import * as z from "zod";
import { mapSchema } from "../maps/create-map.js";
import type { Side } from "../maps/machine-map.js";
import { waveletSchema } from "../wavelet/settings.js";

const MOST_BAR = 10_000;
const MOST_KG_S = 1e6;
const MOST_MONEY = 1e12;

const cavernSchema = z
  .strictObject({
    volumeM3: z.number().min(1e-3).max(1e12).default(40_000).describe("Volume, in m³"),
    temperatureK: z.number().min(1).max(5000).default(323.15).describe("Constant temperature of the stored air, in K"),
    minBar: z.number().positive().max(MOST_BAR).default(40).describe("Lowest pressure, in bar"),
    maxBar: z.number().positive().max(MOST_BAR).default(70).describe("Highest pressure, in bar"),
    startBar: z.number().positive().max(MOST_BAR).default(55).describe("Pressure before the first step, in bar"),
  })
  .superRefine(({ minBar, maxBar, startBar }, context) => {
    if (maxBar <= minBar) {
      context.addIssue({ code: "custom", path: ["maxBar"], message: `must be above minBar (${minBar})` });
    } else if (startBar < minBar || startBar > maxBar) {
      const message = `must lie between minBar (${minBar}) and maxBar (${maxBar})`;
      context.addIssue({ code: "custom", path: ["startBar"], message });
    }
  });

function machineKeys(side: Side) {
  return {
    minKgS: z.number().min(0).max(MOST_KG_S).default(2).describe("Least flow while running, in kg/s"),
    maxKgS: z.number().min(0).max(MOST_KG_S).default(8).describe("Greatest flow, in kg/s"),
    startCost: z.number().min(0).max(MOST_MONEY).default(0).describe("Cost of each start, in the prices' currency"),
    map: mapSchema(side).prefault({}).describe("Specific energy and envelope, by flow and pressure ratio"),
  };
}

function checkFlows({ minKgS, maxKgS }: { minKgS: number; maxKgS: number }, context: z.RefinementCtx): void {
  if (minKgS <= maxKgS) return;
  context.addIssue({ code: "custom", path: ["minKgS"], message: `must not exceed maxKgS (${maxKgS})` });
}

/** A compressed-air plant. Every key has a default, so `{}` is the example plant. */
export const plantSchema = z
  .strictObject({
    kind: z.literal("caes").default("caes").describe("A compressed-air plant"),
    cavern: cavernSchema.prefault({}).describe("The store of air"),
    pipeLossBar: z
      .number()
      .min(0)
      .max(MOST_BAR)
      .default(0.5)
      .describe("Pressure lost between cavern and machine, in bar"),
    ambientBar: z.number().min(1e-3).max(MOST_BAR).default(1).describe("Pressure of the outside air, in bar"),
    compressor: z
      .strictObject(machineKeys("compressor"))
      .superRefine(checkFlows)
      .prefault({})
      .describe("The train that fills the cavern"),
    turbine: z
      .strictObject({
        ...machineKeys("turbine"),
        costPerMWh: z.number().min(0).max(MOST_MONEY).default(0).describe("Fuel cost per MWh generated"),
      })
      .superRefine(checkFlows)
      .prefault({})
      .describe("The train that generates"),
    end: z.enum(["start", "free"]).default("start").describe("Final pressure: back at the start, or free"),
    trading: z.optional(tradingSchema).meta({
      description: "When prices become known. A backtest of the plant needs published or auction",
      examples: [{ timing: "auction", at: "12:00" }],
    }),
    finance: z.optional(financeSchema).meta({
      description: "The plant's costs, for net present value, rate of return and payback",
      examples: [{ capitalCost: 5000000, yearlyCost: 50000, years: 30, discountRate: 0.06 }],
    }),
    wavelet: waveletSchema.prefault({}).describe("Settings of wavelet grid adaptation, the other method"),
  })
  .superRefine(({ cavern, pipeLossBar, ambientBar }, context) => {
    if (cavern.minBar >= ambientBar + pipeLossBar) return;
    const message = `must be at least ambientBar + pipeLossBar (${ambientBar + pipeLossBar}), or the turbine cannot run`;
    context.addIssue({ code: "custom", path: ["cavern", "minBar"], message });
  });

/** A plant as a caller gives it: any key may be left out. */
export type PlantOptions = z.input<typeof plantSchema>;

/** A plant with its defaults filled in. */
export type Plant = z.output<typeof plantSchema>;
