// Made-up prices of reserves, per MW per hour. They are fitted to no real market.
import { randomLcg, randomNormal } from "d3-random";
import type { Market } from "../market.js";
import { localClock } from "../time/local-clock.js";

const BLOCK_MINUTES = 240;
/** The share of a block's deviation that the next keeps, and the size of its own. */
const MEMORY = 0.85;
const SHOCK = 0.25;

/**
 * A price for each four-hour block, around `mean`. It is dearest near `dearestHour`, by the share `swing`.
 *
 * @param seed From 0 to 1.
 */
export function reservePrices(mean: number, dearestHour: number, swing: number, seed: number) {
  return ({ startMs, zone }: Market): Float64Array => {
    const normal = randomNormal.source(randomLcg(seed))();
    const { day, minuteOfDay } = localClock(startMs, zone);
    let [last, deviation] = [Number.NaN, 0];
    return startMs.map((_, t) => {
      const block = Math.floor((day[t] * 1440 + minuteOfDay[t]) / BLOCK_MINUTES);
      if (block !== last) deviation = MEMORY * deviation + SHOCK * normal();
      last = block;
      const shape = 1 + swing * Math.cos((((block + 0.5) * BLOCK_MINUTES) / 60 - dearestHour) * (Math.PI / 12));
      return Math.round(100 * mean * shape * Math.exp(deviation)) / 100;
    });
  };
}
