import type { Cap, Span } from "../coupled/coupling.js";
import type { Situation } from "../trading/course.js";
import type { Trial } from "./trial.js";

/** Carries a store's level, its use of the caps and its month's peak through a test. Steps count from its start. */
export class Ledger implements Situation {
  levelMWh: number;
  todayLeftMWh = Infinity;
  yearLeftMWh = Infinity;
  yearLeftHours = 0;
  monthLeftHours = 0;
  peakMW = 0;
  heldMW: readonly number[] = [];
  /** For the daily and the yearly cap: the lowest top of the corridor from each step to the cap's end. */
  private readonly tops: (Float64Array | undefined)[];
  private readonly starts: [Map<number, Cap>, Map<number, Cap>, Map<number, Span>];

  constructor(private readonly trial: Trial) {
    const { problem, coupling, course } = trial;
    const byStart = <Each extends Span>(spans: readonly Each[]): Map<number, Each> =>
      new Map(spans.map((span) => [span.from, span]));
    this.levelMWh = problem.startMWh;
    this.starts = [byStart(coupling.days), byStart(coupling.years), byStart(coupling.months)];
    this.tops = [coupling.days, coupling.years].map((caps) => {
      if (caps.length === 0) return undefined;
      const tops = course.corridor.high.slice(course.first);
      for (const { from, to } of caps) for (let t = to - 2; t >= from; t--) tops[t] = Math.min(tops[t], tops[t + 1]);
      return tops;
    });
  }

  /** Opens any day, year or month that starts with step `t`. */
  open(t: number): void {
    const hoursOf = ({ from, to }: Span): number =>
      this.trial.problem.hours.subarray(from, to).reduce((sum, hours) => sum + hours);
    const [day, year, month] = [this.starts[0].get(t), this.starts[1].get(t), this.starts[2].get(t)];
    if (day) this.todayLeftMWh = day.mostMWh;
    if (year) [this.yearLeftMWh, this.yearLeftHours] = [year.mostMWh, hoursOf(year)];
    if (month) [this.peakMW, this.monthLeftHours] = [0, hoursOf(month)];
  }

  /** The store may not charge beyond the level from which the caps still let it come down to the corridor. */
  highestMWh(t: number): number {
    const { tops } = this;
    const level = Math.min((tops[0]?.[t] ?? 0) + this.todayLeftMWh, (tops[1]?.[t] ?? 0) + this.yearLeftMWh);
    return Math.max(level, this.levelMWh);
  }

  close(t: number, powerMW: number, takenMWh: number): void {
    const { hours, loadMW, generationMW } = this.trial.problem;
    this.todayLeftMWh -= takenMWh;
    this.yearLeftMWh -= takenMWh;
    this.yearLeftHours -= hours[t];
    this.monthLeftHours -= hours[t];
    this.peakMW = Math.max(this.peakMW, loadMW[t] - generationMW[t] - powerMW);
  }
}
