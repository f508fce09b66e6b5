import type { Battery, SiteSteps } from "@penstock/arbitrage";
import { Programme } from "@penstock/programme";

/**
 * The least bill of a site that may curtail, for a store with a free end and no self-discharge or wear. A step has a
 * binary only where it needs one: for the store's direction at a negative price, and for the grid's where exports pay
 * more than imports cost.
 */
export function siteProgramme(battery: Battery, hours: ArrayLike<number>, steps: SiteSteps): Programme {
  const { chargeMW, dischargeMW, site } = battery;
  const programme = new Programme();
  const row = (low: number, high: number, columns: number[], factors: number[]): void => {
    programme.addRow(
      low,
      columns.map((column, i) => [column, factors[i]]),
      high,
    );
  };
  const neverBoth = (one: number, mostOne: number, other: number, mostOther: number): void => {
    const choice = programme.addColumn(0, 1, { whole: true });
    row(-Infinity, 0, [one, choice], [1, -mostOne]);
    row(-Infinity, mostOther, [other, choice], [1, mostOther]);
  };

  let level = programme.addColumn(battery.startMWh, battery.startMWh);
  for (let t = 0; t < hours.length; t++) {
    const [h, importPrice, exportPrice] = [hours[t], steps.importPrice[t], steps.exportPrice[t]];
    const surplus = steps.generationMW[t] - steps.loadMW[t];
    const mostIn = Math.min(site?.importLimitMW ?? Infinity, steps.loadMW[t] + chargeMW);
    const mostOut = Math.min(site?.exportLimitMW ?? Infinity, Math.max(surplus + dischargeMW, 0));
    const [charge, discharge, cut, next] = [chargeMW, dischargeMW, steps.generationMW[t], battery.energyMWh].map(
      (most) => programme.addColumn(0, most),
    );
    const imported = programme.addColumn(0, mostIn, { cost: importPrice * h });
    const exported = programme.addColumn(0, mostOut, { cost: -exportPrice * h });
    row(
      0,
      0,
      [next, level, charge, discharge],
      [-1, 1, battery.chargeEfficiency * h, -h / battery.dischargeEfficiency],
    );
    row(surplus, surplus, [exported, imported, cut, charge, discharge], [1, -1, 1, 1, -1]);
    if (Math.min(importPrice, exportPrice) < 0) neverBoth(charge, chargeMW, discharge, dischargeMW);
    if (exportPrice > importPrice) neverBoth(imported, mostIn, exported, mostOut);
    level = next;
  }
  return programme;
}
