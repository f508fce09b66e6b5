// Made-up loads and solar output for a site. They follow the local clock, and are fitted to no real meter.
import { randomLcg, randomNormal } from "d3-random";
import type { Market } from "../market.js";
import { DAY_MS, HOUR_MS } from "../time/calendar.js";
import { findZone } from "../time/zone.js";
import { SOLAR_CAPACITY_MW, startSimulation, winterness } from "./simulation.js";

/** The output of 1 MW of panels at 52° north, under the weather of the default synthetic market. */
export function solarProfile(market: Market): Float64Array {
  const sampleAt = startSimulation(1, Math.min(market.hours[0], 1));
  return meanOfEachStep(market, (wallMs) => sampleAt(wallMs).solarMW / SOLAR_CAPACITY_MW);
}

/** A home that uses about 4,500 kWh a year, in MW: a base load, and bursts at breakfast and in the evening. */
export function householdProfile(market: Market): Float64Array {
  const normal = randomNormal.source(randomLcg(0.42))();
  return meanOfEachStep(market, (wallMs) => {
    const hour = (((wallMs % DAY_MS) + DAY_MS) % DAY_MS) / HOUR_MS;
    const around = (peak: number, width: number): number => Math.exp(-(((hour - peak) / width) ** 2));
    const isWeekend = new Date(wallMs).getUTCDay() % 6 === 0;
    const dayKW = isWeekend ? 0.55 * around(11.5, 3.5) : 0.45 * around(7.3, 1.1) + 0.15 * around(13, 3);
    const activeKW = (dayKW + 0.95 * around(19, 2.4)) * (1 + 0.25 * winterness(wallMs));
    return (0.22 + activeKW * Math.exp(0.45 * normal())) / 1000;
  });
}

/** A step longer than an hour is the mean of samples within it. */
function meanOfEachStep({ startMs, hours, zone }: Market, valueAt: (wallMs: number) => number): Float64Array {
  const rules = findZone(zone);
  return startMs.map((ms, t) => {
    const samples = Math.ceil(hours[t]);
    const wallMs = ms + rules.offsetAt(ms);
    let sum = 0;
    for (let k = 0; k < samples; k++) sum += valueAt(wallMs + ((k + 0.5) * hours[t] * HOUR_MS) / samples);
    return Math.round((1e9 * sum) / samples) / 1e9;
  });
}
