import { localClock } from "@penstock/market-data";
import { twinOf, twinValue } from "@penstock/numerics";
import type { Problem } from "./problem.js";

/** Whether a store's owner thinks in kW and kWh. */
export function isSmallStore({ energyMWh }: { readonly energyMWh: number }): boolean {
  return energyMWh < 0.5;
}

/** How messages name amounts and keys, all given in mega units. */
interface Words {
  /** "5" */
  amount(value: number): string;
  /** "5 kW" */
  power(valueMW: number): string;
  /** "5 kWh" */
  energy(valueMWh: number): string;
  /** "chargeKW" */
  key(name: string): string;
  /** "chargeKW (5)" */
  limit(name: string, value: number): string;
}

export function wordsFor(store: { readonly energyMWh: number }): Words {
  const isSmall = isSmallStore(store);
  const amount = (value: number): string => String(Number((isSmall ? twinValue("MW", value) : value).toPrecision(6)));
  const key = (name: string): string => (isSmall && twinOf(name)) || name;
  return {
    amount,
    key,
    power: (value) => `${amount(value)} ${isSmall ? "kW" : "MW"}`,
    energy: (value) => `${amount(value)} ${isSmall ? "kWh" : "MWh"}`,
    limit: (name, value) => `${key(name)} (${amount(value)})`,
  };
}

/** "in the step from 2024-03-01 17:00 (Europe/Berlin)" */
export function timeOf({ startMs, zone }: Problem, t: number): string {
  if (!startMs) return `in step ${t + 1}`;
  const { day, minuteOfDay } = localClock([startMs[t]], zone);
  const wall = new Date((day[0] * 1440 + minuteOfDay[0]) * 60_000).toISOString();
  return `in the step from ${wall.slice(0, 10)} ${wall.slice(11, 16)} (${zone})`;
}
