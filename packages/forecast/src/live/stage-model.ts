import { clamp } from "@penstock/numerics";
import { LARGEST_SCORE } from "./market-tracks.js";
import type { Predictors } from "./predictors.js";

/** The borders of the market states: the forecast's error, in units of its expected size. Spikes get extra states. */
export const STATE_EDGES = [-3, -1.4, -0.4, 0.4, 1.4, 3, 5.5, 9];
/** How many market states an outlook has in each stage. */
export const STATES = STATE_EDGES.length + 1;
/** The state in which the forecast comes true. */
export const CENTRAL_STATE = 3;

/** What has been learned about one stage. */
export interface StageModel {
  /** The weights of the mean score's predictors, for each hour of the day at which the forecast is made. */
  readonly meanWeights: readonly Float64Array[];
  /** The weights of the predictors of the error's size. */
  readonly spreadWeights: Float64Array;
  /** The mean size of the error. */
  readonly typicalSpread: number;
  /** The mean error in each state, in units of its expected size. */
  readonly stateErrors: Float64Array;
  /** The chance of each state here (column), given the state in the stage before (row). */
  readonly transitions: Float64Array;
}

/** The score expected in the stage that the predictors are aimed at. */
export function expectedScore(model: StageModel, predictors: Predictors, hour: number): number {
  return clamp(dot(model.meanWeights[hour], predictors.ofMean), -LARGEST_SCORE, LARGEST_SCORE);
}

/** The expected size of that forecast's error. */
export function expectedSpread(model: StageModel, predictors: Predictors, score: number): number {
  predictors.noteForecast(score);
  return Math.max(dot(model.spreadWeights, predictors.ofSpread), model.typicalSpread / 4);
}

/** Four terms at a time, so that no product waits for the sum before it. */
function dot(weights: Float64Array, values: Float64Array): number {
  let sum = 0;
  let i = values.length;
  for (; i >= 4; i -= 4) {
    sum +=
      weights[i - 1] * values[i - 1] +
      weights[i - 2] * values[i - 2] +
      (weights[i - 3] * values[i - 3] + weights[i - 4] * values[i - 4]);
  }
  while (i-- > 0) sum += weights[i] * values[i];
  return sum;
}
