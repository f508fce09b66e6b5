import { clamp } from "@penstock/numerics";
import type { MarketTracks } from "./market-tracks.js";
import { Predictors } from "./predictors.js";
import { StageLearner } from "./stage-learner.js";
import { CENTRAL_STATE, type StageModel } from "./stage-model.js";
import type { Stage } from "./stages.js";

/** The day on which the model in force on a given day was fitted: every day for three weeks, then weekly. */
export function lastRefitDay(day: number): number {
  return day <= 21 ? day : day - (day % 7);
}

/** Walks through the tracks behind the present, and learns from each forecast whose outcome is known by then. */
export class Learner {
  private readonly predictors: Predictors;
  private readonly stages: StageLearner[];
  /** How many slots a forecast reaches ahead. */
  private readonly reach: number;
  private day = 0;
  private refitDay = 0;

  /** @param isObserved Whether a range of slots, both ends included, is free of long gaps. */
  constructor(
    private readonly tracks: MarketTracks,
    stages: readonly Stage[],
    hasDemand: boolean,
    private readonly isObserved: (first: number, last: number) => boolean,
  ) {
    this.predictors = new Predictors(tracks, hasDemand);
    this.stages = stages.map((stage) => new StageLearner(stage, this.predictors));
    this.reach = stages[stages.length - 1].end;
  }

  /** The model fitted to the slots before a day, counted from the first slot. Days must not go back. */
  modelOn(day: number): StageModel[] {
    const { start, perDay, perHour } = this.tracks;
    const stride = perHour > 2 ? Math.floor(perHour / 2) : 1;
    while (this.day < day) {
      const first = start + this.day * perDay - this.reach;
      // Fine slots are sampled about every half hour, at minutes that shift from day to day.
      for (let t = first + (this.day % stride); t < first + perDay; t += stride) {
        if (t >= start + 2 * perDay && this.isObserved(t, t + this.reach)) this.learnFrom(t, stride / perHour);
      }
      if (lastRefitDay(++this.day) < this.day) continue;
      for (const stage of this.stages) stage.refit(this.day - this.refitDay);
      this.refitDay = this.day;
    }
    return this.stages.map((stage) => stage.model);
  }

  private learnFrom(t: number, weight: number): void {
    const { tracks } = this;
    const scale = tracks.scaleAt(t);
    const hour = tracks.hourAt(t);
    this.predictors.moveTo(t);
    let state = CENTRAL_STATE;
    for (const learner of this.stages) {
      const { end, slots } = learner.stage;
      const meanScore = tracks.score.mean(t + end, slots);
      const scoreOfMean = clamp(scale.score(tracks.price.mean(t + end, slots)), -12, 12);
      state = learner.learn(hour, { meanScore, scoreOfMean }, state, weight);
    }
  }
}
