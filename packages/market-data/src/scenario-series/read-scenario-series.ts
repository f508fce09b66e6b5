import { InputError, suggestName } from "@penstock/numerics";
import type { Market } from "../market.js";
import { spanOf } from "../series/align.js";
import { readWindow } from "../series/grid.js";
import type { Span, Steps } from "../series/series.js";
import { SYNTHETIC_SERIES } from "../synthetic/synthetic-series.js";
import { HOUR_MS } from "../time/calendar.js";
import { findZone } from "../time/zone.js";
import { OpenSource } from "./open-source.js";
import type { SeriesSetting } from "./setting.js";
import { finestSteps, marketOn, sharedSpan, stepsOf } from "./shared-steps.js";
import { listSources, type NamedSource, replaceSources } from "./sources.js";

/**
 * Reads every series that a scenario names. The run has the finest steps among the market and the series, since
 * averaging a load flatters a store, over the time that they share.
 *
 * @param scenario As its schema returned it.
 * @returns The scenario with a value for each step in place of each source, and the market on the same steps.
 * @throws InputError naming the series' key and the cure.
 * @example await readScenarioSeries(batterySchema.parse({ site: { load: "meter.csv" } }), { market, open })
 */
export async function readScenarioSeries<Scenario>(
  scenario: Scenario,
  setting: SeriesSetting,
): Promise<{ scenario: Scenario; market: Market | null }> {
  const named = listSources(scenario);
  const opened: OpenSource[] = [];
  let zone = setting.market?.zone ?? setting.options?.zone;
  for (const one of named.filter(({ source }) => source.synthetic === undefined)) {
    const source = await OpenSource.open(one, setting, zone);
    if (!source.read.zoneGuessed) zone ??= source.read.zone;
    opened.push(source);
  }
  const values = new Map<string, Float64Array>();
  let market = opened.length > 0 ? align(opened, setting, values) : (setting.market ?? null);
  for (const one of named.filter(({ key }) => !values.has(key))) {
    if (!market) throw new InputError(`${one.key} is made up, and has no dates of its own. Give it a file.`);
    values.set(one.key, madeUp(one, market));
    const warning = `${one.key} is synthetic, and no real site's or market's. For figures that you can use, give it a file.`;
    if (!market.synthetic) market = { ...market, warnings: [...market.warnings, warning] };
  }
  return { scenario: replaceSources(scenario, ({ key }) => values.get(key)), market };
}

/** The keys of a checked scenario whose series come from files. */
export function seriesFromFiles(scenario: unknown): string[] {
  return listSources(scenario).flatMap(({ key, source }) => (source.synthetic === undefined ? [key] : []));
}

/** Puts the market and the sources on the same steps, and the sources' values in `values`. */
function align(opened: readonly OpenSource[], setting: SeriesSetting, values: Map<string, Float64Array>): Market {
  const given = setting.market;
  const { read } = opened.find(({ read }) => !read.zoneGuessed) ?? opened[0];
  const zone = given?.zone ?? findZone(setting.options?.zone ?? read.zone).name;
  const own = given ? [stepsOf(given)] : [];
  const { span, warning } = spanOfRun(opened, own, readWindow(setting.options ?? {}, findZone(zone)), setting);
  const grid = finestSteps([...own, ...opened.map((one) => one.stepsOver(span, zone))], span);
  const market = given ? marketOn(grid, given) : withoutPrices(grid, zone, !setting.options?.zone && read.zoneGuessed);

  for (const one of opened) {
    const { key } = one.named;
    const { values: best, known } = one.on(grid);
    values.set(key, best);
    if (known) market.knownSeries = { ...market.knownSeries, [key]: known };
    market.currency = commonCurrency(one, market.currency);
  }
  const reports = [market, ...opened.map((one) => one.report())];
  return {
    ...market,
    sources: reports.flatMap(({ sources }) => sources),
    warnings: [...reports.flatMap(({ warnings }) => warnings), ...(warning ? [warning] : [])],
    assumptions: reports.flatMap(({ assumptions }) => assumptions ?? []),
  };
}

function spanOfRun(
  opened: readonly OpenSource[],
  market: readonly Steps[],
  window: Span,
  { keepsAhead }: SeriesSetting,
): { span: Span; warning?: string } {
  const dated = opened.filter(({ named }) => !named.source.repeat);
  const ofMarket = market.map((steps) => ({ name: "DATA", ...spanOf(steps, "report") }));
  const ofSeries = dated.map(({ named, span }) => ({
    name: named.key,
    ...span,
    mayStartLate: named.mayStartLate && market.length > 0,
  }));
  const spans = [...ofMarket, ...ofSeries];
  if (spans.length === 0) {
    // Nothing has dates that bind, so the first series lends its own, or its length.
    const { fromMs, toMs } = opened[0].span;
    const from = [window.fromMs, window.toMs - (toMs - fromMs), fromMs].find(Number.isFinite) ?? fromMs;
    return { span: { fromMs: from, toMs: Number.isFinite(window.toMs) ? window.toMs : from + toMs - fromMs } };
  }
  if (!keepsAhead) return sharedSpan(spans, window);
  const { span } = sharedSpan(ofMarket.length > 0 ? ofMarket : spans, window);
  const ends = dated.flatMap(({ read, span }) => (read.role === "price" ? span.toMs : []));
  const toMs = Number.isFinite(window.toMs) && market.length === 0 ? window.toMs : Math.max(span.toMs, ...ends);
  return { span: { fromMs: span.fromMs, toMs: Math.min(toMs, window.toMs) } };
}

function withoutPrices({ startMs, endMs, values }: Steps, zone: string, zoneGuessed: boolean): Market {
  const hours = startMs.map((start, t) => (endMs[t] - start) / HOUR_MS);
  return {
    startMs,
    hours,
    price: values,
    zone,
    zoneGuessed,
    currency: null,
    synthetic: false,
    sources: [],
    warnings: [],
  };
}

/** Prices in two currencies are refused, unless the series has a `scale` that may be their rate. */
function commonCurrency({ named: { key, source }, read }: OpenSource, currency: string | null): string | null {
  const own = read.series.pieces.find((piece) => piece.currency && piece.currency !== "$")?.currency;
  if (!own || own === currency || source.scale !== undefined) return currency;
  if (!currency) return own;
  throw new InputError(
    `${key} is in ${own}, but the other prices are in ${currency}. Choose another ${key}.column, or set ${key}.scale to the rate of exchange.`,
  );
}

function madeUp({ key, source: { synthetic = "", scale = 1, ...rest } }: NamedSource, market: Market): Float64Array {
  if (!Object.hasOwn(SYNTHETIC_SERIES, synthetic)) {
    throw new InputError(`${key}.synthetic is not known. ${suggestName(synthetic, Object.keys(SYNTHETIC_SERIES))}`);
  }
  const [idle] = Object.keys(rest);
  if (idle) throw new InputError(`${key}.${idle} applies to a file. Put ${key}.file in the place of ${key}.synthetic.`);
  return SYNTHETIC_SERIES[synthetic](market).map((value) => scale * value);
}
