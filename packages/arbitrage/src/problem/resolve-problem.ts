import { localClock, seriesValues } from "@penstock/market-data";
import { checkSeries, InputError } from "@penstock/numerics";
import type { Battery } from "../battery.js";
import type { Timetable } from "../site/period.js";
import { followsMarket, tariffPrices } from "../site/tariff.js";
import { limitWithin } from "../site/windows.js";
import { endOf, type Problem } from "./problem.js";

/** The steps of a run. A `Market` of `@penstock/market-data` serves as it is. */
export interface StepSeries {
  /** The length of each step, in hours. Steps may differ in length. */
  readonly hours: ArrayLike<number>;
  /** The market's price per MWh. Only a tariff that follows the market on neither side can do without. */
  readonly price?: ArrayLike<number>;
  /** When each step starts, in milliseconds since 1970 UTC. Periods and windows need it. */
  readonly startMs?: ArrayLike<number>;
  /** The IANA zone of the market's clock. Default "UTC". */
  readonly zone?: string;
}

/** Lays a store's site, tariff and windows over the steps. */
export function resolveProblem(battery: Battery, series: StepSeries): Problem {
  const { site, tariff, windows = [] } = battery;
  const isPriced = series?.price !== undefined || followsMarket(tariff?.import) || followsMarket(tariff?.export);
  const count = checkSeries({ hours: series?.hours, ...(isPriced && { price: series?.price }) });
  const { zone = "UTC" } = series;
  const startMs = series.startMs?.length === count ? asFloat64(series.startMs) : undefined;

  const constants = new Map<number, Float64Array>([[0, new Float64Array(count)]]);
  const constant = (value: number): Float64Array => {
    if (!constants.has(value)) constants.set(value, new Float64Array(count).fill(value));
    return constants.get(value) as Float64Array;
  };
  let known: Timetable | undefined;
  const timetable = (key: string): Timetable => {
    if (!startMs) throw new InputError(`${key} needs a clock. Give startMs for each step, and zone, beside hours.`);
    known ??= { startMs, zone, clock: localClock(startMs, zone) };
    return known;
  };

  const price = series.price ? asFloat64(series.price) : constant(0);
  const [loadMW, generationMW] = (["load", "generation"] as const).map((key) =>
    site?.[key] === undefined ? constant(0) : seriesValues(site[key], count, `site.${key}`),
  );
  return {
    battery,
    startMWh: battery.startMWh,
    end: endOf(battery),
    startMs,
    zone,
    hours: asFloat64(series.hours),
    price,
    importPrice: tariffPrices(tariff?.import, "tariff.import", price, timetable),
    exportPrice: tariffPrices(tariff?.export, "tariff.export", price, timetable),
    loadMW,
    generationMW,
    curtailableMW: site ? curtailable(site, loadMW, generationMW) : constant(0),
    importLimitMW: constant(site?.importLimitMW ?? Infinity),
    exportLimitMW: constant(site?.exportLimitMW ?? Infinity),
    chargeMW: limitWithin(windows, "chargeMW", constant(battery.chargeMW), timetable),
    dischargeMW: limitWithin(windows, "dischargeMW", constant(battery.dischargeMW), timetable),
    minMWh: limitWithin(windows, "minMWh", constant(battery.minMWh), timetable),
    maxMWh: limitWithin(windows, "maxMWh", constant(battery.energyMWh), timetable),
    dischargeCostPerMWh: constant(battery.wearCostPerMWh),
  };
}

/** All of the generation, or with `curtail: false` what the export limit would cut if there were no store. */
export function curtailable(
  { curtail, exportLimitMW = Infinity }: NonNullable<Battery["site"]>,
  loadMW: Float64Array,
  generationMW: Float64Array,
): Float64Array {
  const column = new Float64Array(loadMW.length);
  for (let t = 0; t < column.length; t++) {
    const forced = curtail ? Infinity : generationMW[t] - loadMW[t] - exportLimitMW;
    column[t] = Math.max(Math.min(generationMW[t], forced), 0);
  }
  return column;
}

/** One array type keeps the solver's loops on their fastest path, whatever callers pass. */
function asFloat64(values: ArrayLike<number>): Float64Array {
  return values instanceof Float64Array ? values : Float64Array.from(values);
}
