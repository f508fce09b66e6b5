import { type LocalClock, localClock } from "@penstock/market-data";
import { checkSeries, InputError, type PriceSeries } from "@penstock/numerics";
import * as z from "zod";

export const periodSchema = z.enum(["day", "week", "month", "year"]).default("month");

/** The calendar period over which prices are averaged. Weeks begin on Monday. */
export type CalibrationPeriod = z.output<typeof periodSchema>;

/** Prices with their instants. A jump in `startMs` is a gap. */
export interface DatedPrices extends PriceSeries {
  /** The start of each step, in milliseconds since 1970 UTC. */
  readonly startMs: ArrayLike<number>;
  /** The IANA zone whose calendar divides the periods. Default "UTC". */
  readonly zone?: string;
}

export interface PeriodMean {
  /** Consecutive periods have consecutive numbers. */
  index: number;
  startMs: number;
  price: number;
}

export const PERIODS_PER_YEAR: Record<CalibrationPeriod, number> = {
  day: 365.25,
  week: 365.25 / 7,
  month: 12,
  year: 1,
};

/** A period is whole if its steps' hours are within this share of its length, which allows for clock changes. */
const SLACK = 0.1;

/** The time-weighted mean of each whole period, and the number of other periods that have some prices. */
export function periodMeans(series: DatedPrices, period: CalibrationPeriod): { means: PeriodMean[]; leftOut: number } {
  const { hours, price, startMs, zone = "UTC" } = series ?? {};
  const count = checkSeries({ hours, price, startMs });
  const clock = localClock(startMs, zone);
  const means: PeriodMean[] = [];
  let leftOut = 0;
  for (let t = 0; t < count; ) {
    const [first, index] = [t, indexOf(period, clock, t)];
    let [sum, covered] = [0, 0];
    for (; t < count && indexOf(period, clock, t) === index; t++) {
      if (startMs[t] <= startMs[t - 1]) {
        throw new InputError(`startMs[${t}] is not after the step before it; sort the steps and drop repeats.`);
      }
      sum += hours[t] * price[t];
      covered += hours[t];
    }
    const isWhole = Math.abs(covered / (24 * daysIn(period, clock, first)) - 1) <= SLACK;
    if (isWhole) means.push({ index, startMs: startMs[first], price: sum / covered });
    else leftOut++;
  }
  return { means, leftOut };
}

function indexOf(period: CalibrationPeriod, clock: LocalClock, t: number): number {
  if (period === "month") return 12 * clock.year[t] + clock.month[t];
  // Day 0 was a Thursday.
  return period === "week" ? Math.floor((clock.day[t] + 3) / 7) : clock[period][t];
}

function daysIn(period: CalibrationPeriod, { year, month }: LocalClock, t: number): number {
  if (period === "month") return new Date(Date.UTC(year[t], month[t], 0)).getUTCDate();
  return PERIODS_PER_YEAR.day / PERIODS_PER_YEAR[period];
}
