import { clamp, InputError, modulo } from "@penstock/numerics";
import { MINUTES_PER_DAY, type SlotMinutes, slotsOfStep } from "../slots.js";
import { Learner, lastRefitDay } from "./learner.js";
import { MarketTracks, type SlotValues } from "./market-tracks.js";
import { Predictors } from "./predictors.js";
import { expectedScore, expectedSpread, STATES, type StageModel } from "./stage-model.js";
import { type Stage, stagesFor } from "./stages.js";

/** The steps that a forecaster has seen, in order of time. Its owner may append to them at any time. */
export interface SeenSteps {
  readonly zone: string;
  readonly startMs: readonly number[];
  readonly hours: readonly number[];
  readonly price: readonly number[];
  /** Demand less wind and solar; null where it is not known. */
  readonly excessDemandMW: readonly (number | null)[];
}

/** A model, and the day on which it was fitted, counted from the first step seen. */
export interface LiveFit {
  readonly day: number;
  readonly stages: readonly StageModel[];
}

/** The prices that may come. */
export interface Outlook {
  /** The price in each stage (row) and state (column). */
  readonly prices: Float64Array;
  /** For each stage, the chance of each state (column) given the one before (row). The present state is central. */
  readonly models: readonly { readonly transitions: Float64Array }[];
  /** The distribution of prices in recent weeks. */
  readonly usual: { quantile(share: number): number };
}

/** Says what prices may follow the latest step of a market whose prices appear one at a time. */
export class LiveForecaster {
  /** The length of each stage of an outlook. */
  readonly stageHours: readonly number[];
  private readonly tracks: MarketTracks;
  private readonly stages: readonly Stage[];
  private readonly predictors: Predictors;
  private readonly slotMinutes: SlotMinutes;
  private fit: LiveFit | undefined;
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

  /** @param record At least one step. An outlook covers `days` days. */
  constructor(
    private readonly record: SeenSteps,
    { slotMinutes, days, hasDemand }: { slotMinutes: SlotMinutes; days: 1 | 2; hasDemand: boolean },
  ) {
    this.slotMinutes = slotMinutes;
    const perDay = MINUTES_PER_DAY / slotMinutes;
    const [first] = this.slotsOf(0);
    // 5 January 1970 was a Monday.
    const start = 14 * perDay + modulo(first - 4 * perDay, 7 * perDay);
    this.origin = first - start;
    this.tracks = new MarketTracks(slotMinutes, start, firstDayOf(record));
    this.stages = stagesFor(days, this.tracks.perHour);
    this.stageHours = this.stages.map(({ slots }) => (slots * slotMinutes) / 60);
    this.predictors = new Predictors(this.tracks, hasDemand);
    this.learner = new Learner(this.tracks, this.stages, hasDemand, (from, to) =>
      this.gaps.every(([gapFrom, gapTo]) => to < gapFrom || from > gapTo),
    );
    this.prices = new Float64Array(this.stages.length * STATES);
  }

  /** The fit in force after the record's last step. */
  currentFit(): LiveFit {
    this.catchUp();
    const day = lastRefitDay(this.tracks.daysAt(this.tracks.now));
    if (this.fit?.day !== day) this.fit = { day, stages: this.learner.modelOn(day) };
    return this.fit;
  }

  /** Takes up a saved fit, which spares learning it again until the next refit is due. */
  restore(fit: LiveFit): void {
    const { ofMean, ofSpread } = this.predictors;
    const isWhole = fit.stages.every(
      ({ meanWeights, spreadWeights }) =>
        spreadWeights.length === ofSpread.length && meanWeights.every((weights) => weights.length === ofMean.length),
    );
    if (!isWhole || fit.stages.length !== this.stages.length) {
      throw new InputError("fit does not match the policy's battery, slotMinutes and demandColumns.");
    }
    this.fit = fit;
  }

  /** The stage of the latest outlook in which a time of day next comes. */
  stageAt(minuteOfDay: number): number {
    const ahead = 1 + modulo(Math.floor(minuteOfDay / this.slotMinutes) - this.tracks.now - 1, this.tracks.perDay);
    return this.stages.findIndex(({ end }) => end >= ahead);
  }

  /** The prices that may follow the record's last step. It is valid until the next call. */
  outlook(): Outlook {
    const models = this.currentFit().stages;
    const { tracks, predictors, stages, prices } = this;
    const scale = tracks.scaleAt(tracks.now);
    const hour = tracks.hourAt(tracks.now);
    predictors.moveTo(tracks.now);
    const { lowest, highest } = tracks;
    for (let k = 0, at = 0; k < stages.length; k++) {
      predictors.aimAt(stages[k]);
      const score = expectedScore(models[k], predictors, hour);
      const spread = expectedSpread(models[k], predictors, score);
      const { stateErrors } = models[k];
      for (let state = 0; state < STATES; state++) {
        const price = scale.valueAt(score + spread * stateErrors[state]);
        prices[at++] = clamp(price, lowest, highest);
      }
    }
    return { prices, models, usual: scale };
  }

  private slotsOf(step: number): [number, number] {
    const { startMs, hours, zone } = this.record;
    return slotsOfStep(startMs[step], hours[step], zone, this.slotMinutes);
  }

  /** Inside `currentFit`, the first long run of this loop left compiled code that was thrown away at every later step. */
  private catchUp(): void {
    while (this.stepsTaken < this.record.price.length) this.take(this.stepsTaken++);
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

/** The values of the steps that start in the first 24 hours. */
function firstDayOf({ startMs, price, excessDemandMW }: SeenSteps): SlotValues {
  const after = startMs.findIndex((ms) => ms >= startMs[0] + MINUTES_PER_DAY * 60_000);
  const count = after < 0 ? price.length : after;
  return { price: price.slice(0, count), demand: excessDemandMW.slice(0, count).map((mw) => mw ?? 0) };
}
