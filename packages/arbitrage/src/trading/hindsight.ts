// A yearly cap and a monthly peak reach far beyond any forecast. Each is turned into one number by asking what would
// have been best over the recent past: a toll on energy taken from the store, and an import worth paying for.
import { InfeasibleError } from "@penstock/numerics";
import { valuesAtHorizon } from "../adaptive/plan/values-at-horizon.js";
import { HOUR_MS } from "../policy/market-series.js";
import { endOf, type Problem, sliceProblem } from "../problem/problem.js";
import { bestPlan } from "../schedule/best-plan.js";
import type { Course, Situation } from "./course.js";

const MOST_STEPS = 20_000;
/** The tolls that are tried, as shares of the range of recent prices. */
const TOLL_SHARES = [0, 0.02, 0.05, 0.1, 0.17, 0.25, 0.35, 0.5, 0.7, 1, 1.5, 3, 10];

/** What the steps before the present one teach. It reads no later step. */
export class Hindsight {
  private readonly learned = new Map<string, { atMs: number; value: unknown }>();

  constructor(private readonly course: Course) {}

  /** The toll per MWh taken at which the past year would have used the allowance at the pace that is left. */
  toll(t: number, { yearLeftMWh, yearLeftHours }: Situation): number {
    if (yearLeftMWh === Infinity) return 0;
    const paces = this.remember("paces", t, 30, () => pacesOf(this.past(t, 365), this.priceRange(t)));
    const pace = Math.max(yearLeftMWh, 0) / yearLeftHours;
    const above = paces.findIndex(({ takenMW }) => takenMW <= pace);
    if (above <= 0) return above === 0 ? 0 : paces[paces.length - 1].toll;
    const [low, high] = [paces[above - 1], paces[above]];
    return low.toll + ((high.toll - low.toll) * (low.takenMW - pace)) / (low.takenMW - high.takenMW);
  }

  /** The import up to which the month's peak counts as paid: the peak so far, or the one that pays for itself. */
  paidPeakMW(t: number, { peakMW, monthLeftHours }: Pick<Situation, "peakMW" | "monthLeftHours">): number {
    const peakPerMW = this.course.battery.tariff?.peakPerMW;
    if (!peakPerMW) return Infinity;
    const limits = this.remember("limits", t, 7, () => worthOfLimits(this.past(t, 28)));
    const net = ({ limitMW, perHour }: Limit): number => perHour * monthLeftHours - peakPerMW * limitMW;
    return Math.max(peakMW, limits.reduce((best, limit) => (net(limit) > net(best) ? limit : best)).limitMW);
  }

  /** The marginal values to end a plan on. */
  valuesAtHorizon(t: number): Float64Array {
    return this.remember("values", t, 1, () => valuesAtHorizon(this.course.battery, this.usualPrices(t)));
  }

  /** The size of the prices lately; never zero. */
  priceRange(t: number): number {
    const usual = this.usualPrices(t);
    return Math.max(usual.quantile(0.99) - usual.quantile(0.01), 0.1 * Math.abs(usual.quantile(0.5))) || 1;
  }

  private usualPrices(t: number): { quantile(share: number): number } {
    return this.remember("prices", t, 1, () => {
      const { importPrice, exportPrice } = this.past(t, 28);
      const sorted = Float64Array.from([...importPrice, ...exportPrice]).sort();
      return { quantile: (share) => sorted[Math.floor(share * sorted.length)] };
    });
  }

  private remember<Value>(name: string, t: number, days: number, learn: () => Value): Value {
    const atMs = this.course.market.startMs[t];
    let lesson = this.learned.get(name);
    if (!lesson || atMs >= lesson.atMs + days * 24 * HOUR_MS) lesson = { atMs, value: learn() };
    this.learned.set(name, lesson);
    return lesson.value as Value;
  }

  /** The days before a step, without the limits that could leave no plan. With no history, the step itself. */
  private past(step: number, days: number): Problem {
    const { problem, market, battery, first, historyTo } = this.course;
    const t = step === first ? historyTo : step;
    let from = Math.max(t - 1, 0);
    while (t - from < MOST_STEPS && market.startMs[from - 1] >= market.startMs[t] - days * 24 * HOUR_MS) from--;
    const past = sliceProblem(problem, from, Math.max(t, 1));
    const constant = (value: number): Float64Array => past.hours.map(() => value);
    return {
      ...past,
      battery: { ...battery, selfDischargePerHour: 0 },
      startMWh: (battery.minMWh + battery.energyMWh) / 2,
      end: endOf({ ...battery, end: "free" }),
      importLimitMW: past.importLimitMW.map((limit, s) => Math.max(limit, past.loadMW[s] - past.generationMW[s])),
      minMWh: constant(battery.minMWh),
      maxMWh: constant(battery.energyMWh),
    };
  }
}

const sum = (values: Float64Array): number => values.reduce((total, value) => total + value, 0);

/** The mean rate at which energy is taken from the store, at each toll. */
function pacesOf(past: Problem, priceRange: number): { toll: number; takenMW: number }[] {
  const { dischargeEfficiency, energyMWh, minMWh, warranty } = past.battery;
  const mostPerDay = (warranty?.cyclesPerDay ?? Infinity) * (energyMWh - minMWh);
  return TOLL_SHARES.map((share) => {
    const toll = share * priceRange;
    const dischargeCostPerMWh = past.dischargeCostPerMWh.map((cost) => cost + toll / dischargeEfficiency);
    const { powerMW } = bestPlan({ ...past, dischargeCostPerMWh });
    const days = new Float64Array(Math.ceil(sum(past.hours) / 24) + 1);
    for (let t = 0, hours = 0; t < powerMW.length; hours += past.hours[t++]) {
      days[Math.floor(hours / 24)] += (Math.max(powerMW[t], 0) * past.hours[t]) / dischargeEfficiency;
    }
    return { toll, takenMW: sum(days.map((taken) => Math.min(taken, mostPerDay || 0))) / sum(past.hours) };
  });
}

interface Limit {
  limitMW: number;
  perHour: number;
}

/** What the best plan earns under each limit on imports, from one that never binds down to the lowest that can be kept. */
function worthOfLimits(past: Problem): Limit[] {
  const highestLoadMW = past.loadMW.reduce((most, load, t) => Math.max(most, load - past.generationMW[t]), 0);
  const { chargeMW, dischargeMW } = past.battery;
  const above = Array.from({ length: 16 }, (_, k) => highestLoadMW + chargeMW * (1 - k / 16) ** 2);
  const below = Array.from({ length: 17 }, (_, k) => highestLoadMW - (Math.min(dischargeMW, highestLoadMW) * k) / 16);
  const limits: Limit[] = [];
  for (const limitMW of new Set([...above, ...below])) {
    try {
      const importLimitMW = past.importLimitMW.map((limit) => Math.min(limit, limitMW));
      limits.push({ limitMW, perHour: bestPlan({ ...past, importLimitMW }).upperBound / sum(past.hours) });
    } catch (error) {
      if (error instanceof InfeasibleError && limits.length > 0) break;
      throw error;
    }
  }
  return limits;
}
