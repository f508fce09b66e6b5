// Tomorrow's hourly prices from the days so far:
//
//   price(hour) = recent level + spread · (level's forecast + shared shape's forecast(hour) + that hour's correction).
//
// Each forecast is a ridge regression that learns from every day as it ends, and starts from weights that suit most markets.
import { Regression } from "../regression.js";
import { type Day, describeDay, drawIn, HOURS, mean } from "./day.js";
import { DAYS_REMEMBERED, type Profiles, profilesAfter } from "./profiles.js";

/** Each predictor by its name: the weight that it starts with, and its value. */
type Predictors = Record<string, [prior: number, value: (past: Profiles, hour: number) => number]>;

const LEVEL: Predictors = {
  yesterday: [0.3, (past) => past.lastLevel],
  yesterdayForItsKind: [0.5, (past) => past.yesterdaysLevel],
  lastHour: [0.55, (past) => past.yesterday[HOURS - 1]],
  lastDays: [-0.2, (past) => past.recentLevel],
  lastWeek: [0.3, (past) => past.weeksLevel],
  kindOfDay: [0.75, (past) => past.levelOfKind],
};

/** From 1 at the first hour to −1 at the last: a day starts where the one before ended, and drifts back to the usual. */
const fading = (hour: number): number => 1 - (2 * hour) / (HOURS - 1);

const SHAPE: Predictors = {
  usual: [1, (past, hour) => past.usual[hour]],
  yesterday: [0.12, (past, hour) => past.yesterday[hour]],
  lastDays: [0.45, (past, hour) => past.recent[hour]],
  lastDaysOfKind: [0.1, (past, hour) => past.recentOfKind[hour]],
  weekday: [0.3, (past, hour) => past.ofWeekday[hour]],
  lastYear: [0.25, (past, hour) => past.lastYear[hour]],
  lastYearsChange: [0.2, (past, hour) => past.lastYearsChange[hour]],
  fadingYesterday: [0.3, (past, hour) => fading(hour) * past.lastLevel],
  fadingLastHour: [0.3, (past, hour) => fading(hour) * past.yesterday[HOURS - 1]],
  fadingLastDays: [-0.1, (past, hour) => fading(hour) * past.recentLevel],
};

const CORRECTION: Predictors = {
  always: [0, () => 1],
  yesterdaysLevel: [0, (past) => past.yesterdaysLevel],
  lastDaysLevel: [0, (past) => past.recentLevel],
  lastNight: [0, (past) => mean(past.yesterday, 0, 6)],
  lastMorning: [0, (past) => mean(past.yesterday, 6, 10)],
  lastMidday: [0, (past) => mean(past.yesterday, 10, 16)],
  lastEvening: [0, (past) => mean(past.yesterday, 16, 21)],
  lastLateEvening: [0, (past) => mean(past.yesterday, 21, 23)],
  lastHour: [0, (past) => past.yesterday[HOURS - 1]],
  monday: [0, (past) => Number(past.weekday === 1)],
  friday: [0, (past) => Number(past.weekday === 5)],
  saturday: [0, (past) => Number(past.weekday === 6)],
  sunday: [0, (past) => Number(past.weekday === 7)],
  sameHourYesterday: [0, (past, hour) => past.yesterday[hour]],
  sameHourLastDays: [0, (past, hour) => past.recent[hour]],
  sameHourLastYear: [0, (past, hour) => past.lastYear[hour]],
};

/** The weight that a sample keeps from one day to the next. */
const KEPT_PER_DAY = 0.998;
/** Drawing spikes in makes a typical day flatter than the mean day, which is what a store earns from. Tuned. */
const STRETCH = 1.15;

class LearningSum {
  private readonly values: Predictors[string][1][];
  private readonly prior: Float64Array;
  private readonly samples: Regression;
  private weights: Float64Array;

  constructor(
    predictors: Predictors,
    private readonly ridge: number,
  ) {
    this.values = Object.values(predictors).map(([, value]) => value);
    this.prior = Float64Array.from(Object.values(predictors), ([prior]) => prior);
    this.samples = new Regression(this.prior.length);
    this.weights = this.prior;
  }

  at(past: Profiles, hour = 0): number {
    return this.values.reduce((sum, value, i) => sum + this.weights[i] * value(past, hour), 0);
  }

  add(past: Profiles, hour: number, outcome: number): this {
    const x = this.prior.map((_, i) => this.values[i](past, hour));
    this.samples.add(x, outcome, 1);
    return this;
  }

  endDay(): void {
    this.weights = this.samples.solve(this.prior, this.ridge);
    this.samples.fade(KEPT_PER_DAY);
  }
}

export class DayModel {
  private readonly days: Day[] = [];
  /** With one noisy sample a day, it keeps close to its starting weights. Tuned on a compressed-air plant's profit. */
  private readonly level = new LearningSum(LEVEL, 150);
  private readonly shape = new LearningSum(SHAPE, 80);
  private readonly corrections = Array.from({ length: HOURS }, () => new LearningSum(CORRECTION, 30));

  /** Takes in the hourly prices of the day after the last, and returns the usual spread of a day. */
  learn(date: number, prices: Float64Array): number {
    const { days, level, shape } = this;
    const last = days.at(-1);
    const day = describeDay(date, prices, last);
    if (last) {
      const past = profilesAfter(days);
      this.corrections.forEach((correction, hour) => {
        correction.add(past, hour, day.shape[hour] - shape.at(past, hour)).endDay();
        shape.add(past, hour, day.shape[hour]);
      });
      shape.endDay();
      level.add(past, 0, drawIn((day.level - past.level) / last.spread, 2)).endDay();
    }
    if (days.push(day) > DAYS_REMEMBERED) days.shift();
    return day.spread;
  }

  /** The hourly prices of the next days, each forecast as if those before it came true. Empty before any day is learned. */
  forecast(dayCount: number): Float64Array[] {
    const days = [...this.days];
    return Array.from({ length: days.length && dayCount }, () => {
      const last = days[days.length - 1];
      const past = profilesAfter(days);
      const level = this.level.at(past);
      const shape = Float64Array.from(this.corrections, (own, hour) => this.shape.at(past, hour) + own.at(past, hour));
      const prices = (stretch: number): Float64Array =>
        shape.map((value) => past.level + last.spread * (level + stretch * value));
      days.push(describeDay(last.date + 1, prices(1), last));
      return prices(STRETCH);
    });
  }
}
