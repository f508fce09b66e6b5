// The profit of a year to come, by a block bootstrap that keeps the seasons. A resampled year is 14 blocks, each drawn
// from near its own date in any year of the data. Blocks half a year apart are shifted alike, so that where one moves
// towards summer the other moves towards winter.
//
// The n years of data are themselves a sample, so a year to come is taken to stand to their mean as one resampled year
// stands to the mean of n others. Resampled years alone would give a spread too narrow, by √2 for one year of data.
import { localClock } from "@penstock/market-data";
import { randomLcg } from "d3-random";
import { coversYear, perYear, sum } from "./per-year.js";
import type { StoreRun } from "./store-run.js";

/** Tuned, so that the quantiles hold on synthetic markets whose fuel price wanders for weeks. */
const BLOCK_DAYS = 26;
const MOST_SHIFT_DAYS = 30;
const BLOCKS = 14;
const YEAR_DAYS = 365;
const REPLICATES = 4000;

/** The annual profits that nine years in ten, five in ten and one in ten exceed. */
export interface ProfitSpread {
  p90: number;
  p50: number;
  p10: number;
}

/** The profit of one calendar year, or of the `days` of it that the data cover. */
export interface CalendarYear {
  year: number;
  days: number;
  profit: number;
}

export function profitSpread(run: StoreRun, seed = 1): ProfitSpread | null {
  const hours = sum(run.steps.hours);
  if (!coversYear(hours)) return null;
  const drawYear = yearSampler(dailyProfits(run, Math.round(hours / 24)), randomLcg(seed));
  const years = Float64Array.from({ length: REPLICATES }, drawYear);
  const sampleSize = Math.floor(1 / perYear(1, hours) + 0.25);
  const annual = balancedProfit(run);
  // A store that cannot lose money varies in proportion, and no spike can then take its p90 below zero.
  const isPositive = years.every((profit) => profit > 0);
  // Each block has only a few others to vary among, so this is Bessel's correction for their number.
  const widening = (1 - BLOCK_DAYS / (sampleSize * (2 * MOST_SHIFT_DAYS + BLOCK_DAYS))) ** -0.5;
  const coming = years.map((profit, i) => {
    let others = 0;
    for (let k = 1; k <= sampleSize; k++) others += years[(i + k) % REPLICATES] / sampleSize;
    return isPositive ? annual * (profit / others) ** widening : annual + (profit - others) * widening;
  });
  coming.sort();
  const [p90, p50, p10] = [0.1, 0.5, 0.9].map((share) => coming[share * REPLICATES]);
  return { p90, p50, p10 };
}

/** A year's profit in which each date counts once, even if the data hold some seasons more often than others. */
export function balancedProfit(run: StoreRun): number {
  const hours = sum(run.steps.hours);
  const days = Math.round(hours / 24);
  const isWholeYears = Math.abs(days - 365.25 * Math.round(days / 365.25)) <= 1;
  if (isWholeYears || !coversYear(hours)) return perYear(run.profit, hours);
  return sum(dailyProfits(run, days).map((profit, day) => profit / Math.ceil((days - (day % YEAR_DAYS)) / YEAR_DAYS)));
}

function yearSampler(daily: Float64Array, random: () => number): () => number {
  const below = (count: number): number => Math.floor(random() * count);
  // A block that runs past the data goes on from the same date a year before.
  const blockFrom = daily.map((_, first) => {
    let profit = 0;
    for (let day = first; day < first + BLOCK_DAYS; day++) profit += daily[day < daily.length ? day : day - YEAR_DAYS];
    return profit;
  });
  const blockAt = (day: number): number => {
    const date = (day + YEAR_DAYS) % YEAR_DAYS;
    return blockFrom[date + YEAR_DAYS * below(Math.ceil((daily.length - date) / YEAR_DAYS))];
  };
  return () => {
    let profit = 0;
    for (let block = 0; block < BLOCKS / 2; block++) {
      const shift = below(2 * MOST_SHIFT_DAYS + 1) - MOST_SHIFT_DAYS;
      profit += blockAt(block * BLOCK_DAYS + shift) + blockAt((block + BLOCKS / 2) * BLOCK_DAYS + shift);
    }
    return (profit * YEAR_DAYS) / (BLOCKS * BLOCK_DAYS);
  };
}

/** Each step's profit, with its share of what is in no step. */
function stepProfits({ profit, steps: { hours, income, operatingCost } }: StoreRun): (step: number) => number {
  const restPerHour = (profit - sum(income) + sum(operatingCost)) / sum(hours);
  return (t) => income[t] - operatingCost[t] + restPerHour * hours[t];
}

/** Days are counted from the first step. A step that spans several is shared among them. */
function dailyProfits(run: StoreRun, days: number): Float64Array {
  const { hours } = run.steps;
  const profitOf = stepProfits(run);
  const daily = new Float64Array(days);
  for (let t = 0, from = 0; t < hours.length; from += hours[t++]) {
    for (let day = Math.floor(from / 24); 24 * day < from + hours[t]; day++) {
      const shared = Math.min(from + hours[t], 24 * day + 24) - Math.max(from, 24 * day);
      daily[Math.min(day, days - 1)] += (profitOf(t) * shared) / hours[t];
    }
  }
  return daily;
}

export function calendarYears(run: StoreRun): CalendarYear[] {
  const { startMs, hours } = run.steps;
  if (!startMs) return [];
  const profitOf = stepProfits(run);
  const totals: { year: number; hours: number; profit: number }[] = [];
  localClock(startMs, run.zone ?? "UTC").year.forEach((year, t) => {
    if (totals.at(-1)?.year !== year) totals.push({ year, hours: 0, profit: 0 });
    totals[totals.length - 1].hours += hours[t];
    totals[totals.length - 1].profit += profitOf(t);
  });
  return totals.map(({ year, hours, profit }) => ({ year, days: Math.round(hours * 60) / 1440, profit }));
}
