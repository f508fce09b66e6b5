import { readFileSync } from "node:fs";
import { readMarket, syntheticMarket } from "@penstock/market-data";
import type { MarketMaker, Settings } from "./case.js";

/** With a file, each step takes the file's price at the same time from the start. A short file is repeated. */
export async function marketMaker({ prices, price }: Settings): Promise<MarketMaker> {
  const synthetic: MarketMaker = (days, stepMinutes = 60) => syntheticMarket({ days, stepMinutes });
  if (prices === undefined) return synthetic;
  const options = { required: ["price" as const], columns: price === undefined ? {} : { price } };
  const file = await readMarket([{ name: prices, bytes: readFileSync(prices) }], options);
  const spanMs = file.hours.reduce((sum, hours) => sum + Math.round(hours * 3_600_000), 0);
  return (days, stepMinutes) => {
    const market = synthetic(days, stepMinutes);
    let row = 0;
    market.startMs.forEach((ms, t) => {
      const at = file.startMs[0] + ((ms - market.startMs[0]) % spanMs);
      if (file.startMs[row] > at) row = 0;
      while (file.startMs[row + 1] <= at) row++;
      market.price[t] = file.price[row];
    });
    return market;
  };
}
