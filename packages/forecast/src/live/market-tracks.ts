// What is known about a market at each slot: price and demand as scores, their usual daily and weekly shapes, and how
// far they have strayed from those. Whatever is stored for slot t depends on no later slot, and the shapes are known a
// day ahead. The rates of learning are tuned.
import { clamp } from "@penstock/numerics";
import { MINUTES_PER_DAY } from "../slots.js";
import { Scale } from "./scale.js";
import { Track } from "./track.js";

export const LARGEST_SCORE = 8;

/** Prices and demands, one for each slot. */
export interface SlotValues {
  price: number[];
  demand: number[];
}

/** Slot 0 starts a Monday. */
export class MarketTracks {
  readonly perDay: number;
  readonly perHour: number;
  /** The latest slot that has a value. */
  now: number;
  /** The lowest and highest price so far. */
  lowest = Infinity;
  highest = -Infinity;

  readonly price: Track;
  readonly score: Track;
  /** The usual score at this time of day: over the last month or so, and over the last few days. */
  readonly daily: Track;
  readonly recent: Track;
  /** What is usually added to `daily`: on this day of the week, and on this kind of day (working or not). */
  readonly weekly: Track;
  readonly dayKind: Track;
  /** The score less its usual value; the size of that; and the size of its change since the slot before. */
  readonly surprise: Track;
  readonly distance: Track;
  readonly jump: Track;
  readonly usualDistance: Track;
  readonly usualJump: Track;
  readonly demand: Track;
  readonly dailyDemand: Track;
  readonly weeklyDemand: Track;
  readonly demandSurprise: Track;

  private readonly values: SlotValues = { price: [], demand: [] };
  /** One for each day since `start`. */
  private readonly scales: { price: Scale; demand: Scale }[];

  /**
   * @param start The first slot to be set, two weeks or more after slot 0.
   * @param firstDay The values of the first day, which give that day its scale.
   */
  constructor(
    slotMinutes: number,
    readonly start: number,
    firstDay: SlotValues,
  ) {
    this.perDay = MINUTES_PER_DAY / slotMinutes;
    this.perHour = 60 / slotMinutes;
    this.now = start - 1;
    this.scales = [scalesOf(firstDay, firstDay.price.length, this.perDay)];
    const track = (): Track => new Track(start + this.perDay);
    this.price = track();
    this.score = track();
    this.daily = track();
    this.recent = track();
    this.weekly = track();
    this.dayKind = track();
    this.surprise = track();
    this.distance = track();
    this.jump = track();
    this.usualDistance = track();
    this.usualJump = track();
    this.demand = track();
    this.dailyDemand = track();
    this.weeklyDemand = track();
    this.demandSurprise = track();
  }

  /** The scale of prices that was in force at a slot. */
  scaleAt(t: number): Scale {
    return this.scales[this.daysAt(t)].price;
  }

  /** The whole days from the first slot to t. */
  daysAt(t: number): number {
    return Math.floor((t - this.start) / this.perDay);
  }

  hourAt(t: number): number {
    return Math.floor(t / this.perHour) % 24;
  }

  usualScore(t: number): number {
    return this.daily.at(t) + (this.weekly.at(t) + this.dayKind.at(t)) / 2;
  }

  /** Sets the slot after `now`, or `now` again. A price or demand that is null is taken to be the usual one. */
  set(t: number, price: number | null, demandMW: number | null): void {
    const days = this.daysAt(t);
    const index = t - this.start;
    this.scales[days] ??= scalesOf(this.values, index, this.perDay);
    const scales = this.scales[days];
    const usual = this.usualScore(t);
    const usualDemand = this.dailyDemand.at(t) + this.weeklyDemand.at(t);
    const value = price ?? scales.price.valueAt(usual + 0.9 * this.surprise.at(t - 1));
    const demand = demandMW ?? scales.demand.valueAt(usualDemand);
    this.now = t;
    this.values.price[index] = value;
    this.values.demand[index] = demand;
    this.lowest = Math.min(this.lowest, value);
    this.highest = Math.max(this.highest, value);

    const score = clamp(scales.price.score(value), -LARGEST_SCORE, LARGEST_SCORE);
    const demandScore = clamp(scales.demand.score(demand), -LARGEST_SCORE, LARGEST_SCORE);
    // On the first day nothing is usual yet, so nothing is a surprise.
    const surprise = days > 0 ? score - usual : 0;
    this.price.set(t, value);
    this.score.set(t, score);
    this.surprise.set(t, surprise);
    this.distance.set(t, Math.abs(surprise));
    this.jump.set(t, Math.abs(surprise - this.surprise.at(t - 1)));
    this.demand.set(t, demandScore);
    this.demandSurprise.set(t, days > 0 ? demandScore - usualDemand : 0);
    this.extendShapes(t, days);
  }

  /** Sets each shape at the same time tomorrow, from the last day like it. */
  private extendShapes(t: number, days: number): void {
    const { perDay, score, daily, demand, dailyDemand } = this;
    const tomorrow = t + perDay;
    const follow = (shape: Track, from: number, value: number, rate: number): void =>
      shape.set(tomorrow, shape.at(from) + rate * (value - shape.at(from)));
    // Until a shape has seen 1 / rate days, it is their plain mean.
    const first = 1 / (days + 1);
    follow(daily, t, score.at(t), Math.max(0.04, first));
    follow(this.recent, t, score.at(t), Math.max(0.25, first));
    follow(this.usualDistance, t, this.distance.at(t), Math.max(0.05, first));
    follow(this.usualJump, t, this.jump.at(t), Math.max(0.2, first));
    follow(dailyDemand, t, demand.at(t), Math.max(0.1, first));

    const weekday = Math.floor(tomorrow / perDay) % 7;
    const lastWeek = tomorrow - 7 * perDay;
    const lastOfKind = weekday >= 5 ? lastWeek : weekday === 0 ? t - 2 * perDay : t;
    const rateAt = (from: number, rate: number, daysApart: number): number =>
      this.daysAt(from) > 0 ? Math.max(rate, 1 / (2 + this.daysAt(from) / daysApart)) : 0;
    follow(this.weekly, lastWeek, score.at(lastWeek) - daily.at(lastWeek), rateAt(lastWeek, 0.07, 7));
    const kindRate = rateAt(lastOfKind, 0.08, weekday >= 5 ? 7 : 1.4);
    follow(this.dayKind, lastOfKind, score.at(lastOfKind) - daily.at(lastOfKind), kindRate);
    follow(this.weeklyDemand, lastWeek, demand.at(lastWeek) - dailyDemand.at(lastWeek), rateAt(lastWeek, 0.2, 7));
  }
}

function scalesOf({ price, demand }: SlotValues, to: number, perDay: number): { price: Scale; demand: Scale } {
  return { price: new Scale(price, to, perDay), demand: new Scale(demand, to, perDay) };
}
