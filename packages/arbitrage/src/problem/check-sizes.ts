// A series or a price in the wrong unit gives a plan that looks like any other, so sizes are set against the store's.
import { InputError } from "@penstock/numerics";
import type { Problem } from "./problem.js";

/** A series' mean over the store's size: W read as MW is past the first, and kW read as MW mostly past the second. */
const IMPOSSIBLE = 10_000;
const DOUBTFUL = 30;
/** A series' peak over the store's size, below which the two can hardly belong together. */
const NEGLIGIBLE = 1 / 100;

/**
 * @returns Warnings about sizes that are possible but unlikely.
 * @throws InputError for a load or a generation that cannot belong to the store.
 */
export function checkSizes({ battery, loadMW, generationMW, importPrice }: Problem): string[] {
  const { site, tariff, chargeMW, dischargeMW, energyMWh } = battery;
  const sizeMW = Math.max(chargeMW, dischargeMW, energyMWh / 4);
  const store = `a store of ${sized(Math.max(chargeMW, dischargeMW), "W")} and ${sized(energyMWh, "Wh")}`;
  const warnings: string[] = [];
  for (const [name, values] of [
    ["load", loadMW],
    ["generation", generationMW],
  ] as const) {
    if (site?.[name] === undefined) continue;
    let mean = 0;
    let peak = 0;
    for (let t = 0; t < values.length; t++) {
      mean += values[t] / values.length;
      peak = Math.max(peak, Math.abs(values[t]));
    }
    const cure = `Check its unit: a bare number or a list is in MW, and site.${name}.unit names a file's, such as W, kW or kWh.`;
    const large = `site.${name} averages ${sized(mean, "W")}, beside ${store}. ${cure}`;
    if (Math.abs(mean) > IMPOSSIBLE * sizeMW) throw new InputError(large);
    if (Math.abs(mean) > DOUBTFUL * sizeMW) warnings.push(large);
    else if (peak > 0 && peak < NEGLIGIBLE * sizeMW) {
      warnings.push(
        `site.${name} never exceeds ${sized(peak, "W")}, beside ${store}. Set chargeKW, dischargeKW and energyKWh to your store's. ${cure}`,
      );
    }
    if (mean < -0.01 * peak)
      warnings.push(
        `site.${name} is negative on average. If its file counts the other way, set site.${name}.scale to -1.`,
      );
  }

  if (tariff?.import?.share === 0) {
    const highest = importPrice.reduce((most, price) => Math.max(most, price), 0);
    if (highest > 0 && highest < 2) {
      warnings.push(`tariff.import is never above ${highest} per MWh. If that is a price per kWh, give it as perKWh.`);
    }
  }
  return warnings;
}

/** An amount in mega units, in the unit that suits it. */
function sized(value: number, unit: "W" | "Wh"): string {
  const [factor, prefix] = Math.abs(value) < 1 ? [1000, "k"] : [1, "M"];
  return `${Number((value * factor).toPrecision(3))} ${prefix}${unit}`;
}
