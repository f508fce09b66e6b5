// A day's prices as a level and a shape. The constants here and in the predictors were tuned on Germany 2011 to 2013,
// 2015, 2016 and 2018, Denmark 2018 to 2022, Texas 2016 and New South Wales 2019.

export const HOURS = 24;

/** Prices further than this many scales from the day's mean are drawn in, so that one spike does not shape a month. */
const LINEAR_UP_TO = 6;
/** How far a shape is measured against its own day's spread, and not the usual one. */
const OWN_SPREAD_SHARE = 0.4;
/** How far one day moves the usual spread towards its own. */
const SPREAD_GAIN = 0.1;

export interface Day {
  /** Days since 1970. */
  date: number;
  /** 1 for Monday to 7. */
  weekday: number;
  level: number;
  /** Each hour's distance from the level, in scales. */
  shape: Float64Array;
  /** The usual distance of a price from its day's level, as it stood after this day. */
  spread: number;
}

export type DayKind = "working" | "saturday" | "sunday";

export const weekdayOf = (date: number): number => ((((date + 3) % 7) + 7) % 7) + 1;

export const kindOf = (weekday: number): DayKind => (weekday < 6 ? "working" : weekday === 6 ? "saturday" : "sunday");

export function mean(values: Float64Array, from = 0, to = values.length): number {
  let sum = 0;
  for (let i = from; i < to; i++) sum += values[i];
  return sum / (to - from);
}

export const drawIn = (value: number, from: number): number => from * Math.asinh(value / from);

export function describeDay(date: number, prices: Float64Array, before: Day | undefined): Day {
  const middle = mean(prices);
  const distances = prices.map((price) => price - middle);
  // The change of level gives a scale to days of one price.
  const change = Math.abs(middle - (before?.level ?? middle));
  const own = Math.max(mean(distances.map(Math.abs)), change / 10, Math.abs(middle) / 1000, 1e-12);
  const usual = Math.max(before?.spread ?? own, own / 30);
  const scale = usual * (own / usual) ** OWN_SPREAD_SHARE;
  const scaled = distances.map((distance) => drawIn(distance / scale, LINEAR_UP_TO));
  const shift = mean(scaled);
  return {
    date,
    weekday: weekdayOf(date),
    level: middle + shift * scale,
    shape: scaled.map((value) => value - shift),
    spread: usual * Math.max(own / usual, 0.1) ** SPREAD_GAIN,
  };
}
