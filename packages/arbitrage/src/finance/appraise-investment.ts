import { type AppraisalResult, appraiseEarnings, type Earnings } from "@penstock/appraisal";
import { InputError, parseOptions } from "@penstock/numerics";
import { type BatteryOptions, batterySchema } from "../battery.js";

/**
 * Net present value, internal rate of return and payback of a store with a `finance` key, supposing that every year of
 * its life earns as the given period did.
 *
 * @example
 * const earnings = { profit: 50, hours: 8760, basis: "a guess" };
 * appraiseInvestment({ finance: { capitalCost: 100 } }, earnings).paybackYears // 2
 */
export function appraiseInvestment(options: BatteryOptions, earnings: Earnings): AppraisalResult {
  const { finance, energyMWh, chargeMW, dischargeMW } = parseOptions(batterySchema, options);
  if (!finance) throw new InputError("An appraisal needs the store's costs; add finance: {capitalCost: …}.");
  return appraiseEarnings({ energyMWh, powerMW: Math.max(chargeMW, dischargeMW), finance }, earnings);
}
