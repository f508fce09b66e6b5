import { seriesSchema } from "@penstock/market-data";
import * as z from "zod";
import { amount } from "../amounts.js";

/** What shares the store's meter, and what the connection allows. */
export const siteSchema = z
  .strictObject({
    load: seriesSchema("load", "What the site draws").optional(),
    generation: seriesSchema("generation", "What its solar panels or turbines could give").optional(),
    importLimitMW: amount
      .optional()
      .meta({ description: "Most power imported, MW; none if left out", examples: [0.02] }),
    exportLimitMW: amount
      .optional()
      .meta({ description: "Most power exported, MW; none if left out", examples: [0.005] }),
    curtail: z.boolean().default(true).describe("false: generation is cut only as far as the export limit forces"),
    chargeFromGrid: z.boolean().default(true).describe("false: the store never charges while the site imports"),
    dischargeToGrid: z.boolean().default(true).describe("false: the store never discharges while the site exports"),
  })
  .meta({
    description: "Load and generation behind the store's meter, and the limits of the connection",
    examples: [{ load: "meter.csv", generation: "solar.csv", exportLimitMW: 0.005 }],
  });
