import { localClock } from "@penstock/market-data";
import { checkSeries } from "@penstock/numerics";
import type { Battery } from "../battery.js";
import { cashAt } from "../problem/meter.js";
import { runsOf, sumOver } from "./coupling.js";
import type { OptimisedSchedule } from "./optimise-battery.js";

/** Where one calendar month's profit comes from. */
export interface MonthlyEarnings {
  /** Such as "2024-01". */
  month: string;
  /** Sales less purchases, or at a site the fall in the bill for energy. */
  energy: number;
  /** The fall in the peak charge. */
  peakSaving: number;
  /** What standing ready earns, for each reserve in order. */
  reserves: number[];
  /** What called energy earns, less what it costs. */
  calledEnergy: number;
  /** The cost of wear. */
  operatingCost: number;
  profit: number;
}

/**
 * A schedule's profit by market, for each month of the market's calendar.
 *
 * @example earningsByMonth(battery, market, await optimiseBattery(battery, market))
 */
export function earningsByMonth(
  battery: Battery,
  series: { startMs: ArrayLike<number>; hours: ArrayLike<number>; price: ArrayLike<number>; zone?: string },
  plan: OptimisedSchedule,
): MonthlyEarnings[] {
  checkSeries({ hours: series?.hours, startMs: series?.startMs, price: series?.price, powerMW: plan?.steps?.powerMW });
  const { startMs, hours, price, zone = "UTC" } = series;
  const { steps, reserves = [], peaks } = plan;
  const { powerMW, gridMW = powerMW, gridWithoutMW, importPrice = price, exportPrice = price } = steps;
  const { month, year } = localClock(startMs, zone);
  const cash = (t: number, grid = 0): number =>
    cashAt(grid, importPrice[t], exportPrice[t], battery.priceImpactPerMW ?? 0);
  const calledShares = (battery.reserves ?? []).map(
    ({ direction, calledShare }) => ({ up: 1, down: -1, both: 0 })[direction] * calledShare,
  );
  const calledMW = (t: number): number =>
    reserves.reduce((sum, { steps }, k) => sum + calledShares[k] * steps.heldMW[t], 0);

  return runsOf(hours.length, (t) => month[t]).map((span, m) => {
    const hourly = (rateAt: (t: number) => number): number => sumOver(span, (t) => hours[t] * rateAt(t));
    const energy = hourly((t) => cash(t, gridMW[t]) - cash(t, gridWithoutMW?.[t]));
    const peakSaving = peaks ? (battery.tariff?.peakPerMW ?? 0) * (peaks[m].importWithoutMW - peaks[m].importMW) : 0;
    const held = reserves.map(({ steps }) => hourly((t) => steps.heldMW[t] * steps.price[t]));
    const calledEnergy = hourly((t) => calledMW(t) * price[t]);
    const operatingCost = sumOver(span, (t) => steps.operatingCost[t]);
    return {
      month: `${year[span.from]}-${String(month[span.from]).padStart(2, "0")}`,
      energy,
      peakSaving,
      reserves: held,
      calledEnergy,
      operatingCost,
      profit: held.reduce((sum, revenue) => sum + revenue, energy + peakSaving + calledEnergy - operatingCost),
    };
  });
}

/** The sum of some months, as a month named "All". `reserveRevenue` is what all the reserves earn together. */
export function totalEarnings(months: readonly MonthlyEarnings[]): MonthlyEarnings & { reserveRevenue: number } {
  const total = (amountOf: (month: MonthlyEarnings) => number): number =>
    months.reduce((sum, month) => sum + amountOf(month), 0);
  const reserves = months[0]?.reserves.map((_, k) => total((month) => month.reserves[k])) ?? [];
  return {
    month: "All",
    energy: total(({ energy }) => energy),
    peakSaving: total(({ peakSaving }) => peakSaving),
    reserves,
    reserveRevenue: reserves.reduce((sum, revenue) => sum + revenue, 0),
    calledEnergy: total(({ calledEnergy }) => calledEnergy),
    operatingCost: total(({ operatingCost }) => operatingCost),
    profit: total(({ profit }) => profit),
  };
}
