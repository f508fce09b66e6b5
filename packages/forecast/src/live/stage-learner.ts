// Learns one stage's model from forecasts whose outcome is known. Each forecast was made before its outcome was
// learned, so the errors are those of real use. All constants are tuned.
import { clamp } from "@penstock/numerics";
import { Regression, type Share } from "../regression.js";
import type { Predictors } from "./predictors.js";
import { CENTRAL_STATE, expectedScore, expectedSpread, STATE_EDGES, STATES, type StageModel } from "./stage-model.js";
import type { Stage } from "./stages.js";

/** A sample's weight falls by a factor e in this time. */
const MEMORY_DAYS = 365;
/** The weight of the two neighbouring hours' samples in an hour's regression, and at first of all hours' samples. */
const NEIGHBOUR_WEIGHT = 0.3;
const POOL_WEIGHT = 0.03;
/** An error beyond this many expected sizes counts as only this many (Huber's weights). */
const OUTLIER = 2.5;
/** The error of each state before any is seen. */
const NOMINAL_ERRORS = [-3.6, -2.2, -0.9, 0, 0.9, 2.2, 4.25, 7.25, 10.8];

/** What happened in a stage. */
export interface Outcome {
  /** The mean of the slots' scores, which the regression forecasts. */
  meanScore: number;
  /** The score of the mean price, in which a short spike counts in full. The states describe this. */
  scoreOfMean: number;
}

export class StageLearner {
  model: StageModel;
  private readonly byHour: Regression[];
  private readonly spread: Regression;
  private readonly moves = new Float64Array(STATES * STATES);
  private readonly errorSums = new Float64Array(STATES);
  private readonly visits = new Float64Array(STATES);
  private sizeSum = 0.1;
  private sampleHours = 1;

  constructor(
    readonly stage: Stage,
    private readonly predictors: Predictors,
  ) {
    this.byHour = Array.from({ length: 24 }, () => new Regression(predictors.ofMean.length));
    this.spread = new Regression(predictors.ofSpread.length);
    this.model = this.refit(0);
  }

  /**
   * Learns from the forecast that the predictors give, and returns the state that came about.
   *
   * @param weight The hours that this sample stands for.
   */
  learn(hour: number, { meanScore, scoreOfMean }: Outcome, stateBefore: number, weight: number): number {
    const { model, predictors } = this;
    predictors.aimAt(this.stage);
    const score = expectedScore(model, predictors, hour);
    const spread = expectedSpread(model, predictors, score);
    const calmWeight = (weight * model.typicalSpread) / spread;
    const size = Math.abs(scoreOfMean - score);
    const outlierWeight = Math.min(1, (OUTLIER * spread) / Math.abs(meanScore - score));
    this.byHour[hour].add(predictors.ofMean, meanScore, calmWeight * outlierWeight);
    this.spread.add(predictors.ofSpread, size, calmWeight);
    this.sizeSum += weight * size;
    this.sampleHours += weight;

    const error = (scoreOfMean - score) / spread;
    let state = 0;
    while (state < STATES - 1 && error > STATE_EDGES[state]) state++;
    // The first days' errors are measured against a spread that is only a guess.
    if (this.sampleHours > 72) {
      this.moves[stateBefore * STATES + state]++;
      this.errorSums[state] += clamp(error, -30, 30);
      this.visits[state]++;
    }
    return state;
  }

  /** Makes a new model from the samples so far, then ages them by some days. */
  refit(days: number): StageModel {
    const { predictors, byHour } = this;
    const typicalSpread = Math.max(this.sizeSum / this.sampleHours, 1e-3);
    const all = new Regression(predictors.ofMean.length).include(byHour.map((own) => [own, 1]));
    // All hours together are pulled toward the prior, and each hour toward them. The pull is hardest in the first weeks.
    const ridge = typicalSpread * (10 + 1400 / (1 + this.sampleHours / 24));
    const pooled = all.solve(predictors.meanPrior(this.stage), ridge);
    const meanWeights = byHour.map((own, hour) => {
      const borrowed: Share[] = [
        [byHour[(hour + 1) % 24], NEIGHBOUR_WEIGHT],
        [byHour[(hour + 23) % 24], NEIGHBOUR_WEIGHT],
        [all, POOL_WEIGHT / (1 + this.sampleHours / 8760)],
      ];
      return rounded(own.solve(pooled, 0.3 * ridge, borrowed));
    });
    this.model = {
      meanWeights,
      spreadWeights: rounded(this.spread.solve(predictors.spreadPrior(), 0.1)),
      typicalSpread,
      stateErrors: rounded(
        this.errorSums.map((sum, state) => (sum + NOMINAL_ERRORS[state]) / (this.visits[state] + 1)),
      ),
      transitions: this.transitions(),
    };

    const share = Math.exp(-days / MEMORY_DAYS);
    for (const regression of [...byHour, this.spread]) regression.fade(share);
    for (let i = 0; i < this.moves.length; i++) this.moves[i] *= share;
    this.sizeSum *= share;
    this.sampleHours *= share;
    return this.model;
  }

  /** The share of the moves from each state, starting from a prior that stays near it. The present is central. */
  private transitions(): Float64Array {
    const chances = new Float64Array(STATES * STATES);
    for (let from = 0; from < STATES; from++) {
      const prior = (to: number): number => 0.3 * Math.exp(-Math.abs(to - from) - Math.abs(to - CENTRAL_STATE) / 4);
      const row = this.moves.subarray(from * STATES, (from + 1) * STATES).map((count, to) => count + prior(to));
      const total = row.reduce((sum, count) => sum + count);
      for (let to = 0; to < STATES; to++) chances[from * STATES + to] = row[to] / total;
    }
    return chances;
  }
}

/** Five decimals are far below the weights' own error, and keep a saved policy small. */
function rounded(values: Float64Array): Float64Array {
  for (let i = 0; i < values.length; i++) values[i] = Math.round(values[i] * 1e5) / 1e5 + 0;
  return values;
}
