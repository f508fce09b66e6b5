import { clamp, InputError } from "@penstock/numerics";
import type { Battery } from "../battery.js";
import { levelResolution } from "../schedule/rounding.js";

/** What self-discharge leaves of a level after some hours, MWh. */
export function levelKept(battery: Battery, levelMWh: number, hours: number): number {
  return battery.selfDischargePerHour === 0 ? levelMWh : levelMWh * (1 - battery.selfDischargePerHour) ** hours;
}

/** The level at the end of a step at a given power, MWh. */
export function levelAfter(battery: Battery, levelMWh: number, hours: number, powerMW: number): number {
  const released = powerMW > 0 ? powerMW / battery.dischargeEfficiency : powerMW * battery.chargeEfficiency;
  return levelKept(battery, levelMWh, hours) - released * hours;
}

/** The power that ends a step as near to `targetMWh` as the store's limits allow, MW. */
export function powerToward(battery: Battery, levelMWh: number, hours: number, targetMWh: number): number {
  const fall = levelKept(battery, levelMWh, hours) - clamp(targetMWh, battery.minMWh, battery.energyMWh);
  // Rounding is removed from idle and from full power.
  const rounding = levelResolution(battery);
  if (Math.abs(fall) <= rounding) return 0;
  const mostMW = fall > 0 ? battery.dischargeMW : -battery.chargeMW;
  const mostFall = (fall > 0 ? mostMW / battery.dischargeEfficiency : mostMW * battery.chargeEfficiency) * hours;
  return Math.abs(fall) >= Math.abs(mostFall) - rounding ? mostMW + 0 : (mostMW * fall) / mostFall;
}

/** Refuses a level that the store cannot hold. One below `minMWh` is allowed, since self-discharge can lead there. */
export function checkLevel(battery: Battery, levelMWh: number): void {
  if (typeof levelMWh === "number" && levelMWh >= 0 && levelMWh <= battery.energyMWh * (1 + 1e-9)) return;
  throw new InputError(`The level must lie between 0 and energyMWh (${battery.energyMWh}), but is ${levelMWh}.`);
}
