// Forecasts of whole days, as an auction's bidder needs them. A model of hourly prices does the work; this file lays
// steps of any length on the hours of the market's clock, and back.
import { type LocalClock, localClock } from "@penstock/market-data";
import { checkSeries, clamp, InputError } from "@penstock/numerics";
import type { ClockSteps } from "../trading/timetable.js";
import { drawIn, HOURS, mean } from "./day.js";
import { DayModel } from "./day-model.js";

/** The weight that a day keeps, from one day to the next, in the pattern within each hour. */
const PATTERN_KEPT = 0.93;
/** The hours in which the last known step's surprise falls to 1/e, where a day is known only in part. */
const SURPRISE_HOURS = 6;

/** Forecasts one series of prices, of energy or of a reserve, from its own past. It learns from each day that ends. */
export class DayAheadForecaster {
  private readonly clock: LocalClock;
  private readonly model = new DayModel();
  /** How a step shorter than an hour differs from its hour's mean, by its minute of the day. */
  private readonly withinHour = new Float64Array(60 * HOURS);
  /** The first step that is not yet learned, and its date. */
  private next = 0;
  private date: number;
  private seenCount = 0;
  private lowest = Infinity;
  private highest = -Infinity;

  constructor(private readonly steps: ClockSteps) {
    checkSeries({ hours: steps?.hours, startMs: steps?.startMs });
    this.clock = localClock(steps.startMs, steps.zone ?? "UTC");
    this.date = this.clock.day[0];
  }

  /**
   * The expected values of the steps from `knownCount` up to `toStep`. Only the first `knownCount` values are read, and
   * `knownCount` may not fall from one call to the next. Until a day has ended, the forecast is the last known value.
   */
  forecast(values: ArrayLike<number>, knownCount: number, toStep: number): Float64Array {
    const { day } = this.clock;
    if (!(knownCount >= Math.max(this.seenCount, 1) && knownCount <= toStep && toStep <= day.length)) {
      throw new InputError(
        `knownCount (${knownCount}) must lie between ${Math.max(this.seenCount, 1)} and toStep (${toStep}), and toStep within the ${day.length} steps.`,
      );
    }
    this.see(values, knownCount);
    if (toStep === knownCount) return new Float64Array(0);
    this.learnUntil(values, knownCount);

    const last = knownCount - 1;
    const days = this.model.forecast(day[toStep - 1] - this.date + 1);
    if (days.length === 0) return new Float64Array(toStep - knownCount).fill(values[last]);
    const expected = (t: number): number => {
      const [from, to] = this.hoursOf(t);
      const hourly = mean(days[Math.max(day[t] - this.date, 0)], from, to);
      return hourly + (this.steps.hours[t] < 1 ? this.withinHour[this.clock.minuteOfDay[t]] : 0);
    };
    let surprise = last >= this.next ? values[last] - expected(last) : 0;
    return Float64Array.from({ length: toStep - knownCount }, (_, k) => {
      surprise *= Math.exp(-this.steps.hours[last + k] / SURPRISE_HOURS);
      return clamp(expected(knownCount + k) + surprise, this.lowest, this.highest);
    });
  }

  private see(values: ArrayLike<number>, knownCount: number): void {
    for (; this.seenCount < knownCount; this.seenCount++) {
      const value = values?.[this.seenCount];
      if (!Number.isFinite(value)) throw new InputError(`values[${this.seenCount}] must be a number, but is ${value}.`);
      this.lowest = Math.min(this.lowest, value);
      this.highest = Math.max(this.highest, value);
    }
  }

  /** Learns each day before that of step `until`. An hour in which no step starts has the value before it. */
  private learnUntil(values: ArrayLike<number>, until: number): void {
    const { day, minuteOfDay } = this.clock;
    for (; this.date < day[until]; this.date++) {
      const first = this.next;
      const [prices, weights] = [new Float64Array(HOURS), new Float64Array(HOURS)];
      for (; day[this.next] <= this.date; this.next++) {
        const [hour] = this.hoursOf(this.next);
        weights[hour] += this.steps.hours[this.next];
        prices[hour] += this.steps.hours[this.next] * values[this.next];
      }
      for (let hour = 0, held = values[Math.max(first - 1, 0)]; hour < HOURS; hour++) {
        held = weights[hour] > 0 ? prices[hour] / weights[hour] : held;
        prices[hour] = held;
      }
      const spread = this.model.learn(this.date, prices);
      const gain = Math.max(1 - PATTERN_KEPT, 1 / (this.date - day[0] + 2));
      for (let t = first; t < this.next; t++) {
        const minute = minuteOfDay[t];
        this.withinHour[minute] +=
          gain * drawIn(values[t] - prices[this.hoursOf(t)[0]] - this.withinHour[minute], spread);
      }
    }
  }

  /** The hours of its day that a step touches. */
  private hoursOf(t: number): [from: number, to: number] {
    const from = Math.floor(this.clock.minuteOfDay[t] / 60);
    return [from, Math.min(from + Math.max(Math.round(this.steps.hours[t]), 1), HOURS)];
  }
}
