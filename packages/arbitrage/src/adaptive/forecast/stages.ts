import type { Battery } from "../../battery.js";

/** A stretch of the future that is forecast and planned as one: the `slots` slots that end `end` slots from now. */
export interface Stage {
  readonly end: number;
  readonly slots: number;
}

/**
 * The coming day in stages, from single slots up to hours. A store that takes over ten hours to fill or to empty also
 * gets a second day, in stages of two hours.
 */
export function stagesFor(battery: Battery, perHour: number): Stage[] {
  const isSlow = battery.energyMWh - battery.minMWh > 10 * Math.min(battery.chargeMW, battery.dischargeMW);
  const stages: Stage[] = [];
  for (let end = 0; end < (isSlow ? 48 : 24) * perHour; ) {
    const hours = end < perHour ? 0.25 : end < 3 * perHour ? 0.5 : end < 24 * perHour ? 1 : 2;
    const slots = end < 3 ? 1 : Math.max(1, Math.floor(hours * perHour));
    end += slots;
    stages.push({ end, slots });
  }
  return stages;
}
