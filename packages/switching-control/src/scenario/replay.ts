// Follows a rule along a series. Between samples x is taken to move straight, so the store acts on every region that x
// crosses, but it trades only at the sample that follows, and at that sample's price.
import { clamp } from "@penstock/numerics";
import { valueAfter } from "../tank/moves.js";
import { regionFrom, type Tank } from "../tank/tank.js";
import { pointAt } from "../tank/waiting.js";
import type { Model } from "./model.js";
import type { Switching } from "./schema.js";
import type { SwitchingSeries } from "./series.js";

/** The value along the series is averaged over about this many samples. */
const VALUE_SAMPLES = 1000;

/** What a rule makes of a series, starting empty. Neither profit is discounted. */
export interface SwitchingReplay {
  readonly hours: number;
  /** At the data's own prices if the curve was fitted to them, and otherwise at the scenario's. */
  readonly profit: number;
  /** What the model expects over the same path: r ∫ w dt, less the change in the value w. */
  readonly expectedProfit: number;
}

/** @param levels Those of the tanks at the start. They are left as at the end. */
export function replayRule(
  tanks: readonly Tank[],
  { efficiency, chargeCostGrowth, slices, discountPerHour }: Switching,
  model: Pick<Model, "price" | "priceFit">,
  { hours, x, price }: SwitchingSeries,
  levels = tanks.map(() => 0),
): SwitchingReplay {
  const priceAt = (t: number): number => (model.priceFit && price ? price[t] : model.price.at(x[t]));
  const worth = (at: number): number => {
    const point = pointAt(tanks[0].fundamentals, at);
    return tanks.reduce((sum, tank, i) => sum + valueAfter(tank, levels[i], 0, point), 0);
  };
  const stride = Math.ceil(x.length / VALUE_SAMPLES);
  const replay = { hours: 0, profit: 0, expectedProfit: worth(x[0]) };
  let sampled = 0;
  for (let t = 0; t < x.length; t++) {
    let soldMWh = 0;
    tanks.forEach((tank, i) => {
      const target = levelAfter(tank, levels[i], x[Math.max(0, t - 1)], x[t]);
      soldMWh += efficiency * Math.max(0, levels[i] - target);
      for (let level = levels[i]; level < target; level++)
        soldMWh -= 1 + (chargeCostGrowth * tank.slices[level]) / slices;
      levels[i] = target;
    });
    if (t % stride === 0) sampled = worth(x[t]);
    replay.hours += hours[t];
    replay.profit += soldMWh * priceAt(t);
    replay.expectedProfit += discountPerHour * hours[t] * sampled;
  }
  replay.expectedProfit -= worth(x[x.length - 1]);
  return replay;
}

function levelAfter(tank: Tank, start: number, from: number, to: number): number {
  for (let level = start, at = from; ; ) {
    const regions = tank.levels[level];
    const i = regionFrom(regions, at);
    const region = to < at && !(regions[i]?.low.point.x <= at) ? regions[i - 1] : regions[i];
    if (!region) return level;
    const entry = clamp(at, region.low.point.x, region.high.point.x);
    if (Math.abs(entry - at) > Math.abs(to - at)) return level;
    at = entry;
    level += region.move;
  }
}
