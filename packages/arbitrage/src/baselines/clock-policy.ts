// A fixed pattern earns, over the history, what it earns at the history's mean price for each time of day. So the best
// pattern is the exact schedule for one mean day that ends on the level it began with. That schedule's profit is
// concave in the level (or nearly so, at negative mean prices), and a search finds the best one.
import { slotMinutesFor, slotsOfStep } from "@penstock/forecast";
import { findMinimum, InfeasibleError, modulo, parseOptions } from "@penstock/numerics";
import type { Battery, BatteryOptions } from "../battery.js";
import { batteryKeys } from "../battery-keys.js";
import { checkHistory, checkObservation, MINUTES_PER_DAY } from "../policy/market-series.js";
import type { MarketSeries, Observation, Policy } from "../policy/policy.js";
import { checkLevel, powerToward } from "../policy/store-step.js";
import { type BatterySchedule, scheduleBattery } from "../schedule/schedule-battery.js";
import { bareStore, baselineStore } from "../trading/store-series.js";

/** A policy that does the same every day, whatever the price. */
export interface ClockPolicy extends Policy {
  readonly kind: "clock";
  readonly battery: Battery;
  /** The IANA zone of the market's clock. */
  readonly zone: string;
  /** The level to aim for at the end of each of the day's equal slots, from midnight. */
  readonly targetsMWh: readonly number[];
}

/** Fits the `clock` policy: the fixed daily pattern that would have earned most over the history. */
export function fitClockPolicy(options: BatteryOptions, history: MarketSeries): ClockPolicy {
  const store = parseOptions(batteryKeys, options);
  const battery = bareStore(store);
  checkHistory(history);
  const price = meanDay(history);
  const day = { price, hours: price.map(() => 24 / price.length) };
  const cycleFrom = (startMWh: number): BatterySchedule | undefined => {
    try {
      return scheduleBattery({ ...battery, startMWh, end: "start" }, day);
    } catch (error) {
      // Self-discharge may outrun the charger at this level.
      if (error instanceof InfeasibleError) return undefined;
      throw error;
    }
  };
  const loss = (startMWh: number): number => -(cycleFrom(startMWh)?.profit ?? -Infinity);
  const { minMWh, energyMWh } = battery;
  const highest = Math.max(minMWh, Math.min(energyMWh, sustainableMWh(battery, day.hours[0])));
  const inside = highest > minMWh ? findMinimum(loss, minMWh, highest, 1e-9 * energyMWh).x : minMWh;
  const least = Math.min(loss(inside), loss(minMWh));
  // Among equal patterns, the nearest to the level that the test must end on needs the least energy bought and sold.
  const { end } = battery;
  let wanted = end === "free" ? minMWh : typeof end === "object" && "levelMWh" in end ? end.levelMWh : battery.startMWh;
  const isEqual = (level: number): boolean => loss(level) <= least + 1e-9 * Math.abs(least);
  let startMWh = isEqual(wanted) ? wanted : isEqual(minMWh) ? minMWh : inside;
  while (end !== "free" && Math.abs(wanted - startMWh) > 1e-6 * energyMWh) {
    const middle = (wanted + startMWh) / 2;
    if (isEqual(middle)) startMWh = middle;
    else wanted = middle;
  }
  const targetsMWh = Array.from(cycleFrom(startMWh)?.steps.levelMWh ?? price.map(() => minMWh));
  return clockPolicy(baselineStore(store), history.zone ?? "UTC", targetsMWh);
}

export function clockPolicy(battery: Battery, zone: string, targetsMWh: readonly number[]): ClockPolicy {
  const slots = targetsMWh.length;
  const decide = (now: Observation, levelMWh: number): number => {
    checkLevel(battery, levelMWh);
    checkObservation(now, -Infinity);
    const [, last] = slotsOfStep(now.startMs, now.hours, zone, MINUTES_PER_DAY / slots);
    return powerToward(battery, levelMWh, now.hours, targetsMWh[modulo(last, slots)]);
  };
  return { kind: "clock", battery, zone, targetsMWh, decide };
}

/** The highest level that charging at full power can hold. */
function sustainableMWh({ chargeMW, chargeEfficiency, selfDischargePerHour }: Battery, hours: number): number {
  const lost = 1 - (1 - selfDischargePerHour) ** hours;
  return lost > 0 ? (chargeMW * chargeEfficiency * hours) / lost : Infinity;
}

/** The mean price in each slot of the day. A slot that the history never covers takes the overall mean. */
function meanDay({ startMs, hours, price, zone = "UTC" }: MarketSeries): Float64Array {
  const slotMinutes = slotMinutesFor(hours[hours.length - 1]);
  const slots = MINUTES_PER_DAY / slotMinutes;
  const [sums, weights] = [new Float64Array(slots), new Float64Array(slots)];
  for (let t = 0; t < price.length; t++) {
    const [first, last] = slotsOfStep(startMs[t], hours[t], zone, slotMinutes);
    const weight = hours[t] / (last - first + 1);
    for (let slot = first; slot <= last; slot++) {
      sums[modulo(slot, slots)] += weight * price[t];
      weights[modulo(slot, slots)] += weight;
    }
  }
  const total = (values: Float64Array): number => values.reduce((sum, value) => sum + value);
  return sums.map((sum, slot) => (weights[slot] > 0 ? sum / weights[slot] : total(sums) / total(weights)));
}
