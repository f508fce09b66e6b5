// The keys of a store that hold a value for each step, and what they make uncertain.
import type { ScenarioSeries } from "@penstock/market-data";
import type { Battery } from "../battery.js";
import { couplingKey } from "../coupled/keys.js";
import type { MarketSeries } from "../policy/policy.js";
import { followsMarket, type TariffSide } from "../site/tariff.js";

/** A store with each of its series replaced. `key` is the series' place, such as "site.load". Constants stay. */
export function mapSeries(battery: Battery, change: (series: ScenarioSeries, key: string) => ScenarioSeries): Battery {
  const within = <Group extends object>(group: Group, place: string, ...names: (keyof Group & string)[]): Group => {
    const copy = { ...group } as Record<string, unknown>;
    for (const name of names) {
      const series = copy[name] as ScenarioSeries | undefined;
      if (series !== undefined && typeof series !== "number") copy[name] = change(series, `${place}.${name}`);
    }
    return copy as Group;
  };
  const { site, tariff, reserves, trading } = battery;
  return {
    ...battery,
    ...(site && { site: within(site, "site", "load", "generation") }),
    ...(tariff && {
      tariff: {
        ...tariff,
        ...(tariff.import && { import: within(tariff.import, "tariff.import", "price") }),
        ...(tariff.export && { export: within(tariff.export, "tariff.export", "price") }),
      },
    }),
    ...(reserves && { reserves: reserves.map((reserve, k) => within(reserve, `reserves.${k}`, "price")) }),
    ...(trading && { trading: within(trading, "trading", "forecast") }),
  };
}

/** A store whose series are arrays, for the steps from `from` up to `to`. */
export function sliceSeries(battery: Battery, from: number, to: number): Battery {
  return mapSeries(battery, (series) => (series as Float64Array).slice(from, to));
}

/** A store whose series are arrays, with what could be known in each step in place of the values that fill a gap. */
export function withKnownSeries(
  battery: Battery,
  { knownSeries }: Pick<MarketSeries, "knownSeries">,
  isChosen: (key: string) => boolean = () => true,
): Battery {
  return mapSeries(battery, (series, key) => {
    const known = isChosen(key) && knownSeries?.[key];
    if (!known || !(series instanceof Float64Array)) return series;
    return series.map((value, t) => (Number.isFinite(known[t]) ? known[t] : value));
  });
}

export function isSiteKey(key: string): boolean {
  return key.startsWith("site.");
}

/** The key of the site's load or generation, if either varies. */
export function varyingSiteKey({ site }: Battery): string | undefined {
  const name = (["load", "generation"] as const).find((key) => !["number", "undefined"].includes(typeof site?.[key]));
  return name && `site.${name}`;
}

/** The prices that one side of a tariff follows. Undefined if it is known for ever. */
export function followedPrices(side: TariffSide | undefined, market: Float64Array): Float64Array | undefined {
  if (side?.share === 0 || typeof side?.price === "number") return undefined;
  return (side?.price as Float64Array | undefined) ?? market;
}

/** The first key that gives a store more to do than to buy and sell at the market's price. */
export function furtherKey(battery: Battery): string | undefined {
  const key = (["site", "tariff", "priceImpactPerMW"] as const).find((name) => battery[name]);
  return couplingKey(battery) ?? key ?? (battery.windows?.length ? "windows" : undefined);
}

/** A store without those keys or a timing, as the policies that know only the market's price see it. */
export function bareStore(battery: Battery): Battery {
  const { site, tariff, priceImpactPerMW, windows, warranty, reserves, timeLimitSeconds, trading, ...bare } = battery;
  return bare;
}

/** What such a policy keeps: the bare store and its limits, with a site's series only marked. */
export function baselineStore(battery: Battery): Battery {
  return mapSeries(withLimitsOf(battery, battery), () => ({}));
}

/** A bare store with the keys of another that limit what it may do, whatever the prices. */
export function withLimitsOf(battery: Battery, { site, windows, warranty }: Battery): Battery {
  return { ...bareStore(battery), ...(site && { site }), ...(windows && { windows }), ...(warranty && { warranty }) };
}

/** A market's steps. Only a tariff that follows the market on neither side can do without their `price`. */
export type UnpricedSeries = Omit<MarketSeries, "price"> & { readonly price?: ArrayLike<number> };

export function pricedSteps({ tariff }: Battery, steps: UnpricedSeries): MarketSeries {
  const isNeeded = steps?.price || followsMarket(tariff?.import) || followsMarket(tariff?.export);
  return (isNeeded ? steps : { ...steps, price: new Float64Array(steps?.hours?.length ?? 0) }) as MarketSeries;
}
