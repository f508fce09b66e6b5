import { InfeasibleError } from "@penstock/numerics";
import type { Problem } from "./problem.js";
import { Leak } from "./step/leak.js";

/** Relative. A level that is just within reach must not be refused because of rounding. */
const SLACK = 1e-11;

/** @throws InfeasibleError if the battery's power limits keep it from a fixed final level. */
export function checkReach({ hours, battery, limits, endMWh }: Problem): void {
  if (endMWh === undefined) return;
  const leak = new Leak(battery.leakPerHour);
  let least = battery.startMWh;
  let most = battery.startMWh;
  for (let t = 0; t < hours.length; t++) {
    leak.over(hours[t]);
    least = Math.max(leak.kept * least - leak.gainHours * limits.dischargeMW, 0);
    most = Math.min(leak.kept * most + leak.gainHours * limits.chargeMW, battery.energyMWh);
  }
  const isTooHigh = endMWh > most * (1 + SLACK);
  if (!isTooHigh && endMWh >= least - SLACK * battery.startMWh) return;
  const [from, to] = [least, most].map((level) => Number(level.toPrecision(12)));
  throw new InfeasibleError(
    `The battery cannot end at ${endMWh} MWh: its power limits allow ${from} to ${to} MWh. ` +
      `Set end.levelMWh within that range, or raise limits.${isTooHigh ? "chargeMW" : "dischargeMW"}.`,
  );
}
