import { localClock } from "@penstock/market-data";
import { checkSeries } from "@penstock/numerics";
import type { Battery } from "../battery.js";
import { cashAt } from "./meter.js";
import { type SiteAccount, type SiteSteps, selfSufficiency } from "./settle-plan.js";

/** A site's totals in one calendar month. */
export interface SiteMonth extends SiteAccount {
  /** Such as "2024-01". */
  month: string;
}

/**
 * A plan's `site` for each month of the market's calendar, peak charges included.
 *
 * @example siteByMonth(battery, market, scheduleBattery(battery, market).steps)
 */
export function siteByMonth(
  { priceImpactPerMW = 0, tariff }: Pick<Battery, "priceImpactPerMW" | "tariff">,
  { startMs, hours, zone = "UTC" }: { startMs: ArrayLike<number>; hours: ArrayLike<number>; zone?: string },
  steps: Partial<SiteSteps>,
): SiteMonth[] {
  const { gridMW, gridWithoutMW, loadMW, curtailedMW, importPrice, exportPrice } = (steps ?? {}) as Required<SiteSteps>;
  const count = checkSeries({ hours, startMs, gridMW, gridWithoutMW, loadMW, curtailedMW, importPrice, exportPrice });
  const { month, year } = localClock(startMs, zone);

  const account = (from: number, to: number): SiteMonth => {
    const times = Array.from({ length: to - from }, (_, i) => from + i);
    const energy = (powerAt: (t: number) => number): number =>
      times.reduce((sum, t) => sum + Math.max(powerAt(t), 0) * hours[t], 0);
    const peak = (grid: Float64Array): number => times.reduce((most, t) => Math.max(most, -grid[t]), 0);
    const bill = (grid: Float64Array): number =>
      times.reduce(
        (sum, t) => sum - hours[t] * cashAt(grid[t], importPrice[t], exportPrice[t], priceImpactPerMW),
        (tariff?.peakPerMW ?? 0) * peak(grid),
      );
    const importMWh = energy((t) => -gridMW[t]);
    return {
      month: `${year[from]}-${String(month[from]).padStart(2, "0")}`,
      bill: bill(gridMW),
      billWithout: bill(gridWithoutMW),
      importMWh,
      exportMWh: energy((t) => gridMW[t]),
      curtailedMWh: energy((t) => curtailedMW[t]),
      selfSufficiency: selfSufficiency(
        importMWh,
        energy((t) => loadMW[t]),
      ),
      peakImportMW: peak(gridMW),
    };
  };
  const months: SiteMonth[] = [];
  for (let from = 0, to = 1; to <= count; to++) {
    if (month[to] === month[from] && year[to] === year[from]) continue;
    months.push(account(from, to));
    from = to;
  }
  return months;
}
