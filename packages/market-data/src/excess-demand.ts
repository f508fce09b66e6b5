import { checkSeries, InputError } from "@penstock/numerics";

/**
 * Demand − wind − solar in each step, in MW. Wind or solar that the market lacks counts as none.
 *
 * @throws InputError when there is no demand.
 */
export function excessDemand(market: {
  readonly demandMW?: ArrayLike<number>;
  readonly windMW?: ArrayLike<number>;
  readonly solarMW?: ArrayLike<number>;
}): Float64Array {
  const { demandMW, windMW, solarMW } = market ?? {};
  if (!demandMW) throw new InputError("Excess demand needs a demand series; name its column with --demand.");
  checkSeries({ demandMW, ...(windMW && { windMW }), ...(solarMW && { solarMW }) });
  return Float64Array.from(demandMW).map((demand, t) => demand - (windMW?.[t] ?? 0) - (solarMW?.[t] ?? 0));
}
