import { clamp } from "@penstock/numerics";
import type { Battery } from "../../battery.js";
import { localMinutes, MINUTES_PER_DAY } from "../../policy/market-series.js";
import { modulo, slotsOfStep } from "../../policy/slots.js";
import type { MarketRecord } from "../market-record.js";
import type { Outlook } from "../plan/planner.js";
import { Learner, lastRefitDay } from "./learner.js";
import { MarketTracks } from "./market-tracks.js";
import { Predictors } from "./predictors.js";
import { expectedScore, expectedSpread, STATES, type StageModel } from "./stage-model.js";
import { type Stage, stagesFor } from "./stages.js";

/** A model, and the day on which it was fitted, counted from the start of the record. */
export interface Fit {
  readonly day: number;
  readonly stages: readonly StageModel[];
}

/** Lays a record's steps on slots of the market's clock, and says what prices may follow. */
export class Forecaster {
  readonly tracks: MarketTracks;
  readonly stages: readonly Stage[];
  readonly predictors: Predictors;
  /** The latest fit. Setting a saved one spares learning it again until the next refit is due. */
  fit: Fit | undefined;
  private readonly learner: Learner;
  private readonly prices: Float64Array;
  /** The first and last slot of each gap longer than a change of the clocks. */
  private readonly gaps: [number, number][] = [];
  /** The slot since 1970 that is slot 0 of the tracks. */
  private origin: number;
  private stepsTaken = 0;
  /** The time so far in the latest slot, and the mean price over it. */
  private slotHours = 0;
  private slotPrice = 0;

  constructor(
    battery: Battery,
    private readonly record: MarketRecord,
    readonly slotMinutes: number,
  ) {
    const perDay = MINUTES_PER_DAY / slotMinutes;
    const [first] = this.slotsOf(0);
    // 5 January 1970 was a Monday.
    const start = 14 * perDay + modulo(first - 4 * perDay, 7 * perDay);
    this.origin = first - start;
    this.tracks = new MarketTracks(slotMinutes, start, record.firstDay());
    this.stages = stagesFor(battery, this.tracks.perHour);
    const hasDemand = record.demandColumns.length > 0;
    this.predictors = new Predictors(this.tracks, hasDemand);
    this.learner = new Learner(this.tracks, this.stages, hasDemand, (from, to) =>
      this.gaps.every(([gapFrom, gapTo]) => to < gapFrom || from > gapTo),
    );
    this.prices = new Float64Array(this.stages.length * STATES);
  }

  /** The fit in force after the record's last step. */
  currentFit(): Fit {
    while (this.stepsTaken < this.record.length) this.take(this.stepsTaken++);
    const day = lastRefitDay(this.tracks.daysAt(this.tracks.now));
    if (this.fit?.day !== day) this.fit = { day, stages: this.learner.modelOn(day) };
    return this.fit;
  }

  /** The prices that may follow the record's last step. It is valid until the next call. */
  outlook(): Outlook {
    const models = this.currentFit().stages;
    const { tracks, predictors, stages, prices } = this;
    const scale = tracks.scaleAt(tracks.now);
    const hour = tracks.hourAt(tracks.now);
    predictors.moveTo(tracks.now);
    for (let k = 0; k < stages.length; k++) {
      predictors.aimAt(stages[k]);
      const score = expectedScore(models[k], predictors, hour);
      const spread = expectedSpread(models[k], predictors, score);
      for (let state = 0; state < STATES; state++) {
        const price = scale.valueAt(score + spread * models[k].stateErrors[state]);
        prices[k * STATES + state] = clamp(price, tracks.lowest, tracks.highest);
      }
    }
    return { prices, models, usual: scale };
  }

  private slotsOf(step: number): [number, number] {
    const { startMs, hours, zone } = this.record;
    return slotsOfStep(localMinutes(startMs[step], zone), hours[step], this.slotMinutes);
  }

  private take(step: number): void {
    const { tracks, record } = this;
    const [firstSlot, lastSlot] = this.slotsOf(step);
    const week = 7 * tracks.perDay;
    const missing = firstSlot - this.origin - tracks.now - 1;
    // Whole weeks of a gap are cut out, and the rest is filled with usual prices.
    if (missing >= week) this.origin += missing - (missing % week);
    const [first, last] = [firstSlot - this.origin, lastSlot - this.origin];
    if (missing > tracks.perHour) this.gaps.push([tracks.now + 1, first - 1]);
    while (tracks.now + 1 < first) tracks.set(tracks.now + 1, null, null);

    const [hours, price, demand] = [record.hours[step], record.price[step], record.excessDemandMW[step]];
    if (last > tracks.now) {
      [this.slotHours, this.slotPrice] = [hours, price];
      while (tracks.now < last) tracks.set(tracks.now + 1, price, demand);
    } else {
      // A step shorter than a slot, or one in the hour that the clocks repeat, joins the latest slot.
      this.slotHours += hours;
      this.slotPrice += ((price - this.slotPrice) * hours) / this.slotHours;
      tracks.set(tracks.now, this.slotPrice, demand);
    }
  }
}
