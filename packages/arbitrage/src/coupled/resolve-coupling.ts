import { type LocalClock, localClock, seriesValues } from "@penstock/market-data";
import { InputError } from "@penstock/numerics";
import type { Battery } from "../battery.js";
import type { Problem } from "../problem/problem.js";
import { type Cap, type Coupling, overlapping, type Reserve, runsOf, type Span, sumOver } from "./coupling.js";

const MINUTE_MS = 60_000;
const HOUR_MS = 3_600_000;
/** 5 January 1970, in days. */
const FIRST_MONDAY = 4;

type ReserveKeys = NonNullable<Battery["reserves"]>[number];

/** Lays a store's warranty, peak charge and reserves over the market's calendar. */
export function resolveCoupling(battery: Battery, problem: Problem): Coupling {
  const { warranty: { cyclesPerDay, cyclesPerYear } = {}, tariff: { peakPerMW = 0 } = {}, reserves = [] } = battery;
  const { hours, startMs, zone } = problem;
  const cycleMWh = battery.energyMWh - battery.minMWh;
  let known: LocalClock | undefined;
  const clockFor = (key: string): LocalClock => {
    if (!startMs) throw new InputError(`${key} needs a clock. Give startMs for each step, and zone, beside hours.`);
    known ??= localClock(startMs, zone);
    return known;
  };
  const calendar = (key: string, unit: "day" | "month" | "year"): Span[] => {
    const shown = clockFor(key)[unit];
    return runsOf(hours.length, (t) => shown[t]);
  };

  const dailyCaps = (cycles: number): Cap[] =>
    calendar("warranty.cyclesPerDay", "day").map((day) => ({ ...day, mostMWh: cycles * cycleMWh }));
  const yearlyCaps = (cycles: number): Cap[] =>
    calendar("warranty.cyclesPerYear", "year").map((year) => ({
      ...year,
      mostMWh: cycles * cycleMWh * shareOfYear(problem, year),
    }));
  return {
    days: cyclesPerDay === undefined ? [] : dailyCaps(cyclesPerDay),
    years: cyclesPerYear === undefined ? [] : yearlyCaps(cyclesPerYear),
    months: peakPerMW ? calendar("tariff.peakPerMW", "month").map((month) => ({ ...month, paidMW: 0 })) : [],
    peakPerMW,
    reserves: reserves.map((reserve, k) => resolveReserve(reserve, `reserves[${k}]`, problem, clockFor)),
  };
}

/** The share of their calendar year that some steps cover. */
export function shareOfYear({ hours, startMs = hours, zone }: Problem, span: Span): number {
  const [year] = localClock([startMs[span.from]], zone).year;
  return sumOver(span, (t) => hours[t]) / ((Date.UTC(year + 1, 0) - Date.UTC(year, 0)) / HOUR_MS);
}

function resolveReserve(
  keys: ReserveKeys,
  place: string,
  problem: Problem,
  clockFor: (key: string) => LocalClock,
): Reserve {
  const { name, direction, sustainHours, calledShare, maxMW = Infinity, blockHours } = keys;
  const count = problem.hours.length;
  const block = blockHours ? blocksOn(clockFor(`${place}.blockHours`), keys) : Int32Array.from(problem.hours.keys());
  const price = seriesValues(keys.price, count, `${place}.price`).slice();
  if (keys.pricePer === "block") {
    for (const { from, to } of runsOf(count, (t) => block[t])) {
      const length = wholeBlockHours(keys, problem, from);
      for (let t = from; t < to; t++) price[t] /= length;
    }
  }
  return { name, up: direction !== "down", down: direction !== "up", price, block, sustainHours, calledShare, maxMW };
}

function blocksOn({ day, minuteOfDay }: LocalClock, { blockStart, blockHours = 1 }: ReserveKeys): Int32Array {
  const [hour, minute] = blockStart.split(":").map(Number);
  const firstMinute = FIRST_MONDAY * 1440 + hour * 60 + minute;
  return day.map((today, t) => Math.floor((today * 1440 + minuteOfDay[t] - firstMinute) / (60 * blockHours) + 1e-9));
}

/** The length of the block that holds step `t`, with any clock change, though the run may cover only part of it. */
function wholeBlockHours(keys: ReserveKeys, { hours, startMs = hours, zone }: Problem, t: number): number {
  const reach = Math.ceil(60 * ((keys.blockHours as number) + 1));
  const minutes = new Float64Array(2 * reach + 1).map((_, i) => startMs[t] + (i - reach) * MINUTE_MS);
  const block = blocksOn(localClock(minutes, zone), keys);
  const [{ from, to }] = overlapping(
    runsOf(minutes.length, (i) => block[i]),
    { from: reach, to: reach + 1 },
  );
  return (to - from) / 60;
}
