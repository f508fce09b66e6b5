// A made-up power system. Its constants were tuned by eye to the scale of Great Britain's demand and of its embedded
// wind and solar; they are not fitted to any market.
import { randomLcg, randomNormal } from "d3-random";
import { DAY_MS, HOUR_MS } from "../time/calendar.js";

const YEAR_MS = 365.2425 * DAY_MS;
const LATITUDE = (52 * Math.PI) / 180;
const TILT = (23.44 * Math.PI) / 180;

export const SOLAR_CAPACITY_MW = 12500;

/** The state of the system at one instant. */
export interface Sample {
  price: number;
  demandMW: number;
  windMW: number;
  solarMW: number;
}

/** Returns a function that moves the system on by `hours` and samples it at the instant `ms`. */
export function startSimulation(seed: number, hours: number): (ms: number) => Sample {
  const uniform = randomLcg(seed);
  // Neighbouring seeds start a linear congruential generator at neighbouring values.
  for (let i = 0; i < 8; i++) uniform();
  const normal = randomNormal.source(uniform)();
  /** An Ornstein–Uhlenbeck process of unit variance, stepped exactly. */
  const drifting = (memoryHours: number): (() => number) => {
    const kept = Math.exp(-hours / memoryHours);
    const fresh = Math.sqrt(1 - kept * kept);
    let level = normal();
    return () => {
      level = kept * level + fresh * normal();
      return level;
    };
  };
  const [cold, breeze, cloud, fuel, bidding, jitter] = [120, 40, 20, 1000, 5, 0.25].map(drifting);
  const spikeKept = Math.exp(-hours / 1.2);
  let spike = 0;

  return (ms) => {
    const hour = (((ms % DAY_MS) + DAY_MS) % DAY_MS) / HOUR_MS;
    const winter = winterness(ms);
    const demandMW = usualDemandMW(ms, hour, winter) * (1 + 0.04 * cold());
    const windMW = 6000 * logistic(-1 + 0.4 * winter + 1.1 * breeze());
    const solarMW = SOLAR_CAPACITY_MW * sunHeight(ms, hour) * (0.15 + 0.85 * logistic(0.2 + cloud()));
    const excessGW = (demandMW - windMW - solarMW) / 1000;
    spike *= spikeKept;
    if (uniform() < hours * (0.0005 + 0.03 * logistic((excessGW - 34) / 2))) spike += 150 * Math.exp(0.7 * normal());
    const price = meritOrder(excessGW + 1.3 * bidding()) * Math.exp(0.12 * fuel()) + 3 * jitter() + spike;
    return { price, demandMW, windMW, solarMW };
  };
}

/** 1 in the middle of January, and −1 in the middle of July. */
export function winterness(ms: number): number {
  return Math.cos((2 * Math.PI * (ms - 15 * DAY_MS)) / YEAR_MS);
}

/** A working-day plateau, a morning shoulder and an evening peak that comes earlier and higher in winter. */
function usualDemandMW(ms: number, hour: number, winter: number): number {
  const isWeekend = new Date(ms).getUTCDay() % 6 === 0;
  const awake = logistic((hour - 6.3) / 0.8) * logistic((22 - hour) / 0.9);
  const morning = Math.exp(-(((hour - 8) / 1.6) ** 2));
  const evening = Math.exp(-(((hour - 18.3 + 0.8 * winter) / 1.9) ** 2));
  const working = isWeekend ? 0.62 : 1;
  return (
    20500 +
    2800 * winter +
    working * (awake * (8200 + 2000 * winter) + 1500 * morning) +
    evening * (3800 + 1400 * winter)
  );
}

/** The sine of the sun's elevation, or 0 at night. */
function sunHeight(ms: number, hour: number): number {
  const declination = -TILT * Math.cos((2 * Math.PI * (ms + 10 * DAY_MS)) / YEAR_MS);
  const turn = Math.cos((Math.PI * (hour - 12)) / 12);
  return Math.max(0, Math.sin(LATITUDE) * Math.sin(declination) + Math.cos(LATITUDE) * Math.cos(declination) * turn);
}

/** Price per MWh: negative under a glut, gentle through the middle, steep when plant runs short. */
function meritOrder(excessGW: number): number {
  return 68 + 2.6 * (excessGW - 23) - 75 * logistic((13.5 - excessGW) / 1.3) + 70 * logistic((excessGW - 37) / 2);
}

function logistic(x: number): number {
  return 1 / (1 + Math.exp(-x));
}
