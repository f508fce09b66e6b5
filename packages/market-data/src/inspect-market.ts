import type { MarketSource, Role } from "./market.js";
import type { Assumption } from "./open-choice.js";
import type { FileOptions } from "./options.js";
import { assemble } from "./series/assemble.js";
import { findGaps } from "./series/gaps.js";
import { scanFiles } from "./series/scan-files.js";
import type { DataFile } from "./sheets/sheet.js";
import { showPriceUnit } from "./text/units.js";
import { MINUTE_MS } from "./time/calendar.js";

/** One series in figures. They are over the steps that have a value, unweighted, and null if none has. */
export interface SeriesSummary {
  column: string;
  /** The unit of these figures: MW, or currency per MWh, or per MW for a reserve. `sources` has the unit that each file writes. */
  unit: string;
  mean: number | null;
  min: number | null;
  max: number | null;
  /** The number of steps with no value. */
  missing: number;
}

/** How files were understood. Instants are ISO text in UTC, and an `end` is excluded. */
export interface MarketInspection {
  start: string;
  end: string;
  stepCount: number;
  /** How many steps have each length, commonest first. */
  stepLengths: { minutes: number; count: number }[];
  /** The market's clock, as an IANA zone. */
  zone: string;
  currency: string | null;
  series: Partial<Record<Role, SeriesSummary>>;
  /** The first 100 runs of missing values in each series. */
  gaps: { role: Role; start: string; end: string; stepCount: number }[];
  /** The changes of the market's clock: +60 minutes in spring, −60 in autumn. */
  clockChanges: { at: string; shiftMinutes: number }[];
  /** Every column of numbers, used or not. */
  columns: string[];
  sources: MarketSource[];
  warnings: string[];
  /** The warnings that an option would settle, each with that option and its choices. */
  assumptions?: Assumption[];
}

const MOST_GAPS = 100;

/**
 * Reads files as `readMarket` does, and describes every series that they hold. Gaps are reported, never refused or filled.
 *
 * @throws InputError if a file is ambiguous or spoilt.
 */
export async function inspectMarket(files: readonly DataFile[], options: FileOptions = {}): Promise<MarketInspection> {
  const { grid, values, zone, currency, sources, tables, warnings, assumptions } = assemble(
    await scanFiles(files, options),
    true,
  );
  const [startMs, endMs] = [grid.startMs[0], grid.endMs[grid.endMs.length - 1]];
  const lengths = new Map<number, number>();
  grid.startMs.forEach((start, t) => {
    lengths.set(grid.endMs[t] - start, (lengths.get(grid.endMs[t] - start) ?? 0) + 1);
  });
  const series: MarketInspection["series"] = {};
  for (const [role, column] of values) {
    const { column: name = "", unit = "" } = sources.find((source) => source.series[role])?.series[role] ?? {};
    const bought = /\/MW(\/h)?$/.test(unit) && { measure: "MW", isHourly: unit.endsWith("/h") };
    series[role] = {
      column: name,
      unit: role === "price" ? showPriceUnit({ currency: currency ?? undefined, ...bought }) : "MW",
      ...summarise(column),
    };
  }
  return {
    start: iso(startMs),
    end: iso(endMs),
    stepCount: grid.startMs.length,
    stepLengths: [...lengths]
      .map(([ms, count]) => ({ minutes: ms / MINUTE_MS, count }))
      .sort((a, b) => b.count - a.count),
    zone: zone.name,
    currency,
    series,
    gaps: [...values].flatMap(([role, column]) =>
      findGaps({ ...grid, values: column })
        .slice(0, MOST_GAPS)
        .map(({ fromMs, toMs, count }) => ({ role, start: iso(fromMs), end: iso(toMs), stepCount: count })),
    ),
    clockChanges: zone
      .changesBetween(startMs, endMs)
      .map(({ atMs, shiftMs }) => ({ at: iso(atMs), shiftMinutes: shiftMs / MINUTE_MS })),
    columns: [...new Set(tables.flatMap(({ columns }) => columns.map(({ name }) => name)))],
    sources,
    warnings,
    assumptions,
  };
}

function summarise(column: Float64Array): Omit<SeriesSummary, "column" | "unit"> {
  const present = column.filter((value) => !Number.isNaN(value));
  const missing = column.length - present.length;
  if (present.length === 0) return { mean: null, min: null, max: null, missing };
  return {
    mean: present.reduce((sum, value) => sum + value) / present.length,
    min: present.reduce((least, value) => Math.min(least, value)),
    max: present.reduce((most, value) => Math.max(most, value)),
    missing,
  };
}

function iso(ms: number): string {
  return new Date(ms).toISOString();
}
