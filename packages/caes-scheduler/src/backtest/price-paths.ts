// One forecast makes the next days look surer than they are, so a plan on it alone keeps too little air for a dear day and
// too little room for a cheap one. These paths are the forecast, plus and minus the errors of recent forecasts.
import type { TradingRound } from "@penstock/forecast";
import type { Trial } from "./trial.js";

/** How many forecasts lend their errors. Tuned. */
const ERRORS = 4;
/** A plan for one path foresees all of it, which overstates what a spread is worth, so errors are shrunk. Tuned. */
const ERROR_SHARE = 0.75;

/** Paths for the steps from `round.known` to its horizon, given their forecast. Call it with rounds in order of time. */
export type PricePaths = (round: TradingRound, forecast: Float64Array) => Float64Array[];

/** Until the prices of an earlier forecast are all known, the only path is the forecast. */
export function pricePaths({ startMs, price }: Trial["shown"]): PricePaths {
  let earlier: { round: TradingRound; forecast: Float64Array }[] = [];
  return (round, forecast) => {
    const { known } = round;
    const settled = earlier.filter((old) => old.round.horizon <= known).slice(-ERRORS);
    earlier = [...settled, ...earlier.filter((old) => old.round.horizon > known), { round, forecast }];
    if (settled.length === 0 || forecast.length === 0) return [forecast];
    return settled.flatMap((old) => {
      const ageMs = startMs[known] - startMs[old.round.known];
      let then = old.round.known;
      const errors = forecast.map((_, k) => {
        while (then + 1 < old.round.horizon && startMs[then + 1] + ageMs <= startMs[known + k]) then++;
        return price[then] - old.forecast[then - old.round.known];
      });
      return [1, -1].map((sign) => forecast.map((expected, k) => expected + sign * ERROR_SHARE * errors[k]));
    });
  };
}
