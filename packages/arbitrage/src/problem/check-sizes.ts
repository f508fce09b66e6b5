// A series or a price in the wrong unit gives a plan that looks like any other, so sizes are set against the store's.
import { InputError } from "@penstock/numerics";
import type { Battery } from "../battery.js";
import type { Problem } from "./problem.js";
import { isSmallStore } from "./words.js";

/** A series' mean over the store's size: W read as MW is past the first, and kW read as MW mostly past the second. */
const IMPOSSIBLE = 10_000;
const DOUBTFUL = 30;
/** A series' peak over the store's size, below which the two can hardly belong together. */
const NEGLIGIBLE = 1 / 100;
/** A retail price outside these is likelier to be per kWh, or in cents. */
const LOWEST_PER_MWH = 1;
const HIGHEST_PER_MWH = 5000;

/**
 * @returns Warnings about sizes that are possible but unlikely.
 * @throws InputError for a load or a generation that cannot belong to the store.
 */
export function checkSizes({ battery, loadMW, generationMW }: Problem): string[] {
  const { site, chargeMW, dischargeMW, energyMWh } = battery;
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
  return [...warnings, ...tariffWarnings(battery)];
}

function tariffWarnings(battery: Battery): string[] {
  return (["import", "export"] as const).flatMap((name) => {
    const side = battery.tariff?.[name];
    if (!side) return [];
    const { share, price, perMWh, periods = [] } = side;
    const key = `tariff.${name}`;
    const stated = [perMWh, typeof price === "number" ? price : 0, ...periods.map((period) => period.perMWh ?? 0)];
    const isRetail = share === 0 || isSmallStore(battery);
    const tiny = stated.find((value) => isRetail && value > 0 && value < LOWEST_PER_MWH);
    const huge = stated.find((value) => value > HIGHEST_PER_MWH);
    return [
      tiny && `${key} has a price of ${tiny} per MWh. If that is a price per kWh, give it as perKWh.`,
      huge && `${key} has a price of ${huge / 1000} per kWh. If that is in cents, give perKWh: ${huge / 100_000}.`,
      share === 0 && price !== undefined && `${key}.price has no effect while ${key}.share is 0. Set the share to 1.`,
    ].filter((warning) => typeof warning === "string");
  });
}

/** An amount in mega units, in the unit that suits it. */
function sized(value: number, unit: "W" | "Wh"): string {
  const [factor, prefix] = Math.abs(value) < 1 ? [1000, "k"] : [1, "M"];
  return `${Number((value * factor).toPrecision(3))} ${prefix}${unit}`;
}
