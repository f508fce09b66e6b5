import * as z from "zod";

/** The largest power, energy, cost or weight. The world uses about 3e10 MWh of electricity a year. */
const LARGEST = 1e12;

const amount = z.number().min(0).max(LARGEST);

type Amount = z.ZodDefault<z.ZodNumber>;
type ControlCost = z.ZodPrefault<z.ZodObject<{ money: Amount; emissions: Amount }, z.core.$strict>>;

function controlCost(control: string, unit: string, money: number, emissions = 0): ControlCost {
  return z
    .strictObject({
      money: amount.default(money).describe(`Money per hour, per ${unit} squared`),
      emissions: amount.default(emissions).describe(`Emissions per hour, per ${unit} squared`),
    })
    .prefault({})
    .describe(`Cost of ${control}`);
}

function powerLimit(description: string, example: number): z.ZodOptional<z.ZodNumber> {
  return amount.optional().meta({ description: `${description}, MW; unlimited if left out`, examples: [example] });
}

/** A grid scenario. Every key has a default, so `{}` is valid. */
export const gridSchema = z
  .strictObject({
    kind: z.literal("grid").default("grid").describe("Wind, solar, gas and a battery against demand"),
    fleet: z
      .strictObject({
        wind: amount.default(8).describe("Multiplies the data's wind"),
        solar: amount.default(2).describe("Multiplies the data's solar"),
      })
      .prefault({})
      .describe("Size of the fleet, relative to the one in the data"),
    weights: z
      .strictObject({
        money: amount.default(1).describe("Weight of money (α)"),
        emissions: amount.default(0.5).describe("Weight of emissions (β)"),
        balance: amount.default(0.05).describe("Cost per hour, per MW squared, of missing demand plus margin (γ)"),
      })
      .prefault({})
      .describe("How the three aims add up to one cost"),
    marginMW: z.number().min(-LARGEST).max(LARGEST).default(500).describe("Supply aimed for above demand, MW (δ)"),
    battery: z
      .strictObject({
        energyMWh: amount.default(60000).describe("Capacity, MWh; 0 for no battery"),
        startMWh: amount.default(30000).describe("Level at the start, MWh"),
        leakPerHour: amount.max(1e6).default(0.002).describe("Rate of exponential self-discharge, per hour (ε)"),
      })
      .prefault({})
      .describe("The store"),
    costs: z
      .strictObject({
        charge: controlCost("charging", "MW", 0.00005),
        discharge: controlCost("discharging", "MW", 0.00005),
        gas: controlCost("gas", "MW", 0.0006, 0.0008),
        wind: controlCost("wind, whose control is the share used, 0 to 1", "share", 2000),
        solar: controlCost("solar, whose control is the share used, 0 to 1", "share", 2000),
      })
      .prefault({})
      .describe("Costs per control squared, per hour"),
    limits: z
      .strictObject({
        chargeMW: powerLimit("Most charging power", 10000),
        dischargeMW: powerLimit("Most discharging power", 10000),
        gasMW: powerLimit("Most gas power", 30000),
      })
      .prefault({})
      .describe("Power limits"),
    end: z
      .union([z.enum(["free", "start"]), z.strictObject({ levelMWh: amount.describe("Level at the end, MWh") })], {
        error: 'must be "free", "start" or {levelMWh: a number}',
      })
      .default("free")
      .describe("The battery's final level: free, start, or {levelMWh: 30000}"),
  })
  .superRefine(({ battery, end }, context) => {
    const message = `must not exceed battery.energyMWh (${battery.energyMWh})`;
    if (battery.startMWh > battery.energyMWh) {
      context.addIssue({ code: "custom", path: ["battery", "startMWh"], message });
    }
    if (typeof end === "object" && end.levelMWh > battery.energyMWh) {
      context.addIssue({ code: "custom", path: ["end", "levelMWh"], message });
    }
  });

/** What `dispatchGrid` accepts: a grid scenario with any keys left out. */
export type GridOptions = z.input<typeof gridSchema>;

/** A grid scenario with every default filled in. */
export type Grid = z.output<typeof gridSchema>;
