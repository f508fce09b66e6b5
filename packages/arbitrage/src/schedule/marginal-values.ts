import type { PriceSeries } from "@penstock/numerics";
import type { Battery } from "../battery.js";
import { levelSlack, StepTerms } from "./step-terms.js";

/**
 * What one more MWh in the store after each step of an optimal plan would add. Where the rest of the plan has no room
 * for more, it is what one less would cost.
 *
 * A little extra energy is carried forward, while the store has room, to the step that pays most for it: one that
 * can charge less or discharge more. A shortfall is carried likewise to the step that makes it up most cheaply.
 */
export function marginalValues(battery: Battery, { hours, price }: PriceSeries, levelMWh: Float64Array): Float64Array {
  const { end, minMWh, energyMWh, startMWh } = battery;
  const slack = levelSlack(battery);
  const terms = new StepTerms(battery);
  const values = new Float64Array(levelMWh.length);

  const endWorth = end === "free" ? 0 : end !== "start" && "valuePerMWh" in end ? end.valuePerMWh : null;
  let more = endWorth ?? -Infinity;
  let less = endWorth ?? Infinity;
  // The steps from here on can change neither way, as the last cannot when the final level is fixed.
  let rigidFrom = values.length;
  for (let t = values.length - 1; t >= 0; t--) {
    if (levelMWh[t] > energyMWh - slack) more = -Infinity;
    if (levelMWh[t] < minMWh + slack) less = Infinity;
    if (more > -Infinity) values[t] = more;
    else if (less < Infinity) values[t] = less;
    else if (rigidFrom === t + 1) rigidFrom = t;

    const { kept, rise, fall, buy, sell } = terms.moveTo(hours[t], price[t]);
    const move = levelMWh[t] - kept * (t > 0 ? levelMWh[t - 1] : startMWh);
    if (move > slack) more = Math.max(more, buy);
    else if (move > slack - fall) more = Math.max(more, sell);
    if (move < -slack) less = Math.min(less, sell);
    else if (move < rise - slack) less = Math.min(less, buy);
    more *= kept;
    less *= kept;
  }
  return rigidFrom > 0 ? values.fill(values[rigidFrom - 1], rigidFrom) : values;
}
