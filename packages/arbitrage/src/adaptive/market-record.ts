import { checkObservation, type DemandColumn, excessDemandOf, HOUR_MS } from "../policy/market-series.js";
import type { Observation } from "../policy/policy.js";

/** The record is halved when it passes either limit. With usual steps, its older half has little weight by then. */
const MOST_MS = 5 * 8766 * HOUR_MS;
export const MOST_RECORDED_STEPS = 600_000;
/** So that a pause of years does not empty the record. */
const FEWEST_TO_HALVE = 4000;

const COLUMNS = ["startMs", "hours", "price", "excessDemandMW", "loadMW", "generationMW"] as const;

/** The steps that an adaptive policy has seen. All that it learns follows from them. */
export class MarketRecord {
  startMs: number[] = [];
  hours: number[] = [];
  price: number[] = [];
  /** Null where it is not known. */
  excessDemandMW: (number | null)[] = [];
  /** A site's. Null where they are not known. */
  loadMW: (number | null)[] = [];
  generationMW: (number | null)[] = [];

  constructor(
    readonly zone: string,
    readonly demandColumns: readonly DemandColumn[],
  ) {}

  get length(): number {
    return this.price.length;
  }

  /** Adds a step, unless it is the last one over again. Returns whether it was new. */
  add(now: Observation): boolean {
    const last = this.length - 1;
    const isRepeat = now?.startMs === this.startMs[last] && now?.price === this.price[last];
    checkObservation(now, last < 0 || isRepeat ? -Infinity : this.startMs[last]);
    if (isRepeat) return false;
    this.startMs.push(now.startMs);
    this.hours.push(now.hours);
    this.price.push(now.price);
    this.excessDemandMW.push(excessDemandOf(now, this.demandColumns));
    this.loadMW.push(now.loadMW ?? null);
    this.generationMW.push(now.generationMW ?? null);
    return true;
  }

  /** A copy of the first `count` steps, on some clock. */
  copy(zone: string, count = this.length): MarketRecord {
    const record = new MarketRecord(zone, this.demandColumns);
    for (const name of COLUMNS) record[name] = this[name].slice(0, count) as number[];
    return record;
  }

  /** Drops the older half if the record is too long. Returns whether it did. */
  trim(): boolean {
    const isOld = this.length > FEWEST_TO_HALVE && this.startMs[this.length - 1] - this.startMs[0] > MOST_MS;
    if (!isOld && this.length <= MOST_RECORDED_STEPS) return false;
    const half = this.length >> 1;
    for (const name of COLUMNS) this[name].splice(0, half);
    return true;
  }
}
