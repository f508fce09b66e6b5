import { seriesSchema } from "@penstock/market-data";
import { defaultKey, optionalKey } from "@penstock/numerics";
import * as z from "zod/mini";
import { amount } from "../amounts.js";

/** What shares the store's meter, and what the connection allows. */
export const siteSchema = z
  .strictObject({
    load: z.optional(seriesSchema("load", "What the site draws")),
    generation: z.optional(seriesSchema("generation", "What its solar panels or turbines could give")),
    importLimitMW: optionalKey(amount, "Most power imported, MW; none if left out", 0.02),
    exportLimitMW: optionalKey(amount, "Most power exported, MW; none if left out", 0.005),
    curtail: defaultKey(z.boolean(), true, "false: generation is cut only as far as the export limit forces"),
    chargeFromGrid: defaultKey(z.boolean(), true, "false: the store never charges while the site imports"),
    dischargeToGrid: defaultKey(z.boolean(), true, "false: the store never discharges while the site exports"),
  })
  .check(
    z.meta({
      description: "Load and generation behind the store's meter, and the limits of the connection",
      examples: [{ load: "meter.csv", generation: "solar.csv", exportLimitMW: 0.005 }],
    }),
  );
