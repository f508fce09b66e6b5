import type { OrnsteinUhlenbeck } from "../process.js";
import type { Moves } from "./moves.js";

/** With fewer relaxation times than this, the speed's standard error is above a fifth of it. */
const FEW_RELAXATIONS = 50;
/** A move this many relaxation times long keeps less than a seventh of its start. */
const FORGETFUL = 2;
/** A standard deviation this many times that of the series' middle half comes from spikes. */
const SPIKY = 3;
/** With fewer trips than this, the time between them is not known to within a third. */
const FEW_VISITS = 10;

/** The ways in which a series is too thin, or too unlike a diffusion, to trust what is learned from it. */
export function warnOfSeries(
  { coveredHours, lagHours, isSmooth, spread }: Moves,
  { speedPerHour, volatility }: OrnsteinUhlenbeck,
): string[] {
  const warnings: string[] = [];
  const relaxations = speedPerHour * coveredHours;
  if (relaxations < FEW_RELAXATIONS) {
    warnings.push(
      `The data cover only ${relaxations.toFixed(0)} times the ${Number((1 / speedPerHour).toPrecision(3))} hours that the series takes to revert to its mean, if it does, so what is learned from them is rough. Use a series at least ${FEW_RELAXATIONS} times that long.`,
    );
  }
  if (speedPerHour * lagHours > FORGETFUL) {
    warnings.push(
      "The series all but forgets its level from one sample to the next, so its speed is poorly known. Use shorter steps.",
    );
  }
  if (isSmooth) {
    warnings.push(
      "The series is smoother than a diffusion, as demand with a daily cycle is, so expected times and values can be wrong by a factor of two or more. Judge a rule by replaying it on the data.",
    );
  }
  if (volatility / Math.sqrt(2 * speedPerHour) > SPIKY * spread.deviation) {
    warnings.push(
      "Spikes dominate the series, and a diffusion has no jumps. Learn from what drives it, such as demand, or from its logarithm.",
    );
  }
  return warnings;
}

export function warnOfLevel(level: number, visits: number): string[] {
  if (visits >= FEW_VISITS) return [];
  const reached = visits === 0 ? "never reach" : `make only ${visits} ${visits === 1 ? "trip" : "trips"} to`;
  return [
    `The data ${reached} the level ${Number(level.toPrecision(5))}, so what is learned there rests mostly on other levels. Use a longer series.`,
  ];
}
