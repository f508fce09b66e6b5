import type { MarketTracks } from "./market-tracks.js";
import { MEAN, SPREAD } from "./predictor-names.js";
import type { Stage } from "./stages.js";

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
    this.ofMean = new Float64Array(hasDemand ? Object.keys(MEAN).length : MEAN.constant + 1);
    this.ofSpread = new Float64Array(hasDemand ? Object.keys(SPREAD).length : SPREAD.constant + 1);
  }

  /** The weights of the mean before anything is learned: the usual shape, plus a surprise that fades. */
  meanPrior(stage: Stage): Float64Array {
    const weights = new Float64Array(this.ofMean.length);
    weights[MEAN.dailyShape] = 1;
    weights[MEAN.weekdayShape] = 0.5;
    weights[MEAN.dayKindShape] = 0.5;
    weights[MEAN.surpriseNow] = 0.9 ** (stage.end / this.tracks.perHour);
    return weights;
  }

  /** The same for the spread: half of the usual distance. */
  spreadPrior(): Float64Array {
    const weights = new Float64Array(this.ofSpread.length);
    weights[SPREAD.usualDistance] = 0.5;
    return weights;
  }

  moveTo(t: number): void {
    const { tracks, ofMean: x, ofSpread: y } = this;
    const { perHour: hour, perDay: day, surprise, jump, daily, demandSurprise } = tracks;
    const lately = Math.max(1, hour >> 1);
    this.t = t;
    this.usualNow = tracks.usualScore(t);
    this.jumpToday = jump.mean(t, day);
    x[MEAN.surpriseNow] = surprise.at(t);
    x[MEAN.surpriseOfMinutes] = surprise.mean(t, Math.max(2, Math.floor(hour / 3)));
    x[MEAN.surpriseOfHour] = surprise.mean(t, Math.max(3, hour));
    x[MEAN.surpriseOfFourHours] = surprise.mean(t, Math.max(6, 4 * hour));
    x[MEAN.surpriseOfHalfDay] = surprise.mean(t, 12 * hour);
    x[MEAN.surpriseOfDay] = surprise.mean(t, day);
    x[MEAN.surpriseDayAgo] = surprise.mean(t - day, lately);
    x[MEAN.surpriseWeekAgo] = surprise.mean(t - 7 * day, lately);
    x[MEAN.dailyShapeNow] = daily.mean(t, lately);
    x[MEAN.recentShapeNow] = tracks.recent.mean(t, lately) - x[MEAN.dailyShapeNow];
    x[MEAN.weekdayShapeNow] = tracks.weekly.mean(t, lately);
    x[MEAN.dayKindShapeNow] = tracks.dayKind.mean(t, lately);
    x[MEAN.distanceNow] = tracks.distance.at(t);
    x[MEAN.jumpsOfSixHours] = jump.mean(t, 6 * hour);
    x[MEAN.spikeNow] = Math.max(0, tracks.score.at(t) - 1);
    x[MEAN.troughNow] = Math.max(0, -tracks.score.at(t) - 0.7);
    x[MEAN.constant] = 1;
    y[SPREAD.jumpsOfHour] = jump.mean(t, Math.max(2, hour));
    y[SPREAD.jumpsOfSixHours] = x[MEAN.jumpsOfSixHours];
    y[SPREAD.jumpsOfDay] = this.jumpToday;
    y[SPREAD.distanceNow] = x[MEAN.distanceNow];
    y[SPREAD.distanceOfDay] = tracks.distance.mean(t, day);
    y[SPREAD.constant] = 1;
    if (!this.hasDemand) return;
    this.usualDemandNow = tracks.dailyDemand.at(t) + tracks.weeklyDemand.at(t);
    x[MEAN.demandSurpriseNow] = demandSurprise.at(t);
    x[MEAN.demandSurpriseHourAgo] = demandSurprise.mean(t - hour, hour);
    x[MEAN.demandSurpriseOfDay] = demandSurprise.mean(t, day);
  }

  aimAt({ end, slots }: Stage): void {
    const { tracks, ofMean: x, ofSpread: y } = this;
    const day = tracks.perDay;
    const last = this.t + end;
    // Shapes are known one day ahead. Beyond that, the day or the week before stands in.
    const sameTime = end > day ? last - day : last;
    const sameWeekday = end > day ? last - 7 * day : last;
    x[MEAN.dailyShape] = tracks.daily.mean(sameTime, slots);
    x[MEAN.weekdayShape] = tracks.weekly.mean(sameWeekday, slots);
    x[MEAN.dayKindShape] = tracks.dayKind.mean(sameWeekday, slots);
    x[MEAN.recentShape] = tracks.recent.mean(sameTime, slots) - x[MEAN.dailyShape];
    x[MEAN.surpriseYesterday] = tracks.surprise.mean(sameTime - day, slots);
    x[MEAN.surpriseLastWeek] = tracks.surprise.mean(last - 7 * day, slots);
    const usualRise = x[MEAN.dailyShape] + x[MEAN.weekdayShape] - this.usualNow;
    x[MEAN.riseBySurprise] = usualRise * x[MEAN.surpriseNow];
    x[MEAN.riseByRestlessness] = usualRise * this.jumpToday;
    y[SPREAD.usualDistance] = tracks.usualDistance.mean(sameTime, slots);
    y[SPREAD.usualJump] = tracks.usualJump.mean(sameTime, slots);
    if (!this.hasDemand) return;
    const usualDemand = tracks.dailyDemand.mean(sameTime, slots) + tracks.weeklyDemand.mean(sameWeekday, slots);
    x[MEAN.usualDemandRise] = usualDemand - this.usualDemandNow;
    x[MEAN.demandSurpriseYesterday] = tracks.demandSurprise.mean(sameTime - day, slots);
    y[SPREAD.highDemand] = Math.max(0, usualDemand + x[MEAN.demandSurpriseNow]);
  }

  noteForecast(score: number): void {
    this.ofSpread[SPREAD.highForecast] = Math.max(score, 0);
    this.ofSpread[SPREAD.lowForecast] = Math.max(-score, 0);
  }
}
