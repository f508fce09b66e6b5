// Drift and volatility from the changes between the means of consecutive periods of length Δ. For a Brownian motion
// such a change has mean θΔ, variance ⅔σ²Δ (not σ²Δ, because averaging smooths) and correlation ¼ with the next.
import { InputError, parseOptions } from "@penstock/numerics";
import * as z from "zod";
import {
  type CalibrationPeriod,
  type DatedPrices,
  PERIODS_PER_YEAR,
  periodMeans,
  periodSchema,
} from "./period-means.js";

const VARIANCE_KEPT = 2 / 3;
const CORRELATION = 1 / 4;
/** With less than either, the sample is called too short. */
const ENOUGH_YEARS = 5;
const ENOUGH_CHANGES = 24;
/** Changes that differ by less than this share of the largest mean differ by rounding alone. */
const ROUNDING = 1e-12;

const optionsSchema = z.strictObject({ period: periodSchema });

/** The options of `fitPriceProcess`. */
export interface PriceProcessFitOptions {
  /** Default "month". */
  readonly period?: CalibrationPeriod;
}

/** An arithmetic Brownian motion fitted to prices. The standard errors assume that the prices do follow one. */
export interface PriceProcessFit {
  period: CalibrationPeriod;
  /** The mean change × periods per year, per MWh per year. */
  driftPerYear: number;
  driftStandardError: number;
  /** `volatilityOfMeans` × √(3/2), per MWh per √year. */
  volatility: number;
  volatilityStandardError: number;
  /** The changes' standard deviation × √(periods per year). It understates the volatility of the price itself. */
  volatilityOfMeans: number;
  /** Between one change and the next. A Brownian motion gives 0.25. */
  autocorrelation: number;
  /** The number of changes between consecutive whole periods. */
  changeCount: number;
  /** The time-weighted mean price of each whole period, and the start of its first step. */
  means: { startMs: Float64Array; price: Float64Array };
  warnings: string[];
}

/**
 * Calibrates the drift and volatility of a prosumer scenario, by default on monthly means.
 *
 * @example fitPriceProcess({ period: "week" }, market).volatility
 */
export function fitPriceProcess(options: PriceProcessFitOptions, series: DatedPrices): PriceProcessFit {
  const { period } = parseOptions(optionsSchema, options);
  const { means, leftOut } = periodMeans(series, period);
  const changes = means.slice(1).flatMap(({ index, price }, i) => {
    return index === means[i].index + 1 ? { index, size: price - means[i].price } : [];
  });
  const n = changes.length;
  if (n < 2) {
    throw new InputError(
      `The prices are too short to calibrate: that takes at least 3 whole ${period}s in a row, and they have ${means.length} in all. Give more data, or average over another period (calibrateOn: day, week, month or year).`,
    );
  }
  const mean = changes.reduce((sum, { size }) => sum + size, 0) / n;
  let [squares, products, neighbours] = [0, 0, 0];
  for (const [i, { index, size }] of changes.entries()) {
    squares += (size - mean) ** 2;
    if (changes[i - 1]?.index !== index - 1) continue;
    products += (size - mean) * (changes[i - 1].size - mean);
    neighbours++;
  }
  const deviation = Math.sqrt(squares / (n - 1));
  if (deviation <= ROUNDING * means.reduce((most, { price }) => Math.max(most, Math.abs(price)), 0)) {
    throw new InputError(
      `The mean price changes by the same amount every ${period}, so it has no volatility. Check the price column, or state price.volatility and leave the data out.`,
    );
  }
  const perYear = PERIODS_PER_YEAR[period];
  const volatilityOfMeans = deviation * Math.sqrt(perYear);
  const volatility = volatilityOfMeans / Math.sqrt(VARIANCE_KEPT);
  const fit = {
    period,
    driftPerYear: mean * perYear,
    driftStandardError: (perYear * deviation * Math.sqrt(n + 2 * CORRELATION * neighbours)) / n,
    volatility,
    volatilityStandardError: volatility * Math.sqrt((1 + (2 * CORRELATION ** 2 * neighbours) / n) / (2 * (n - 1))),
    volatilityOfMeans,
    autocorrelation: products / squares,
    changeCount: n,
    means: { startMs: Float64Array.from(means, (m) => m.startMs), price: Float64Array.from(means, (m) => m.price) },
  };
  return { ...fit, warnings: warningsOf(fit, leftOut) };
}

function warningsOf(fit: Omit<PriceProcessFit, "warnings">, leftOut: number): string[] {
  const { period, changeCount, autocorrelation } = fit;
  const warnings: string[] = [];
  const rough = (value: number): number => Number(value.toPrecision(3));
  if (changeCount < ENOUGH_CHANGES || changeCount + 1 < Math.floor(ENOUGH_YEARS * PERIODS_PER_YEAR[period])) {
    warnings.push(
      `The sample is too short to rely on: ${changeCount} changes from ${period} to ${period} give a drift of ${rough(fit.driftPerYear)} ± ${rough(fit.driftStandardError)} and a volatility of ${rough(fit.volatility)} ± ${rough(fit.volatilityStandardError)} (one standard error). Give at least ${ENOUGH_YEARS} years and ${ENOUGH_CHANGES} changes, or state price.driftPerYear and price.volatility.`,
    );
  }
  if (autocorrelation < CORRELATION - 2 / Math.sqrt(changeCount)) {
    warnings.push(
      `Successive changes have a correlation of ${autocorrelation.toFixed(2)}, where a Brownian motion gives ${CORRELATION}. These prices tend to come back, so the volatility overstates how far they move over years, and with it the value of waiting.`,
    );
  }
  if (leftOut > 0) {
    warnings.push(`The calibration leaves out ${leftOut} incomplete ${period}${leftOut === 1 ? "" : "s"}.`);
  }
  return warnings;
}
