// Weighted means of earlier days, from which the predictors of the next day are made.
import { type Day, drawIn, HOURS, kindOf, weekdayOf } from "./day.js";

/** What earlier days say of the next. Shapes have a value for each hour. */
export interface Profiles {
  weekday: number;
  /** The mean shape of the last weeks' days of this kind. */
  usual: Float64Array;
  /** How yesterday's shape differed from its own usual one. */
  yesterday: Float64Array;
  /** How the last few days differed from the last weeks. */
  recent: Float64Array;
  /** The same for days of this kind. */
  recentOfKind: Float64Array;
  /** How this weekday differs from its kind. */
  ofWeekday: Float64Array;
  /** How the same weeks of last year differ from `usual`. */
  lastYear: Float64Array;
  /** How the shape was changing at this time last year. */
  lastYearsChange: Float64Array;
  /** The mean level of the last weeks. */
  level: number;
  /** Distances from that level, in spreads: yesterday's, the last few days', the last seven's, and this kind's. */
  lastLevel: number;
  recentLevel: number;
  weeksLevel: number;
  levelOfKind: number;
  /** Yesterday's distance from the level of its own kind. */
  yesterdaysLevel: number;
}

/** A day's weight in a mean, given its age in days. */
type Weight = (day: Day, age: number) => number;

/** How far back any profile looks. */
export const DAYS_REMEMBERED = 435;

const halving = (halfLife: number): Float64Array =>
  Float64Array.from({ length: DAYS_REMEMBERED + 1 }, (_, age) => 0.5 ** (age / halfLife));
const [DAYS, FORTNIGHT, WEEKS, MONTHS] = [4, 14, 20, 90].map(halving);

function likeness(one: number, other: number): number {
  if (kindOf(one) === kindOf(other)) return 1;
  return one >= 6 && other >= 6 ? 0.4 : 0.08;
}

/** @param days Consecutive days, oldest first; at least one. */
export function profilesAfter(days: readonly Day[]): Profiles {
  const last = days[days.length - 1];
  const weekday = weekdayOf(last.date + 1);

  /** The weighted mean over a range of ages, of the shape and of the level; null if no day there has weight. */
  const meanOf = (from: number, to: number, weight: Weight): Pick<Day, "shape" | "level"> | null => {
    const shape = new Float64Array(HOURS);
    let [level, total] = [0, 0];
    for (let age = from; age <= Math.min(to, days.length); age++) {
      const day = days[days.length - age];
      const share = weight(day, age);
      if (share === 0) continue;
      for (let hour = 0; hour < HOURS; hour++) shape[hour] += share * day.shape[hour];
      level += share * day.level;
      total += share;
    }
    return total > 0 ? { shape: shape.map((sum) => sum / total), level: level / total } : null;
  };
  const less = (one: Pick<Day, "shape"> | null, other: Pick<Day, "shape"> | null): Float64Array =>
    one && other ? one.shape.map((value, hour) => value - other.shape[hour]) : new Float64Array(HOURS);
  const alike = (from: number, to: number, weight: (age: number) => number, like = weekday) =>
    meanOf(from, to, (day, age) => likeness(day.weekday, like) * weight(age));

  const usual = alike(1, 70, (age) => WEEKS[age]) ?? last;
  const lastYear = days.length > 350 ? alike(330, 400, (age) => Math.exp(-(((age - 365) / 14) ** 2))) : null;
  const { level } = meanOf(1, 70, (_, age) => FORTNIGHT[age]) ?? last;
  const levelOf = (like: number): number =>
    meanOf(1, 70, (day, age) => (kindOf(day.weekday) === kindOf(like) ? FORTNIGHT[age] : 0))?.level ?? level;
  const recent = meanOf(1, 21, (_, age) => DAYS[age]) ?? last;
  const inSpreads = (distance: number): number => drawIn(distance / last.spread, 2);
  const [overWeeks, overMonths] = [(age: number): number => WEEKS[age], (age: number): number => MONTHS[age]];
  const allKinds = meanOf(1, 70, (_, age) => WEEKS[age]);
  const sameWeekday = meanOf(1, 364, (day, age) => (day.weekday === weekday ? MONTHS[age] : 0));
  const recentOfKind = alike(1, 21, (age) => DAYS[age]);
  const usualLastYear = days.length > 380 ? alike(366, DAYS_REMEMBERED, (age) => WEEKS[age - 365]) : null;
  return {
    weekday,
    usual: usual.shape,
    yesterday: less(last, alike(2, 70, overWeeks, last.weekday)),
    recent: less(recent, allKinds),
    recentOfKind: less(recentOfKind, usual),
    ofWeekday: less(sameWeekday, alike(1, 364, overMonths)),
    lastYear: less(lastYear, usual),
    lastYearsChange: less(lastYear, usualLastYear),
    level,
    yesterdaysLevel: inSpreads(last.level - levelOf(last.weekday)),
    lastLevel: inSpreads(last.level - level),
    weeksLevel: inSpreads((meanOf(1, 7, () => 1) ?? last).level - level),
    recentLevel: inSpreads(recent.level - level),
    levelOfKind: inSpreads(levelOf(weekday) - level),
  };
}
