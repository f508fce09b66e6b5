// What the site pays for imports and earns for exports: share × market price + perMWh, on each side.
import { seriesSchema, seriesValues } from "@penstock/market-data";
import { defaultKey, numberIn, optionalKey } from "@penstock/numerics";
import * as z from "zod/mini";
import { amount, signedAmount } from "../amounts.js";
import { checkPeriod, periodKeys, periodTest, type Timetable } from "./period.js";

const periodSchema = z
  .strictObject({ ...periodKeys, perMWh: optionalKey(signedAmount, "Replaces perMWh in this period") })
  .check(
    z.superRefine(checkPeriod),
    z.refine(({ perMWh }) => perMWh !== undefined, "needs its price, as perMWh or perKWh"),
  );

const sideSchema = z.strictObject({
  price: z.optional(seriesSchema("price", "Prices to use in place of the market's")),
  share: defaultKey(
    numberIn(-1000, 1000),
    1,
    "Multiplies the market price, as 1.2 does for 20% tax; 0 for a fixed tariff",
  ),
  perMWh: defaultKey(signedAmount, 0, "Added to that, in whole units of money per MWh"),
  periods: optionalKey(z.array(periodSchema), "Times with another perMWh; the first that matches holds", [
    { from: "22:00", to: "06:00", perMWh: 140 },
  ]),
});

export const tariffSchema = z
  .strictObject({
    import: optionalKey(sideSchema, "The price paid; the market's if left out"),
    export: optionalKey(sideSchema, "The price earned; the market's if left out"),
    peakPerMW: optionalKey(amount, "Charge per MW of each calendar month's highest import"),
  })
  .check(
    z.meta({
      description: "Separate prices for imports and exports",
      examples: [{ import: { share: 1.25, perMWh: 120 }, export: { perMWh: -5 } }],
    }),
  );

export type TariffSide = z.output<typeof sideSchema>;

/** Whether a side of a tariff needs the market's prices. */
export function followsMarket(side: TariffSide | undefined): boolean {
  return side === undefined || (side.share !== 0 && side.price === undefined);
}

/** One side's price in each step. */
export function tariffPrices(
  side: TariffSide | undefined,
  key: string,
  market: Float64Array,
  timetable: (key: string) => Timetable,
): Float64Array {
  if (!side) return market;
  const { share, perMWh, periods = [] } = side;
  const base = side.price === undefined ? market : seriesValues(side.price, market.length, `${key}.price`);
  const prices = new Float64Array(base.length).fill(perMWh);
  for (const period of periods.toReversed()) {
    const holds = periodTest(period, timetable(`${key}.periods`));
    for (let t = 0; t < prices.length; t++) if (holds(t)) prices[t] = period.perMWh ?? perMWh;
  }
  for (let t = 0; t < prices.length; t++) prices[t] += share * base[t];
  return prices;
}
