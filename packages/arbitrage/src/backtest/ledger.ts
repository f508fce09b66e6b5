import type { Cap, Span } from "../coupled/coupling.js";
import type { Duty, Situation } from "../trading/course.js";
import type { Trial } from "./trial.js";

/** Carries a store's level, its use of the caps and its month's peak through a test. Steps count from its start. */
export class Ledger implements Situation {
  levelMWh: number;
  todayLeftMWh = Infinity;
  yearLeftMWh = Infinity;
  yearLeftHours = 0;
  monthLeftHours = 0;
  nextMonthHours = 0;
  peakMW = 0;
  heldMW: readonly number[] = [];
  private yearTo = 0;
  /** For the daily and the yearly cap. */
  private readonly duties: (Duties | undefined)[];
  private readonly starts: [Map<number, Cap>, Map<number, Cap>, Map<number, Span>];

  constructor(private readonly trial: Trial) {
    const { problem, coupling, course } = trial;
    const byStart = <Each extends Span>(spans: readonly Each[]): Map<number, Each> =>
      new Map(spans.map((span) => [span.from, span]));
    this.levelMWh = problem.startMWh;
    this.starts = [byStart(coupling.days), byStart(coupling.years), byStart(coupling.months)];
    const [low, high] = [course.corridor.low, course.corridor.high].map((limit) => limit.subarray(course.first));
    this.duties = [coupling.days, coupling.years].map((caps) =>
      caps.length > 0 ? dutiesOf(caps, low, high) : undefined,
    );
  }

  /** Opens any day, year or month that starts with step `t`. */
  open(t: number): void {
    const hoursOf = ({ from, to }: Span): number =>
      this.trial.problem.hours.subarray(from, to).reduce((sum, hours) => sum + hours);
    const [day, year, month] = [this.starts[0].get(t), this.starts[1].get(t), this.starts[2].get(t)];
    if (day) this.todayLeftMWh = day.mostMWh;
    if (year) [this.yearLeftMWh, this.yearLeftHours, this.yearTo] = [year.mostMWh, hoursOf(year), year.to];
    if (!month) return;
    const next = this.starts[2].get(month.to);
    [this.peakMW, this.monthLeftHours, this.nextMonthHours] = [0, hoursOf(month), next ? hoursOf(next) : 0];
  }

  /** What the caps allow in step `t` once the corridor's later needs are set aside: the most to take, and the highest level. */
  allowance(t: number): { leftMWh: number; highMWh: number } {
    const [day, year] = this.duties;
    const today = this.todayLeftMWh - (day?.owedMWh[t] ?? 0);
    const thisYear = this.yearLeftMWh - (year?.owedMWh[t] ?? 0);
    const highMWh = Math.min((day?.topMWh[t] ?? 0) + today, (year?.topMWh[t] ?? 0) + thisYear);
    return { leftMWh: Math.min(today, thisYear), highMWh: Math.max(highMWh, this.levelMWh) };
  }

  yearDutyAfter(courseStep: number): Duty | undefined {
    const [year, t] = [this.duties[1], courseStep - this.trial.course.first];
    return year && t < this.yearTo ? { topMWh: year.topMWh[t], owedMWh: year.owedMWh[t] } : undefined;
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

/** The duty after each step. */
type Duties = Record<keyof Duty, Float64Array>;

function dutiesOf(caps: readonly Cap[], low: Float64Array, high: Float64Array): Duties {
  const duties = { topMWh: new Float64Array(low.length), owedMWh: new Float64Array(low.length) };
  for (const { from, to } of caps) {
    for (let t = to - 1, top = Infinity, owed = 0; t >= from; t--) {
      top = Math.min(top, high[t]);
      owed += Math.max(low[t] - top, 0);
      top = Math.max(top, low[t]);
      duties.topMWh[t] = top;
      duties.owedMWh[t] = owed;
    }
  }
  return duties;
}
