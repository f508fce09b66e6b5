import { ageingSchema, financeSchema } from "@penstock/appraisal";
import { tradingSchema } from "@penstock/forecast";
import { defaultKey, numberIn, optionalKey, withKiloTwins } from "@penstock/numerics";
import * as z from "zod/mini";
import { amount, LARGEST, signedAmount } from "./amounts.js";
import { reservesSchema, timeLimitSchema, warrantySchema } from "./coupled/keys.js";
import { siteSchema } from "./site/site.js";
import { tariffSchema } from "./site/tariff.js";
import { windowsSchema } from "./site/windows.js";

const efficiency = numberIn(0.001, 1);

const endSchema = z.union(
  [
    z.enum(["free", "start"]),
    z.strictObject({ levelMWh: amount.check(z.describe("The level to end on, MWh")) }),
    z.strictObject({
      valuePerMWh: signedAmount.check(z.describe("What each MWh left in the store is worth")),
    }),
  ],
  { error: "must be free, start, {levelMWh: 1} or {valuePerMWh: 50}" },
);

const statedKeys = withKiloTwins(
  z.strictObject({
    kind: defaultKey(z.literal("battery"), "battery", "Any store with constant efficiencies, pumped hydro included"),
    chargeMW: defaultKey(amount, 1, "Most power drawn, at the grid connection, MW"),
    dischargeMW: defaultKey(amount, 1, "Most power delivered, at the grid connection, MW"),
    energyMWh: defaultKey(numberIn(1e-9, LARGEST), 2, "Highest level, MWh"),
    minMWh: defaultKey(amount, 0, "Lowest level, MWh"),
    chargeEfficiency: defaultKey(efficiency, 0.95, "Share of the energy drawn that is stored, up to 1"),
    dischargeEfficiency: defaultKey(efficiency, 0.95, "Share of the energy released that is delivered, up to 1"),
    selfDischargePerHour: defaultKey(z.number().check(z.gte(0), z.lt(1)), 0, "Share of the level lost each hour"),
    wearCostPerMWh: defaultKey(amount, 0, "Cost of wear per MWh delivered"),
    startMWh: optionalKey(amount, "Level before the first step, MWh; minMWh if left out"),
    end: defaultKey(endSchema, "free", "Final level: free, start, {levelMWh: 1} or {valuePerMWh: 50}"),
    site: z.optional(siteSchema),
    tariff: z.optional(tariffSchema),
    priceImpactPerMW: optionalKey(
      amount,
      "How far the price of a megawatt-hour falls for each MW exported, and rises for each MW imported",
      0.02,
    ),
    windows: z.optional(windowsSchema),
    ageing: optionalKey(ageingSchema, "How capacity fades over the years of finance", {
      calendarPerYear: 0.01,
      cycleLife: 5000,
      lossAtCycleLife: 0.2,
      depthExponent: 1,
      endOfLife: 0.7,
    }),
    warranty: z.optional(warrantySchema),
    reserves: z.optional(reservesSchema),
    timeLimitSeconds: z.optional(timeLimitSchema),
    trading: optionalKey(
      tradingSchema,
      "For backtest and advise: when prices become known, and when the store must fix its power",
      { timing: "published", at: "13:00" },
    ),
    finance: optionalKey(financeSchema, "The store's costs, for net present value, rate of return and payback", {
      capitalCost: 500000,
      yearlyCost: 8000,
      years: 15,
      discountRate: 0.08,
    }),
  }),
);

/** A store with constant efficiencies. The package exports it with all of zod's methods, as `batterySchema`. */
export const batteryKeys = z
  .pipe(
    statedKeys,
    z.transform(({ startMWh, ...battery }: z.output<typeof statedKeys>) => ({
      ...battery,
      startMWh: startMWh ?? battery.minMWh,
    })),
  )
  .check(
    z.superRefine(({ energyMWh, minMWh, startMWh, end, windows = [] }, context) => {
      const refuse = (path: PropertyKey[], message: string): void =>
        context.addIssue({ code: "custom", path, message });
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
    }),
  );
