import { type AppraisalResult, appraiseEarnings, type Earnings, type Investment } from "@penstock/appraisal";
import { InputError, parseOptions } from "@penstock/numerics";
import type { Battery, BatteryOptions } from "../battery.js";
import { batteryKeys } from "../battery-keys.js";

/**
 * Net present value, internal rate of return and payback of a store with a `finance` key, from a profit alone.
 * `appraiseSchedule` and `appraiseBacktest` add ageing, cash flows and their spread.
 *
 * @example
 * const earnings = { profit: 50, hours: 8760, basis: "a guess" };
 * appraiseInvestment({ finance: { capitalCost: 100 } }, earnings).paybackYears // 2
 */
export function appraiseInvestment(options: BatteryOptions, earnings: Earnings): AppraisalResult {
  const battery = parseOptions(batteryKeys, options);
  const appraisal = appraiseEarnings(investmentOf(battery), earnings);
  if (battery.ageing) {
    appraisal.warnings.push(
      "A profit alone tells nothing of ageing, so it is left out. Use appraiseSchedule or appraiseBacktest.",
    );
  }
  return appraisal;
}

export function investmentOf({ finance, energyMWh, chargeMW, dischargeMW }: Battery): Investment {
  if (!finance) throw new InputError("An appraisal needs the store's costs; add finance: {capitalCost: …}.");
  return { energyMWh, powerMW: Math.max(chargeMW, dischargeMW), finance };
}
