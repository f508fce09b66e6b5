// The inputs of the two regressions that forecast a stage: one for its mean score, and one for the size of that
// forecast's error. Each list starts with what depends on the stage, and ends with what depends only on the present.
import type { MarketTracks } from "./market-tracks.js";
import type { Stage } from "./stages.js";

const MEAN_INPUTS = 25;
const SPREAD_INPUTS = 10;
const MEAN_DEMAND_INPUTS = 5;

/** The predictors at one slot. Call `moveTo`, then `aimAt` and `noteForecast` for each stage. */
export class Predictors {
  readonly ofMean: Float64Array;
  readonly ofSpread: Float64Array;
  private t = 0;
  private usualNow = 0;
  private usualDemandNow = 0;
  private jumpToday = 0;

  constructor(
    private readonly tracks: MarketTracks,
    private readonly hasDemand: boolean,
  ) {
    this.ofMean = new Float64Array(MEAN_INPUTS + (hasDemand ? MEAN_DEMAND_INPUTS : 0));
    this.ofSpread = new Float64Array(SPREAD_INPUTS + (hasDemand ? 1 : 0));
  }

  /** The weights of the mean before anything is learned: the usual shape, plus a surprise that fades. */
  meanPrior(stage: Stage): Float64Array {
    const weights = new Float64Array(this.ofMean.length);
    weights.set([1, 0.5, 0.5]);
    weights[8] = 0.9 ** (stage.end / this.tracks.perHour);
    return weights;
  }

  /** The same for the spread: half of the usual distance. */
  spreadPrior(): Float64Array {
    return new Float64Array(this.ofSpread.length).fill(0.5, 0, 1);
  }

  moveTo(t: number): void {
    const { tracks, ofMean: x, ofSpread: y } = this;
    const { perHour: hour, perDay: day, surprise, jump, daily, demandSurprise } = tracks;
    const lately = Math.max(1, hour >> 1);
    this.t = t;
    this.usualNow = tracks.usualScore(t);
    this.jumpToday = jump.mean(t, day);
    x[8] = surprise.at(t);
    x[9] = surprise.mean(t, Math.max(2, Math.floor(hour / 3)));
    x[10] = surprise.mean(t, Math.max(3, hour));
    x[11] = surprise.mean(t, Math.max(6, 4 * hour));
    x[12] = surprise.mean(t, 12 * hour);
    x[13] = surprise.mean(t, day);
    x[14] = surprise.mean(t - day, lately);
    x[15] = surprise.mean(t - 7 * day, lately);
    x[16] = daily.mean(t, lately);
    x[17] = tracks.recent.mean(t, lately) - x[16];
    x[18] = tracks.weekly.mean(t, lately);
    x[19] = tracks.dayKind.mean(t, lately);
    x[20] = tracks.distance.at(t);
    x[21] = jump.mean(t, 6 * hour);
    // Spikes fade faster than ordinary surprises.
    x[22] = Math.max(0, tracks.score.at(t) - 1);
    x[23] = Math.max(0, -tracks.score.at(t) - 0.7);
    x[24] = 1;
    y[4] = jump.mean(t, Math.max(2, hour));
    y[5] = x[21];
    y[6] = this.jumpToday;
    y[7] = x[20];
    y[8] = tracks.distance.mean(t, day);
    y[9] = 1;
    if (!this.hasDemand) return;
    this.usualDemandNow = tracks.dailyDemand.at(t) + tracks.weeklyDemand.at(t);
    x[27] = demandSurprise.at(t);
    x[28] = demandSurprise.mean(t - hour, hour);
    x[29] = demandSurprise.mean(t, day);
  }

  aimAt({ end, slots }: Stage): void {
    const { tracks, ofMean: x, ofSpread: y } = this;
    const day = tracks.perDay;
    const last = this.t + end;
    // Shapes are known one day ahead. Beyond that, the day or the week before stands in.
    const sameTime = end > day ? last - day : last;
    const sameWeekday = end > day ? last - 7 * day : last;
    x[0] = tracks.daily.mean(sameTime, slots);
    x[1] = tracks.weekly.mean(sameWeekday, slots);
    x[2] = tracks.dayKind.mean(sameWeekday, slots);
    x[3] = tracks.recent.mean(sameTime, slots) - x[0];
    x[4] = tracks.surprise.mean(sameTime - day, slots);
    x[5] = tracks.surprise.mean(last - 7 * day, slots);
    // The daily shape is steeper on dear days and on restless ones.
    const usualRise = x[0] + x[1] - this.usualNow;
    x[6] = usualRise * x[8];
    x[7] = usualRise * this.jumpToday;
    y[0] = tracks.usualDistance.mean(sameTime, slots);
    y[1] = tracks.usualJump.mean(sameTime, slots);
    if (!this.hasDemand) return;
    const usualDemand = tracks.dailyDemand.mean(sameTime, slots) + tracks.weeklyDemand.mean(sameWeekday, slots);
    x[25] = usualDemand - this.usualDemandNow;
    x[26] = tracks.demandSurprise.mean(sameTime - day, slots);
    y[10] = Math.max(0, usualDemand + x[27]);
  }

  /** Errors are larger where the forecast itself is extreme. */
  noteForecast(score: number): void {
    this.ofSpread[2] = Math.max(score, 0);
    this.ofSpread[3] = Math.max(-score, 0);
  }
}
