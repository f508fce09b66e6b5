// The pipeline behind readMarket and inspectMarket: files → tables → a series for each role → the same steps for all.

import { InputError } from "@penstock/numerics";
import type { MarketSource, Role } from "../market.js";
import type { Assumption } from "../open-choice.js";
import { ChoiceError } from "../open-choice.js";
import { choiceOfColumn, chooseColumns, listColumns } from "../table/choose-columns.js";
import type { TimedTable } from "../table/timed-table.js";
import { findZone, type Zone } from "../time/zone.js";
import { spanOf, valuesOn } from "./align.js";
import { avoidCountingTwice, checkValues, warnOfValues } from "./check-series.js";
import { type Gathered, gather } from "./gather.js";
import { chooseGrid, readWindow } from "./grid.js";
import { knownOn } from "./known.js";
import type { Scan } from "./scan-files.js";
import type { Series, Steps } from "./series.js";

/** Series on the same steps. */
export interface Assembly {
  grid: Steps;
  values: Map<Role, Float64Array>;
  /** What could be known as each step starts, where that differs from `values`. */
  known: Map<Role, Float64Array>;
  /** Whether every series that was found, even one that was left out, reaches `--from` and `--to`. */
  reaches: { from: boolean; to: boolean };
  zone: Zone;
  zoneGuessed: boolean;
  typicalYear: boolean;
  unreadDemand?: string;
  currency: string | null;
  sources: MarketSource[];
  tables: TimedTable[];
  warnings: string[];
  assumptions: Assumption[];
}

/**
 * Reads all the rows, or those of one `key`. When inspecting, gaps stay as NaN, and every series that can be told apart
 * counts as required.
 */
export function assemble({ options, roles, tables, ...scan }: Scan, isInspecting: boolean, key?: string): Assembly {
  const rule = isInspecting ? "report" : (options.gaps ?? "refuse");
  const asked = options.required ?? [];
  const warnings = scan.warnings.copy();
  const gathered = gather(tables, roles, options, warnings, key);

  const series = new Map<Role, Series>();
  const leaveOut = (role: Role, error: unknown, isNeeded: boolean): void => {
    if (isNeeded || !(error instanceof InputError)) throw error;
    series.delete(role);
    warnings.add(
      `Left out the ${role}. ${error.message}`,
      undefined,
      error instanceof ChoiceError ? error.open : undefined,
    );
  };
  const refusals = new Map<Role, InputError>();
  for (const role of roles) {
    const found = gathered.series.get(role);
    const usable = found instanceof InputError ? found : found && checkValues(role, found, tables);
    if (usable instanceof InputError) refusals.set(role, usable);
    else if (usable) series.set(role, usable);
    else if (asked.includes(role))
      throw new ChoiceError(
        `Found no column for the ${role}; name one with --${role}. ${listColumns(tables)}`,
        choiceOfColumn(tables, role),
      );
  }
  for (const [role, error] of refusals)
    leaveOut(
      role,
      error,
      asked.includes(role) || series.size === 0 || (isInspecting && Boolean(options.columns?.[role])),
    );
  if (series.size === 0)
    throw new ChoiceError(
      `Found no series; name a column with ${roles.map((role) => `--${role}`).join(" or ")}. ${listColumns(tables)}`,
      choiceOfColumn(tables, roles[0] ?? "price"),
    );
  if (!isInspecting) avoidCountingTwice(series, asked, options, warnings);

  const required = asked.length ? asked : [...series.keys()].slice(0, isInspecting ? undefined : 1);
  const needed = new Map([...series].filter(([role]) => required.includes(role)));
  const [leadRole] = needed.keys();
  const lead = gathered.sources.find(({ source }) => source.pieces.has(leadRole))?.source;
  const zone = findZone(options.zone ?? lead?.clock.name ?? "UTC");
  const window = readWindow(options, zone);
  const grid = chooseGrid(needed, series.get("price"), window, rule, warnings);
  const spans = [...gathered.series.values()].flatMap((one) => (one instanceof InputError ? [] : spanOf(one, rule)));

  const values = new Map<Role, Float64Array>();
  const known = new Map<Role, Float64Array>();
  for (const [role, one] of [...series]) {
    try {
      const best = valuesOn(grid, role, one, rule, warnings);
      values.set(role, best);
      const seen = isInspecting ? undefined : knownOn(grid, role, one, best);
      if (seen) known.set(role, seen);
    } catch (error) {
      leaveOut(role, error, isInspecting ? role === leadRole : required.includes(role));
    }
  }
  for (const [role, column] of values) warnOfValues(role, column, warnings);
  const currency =
    series.get("price")?.pieces.find((piece) => piece.currency && piece.currency !== "$")?.currency ?? null;
  return {
    grid,
    values,
    known,
    reaches: {
      from: spans.every(({ fromMs }) => fromMs <= window.fromMs),
      to: spans.every(({ toMs }) => toMs >= window.toMs),
    },
    zone,
    zoneGuessed: options.zone === undefined && lead?.isClockGuessed === true,
    typicalYear: gathered.sources.some(({ source }) => source.isTypical),
    ...(!roles.includes("demand") && findDemandColumn(tables)),
    currency,
    sources: describeSources(gathered, [...values.keys()]),
    tables,
    ...warnings.list(),
  };
}

function findDemandColumn(tables: readonly TimedTable[]): Pick<Assembly, "unreadDemand"> {
  const general = tables.filter(({ table }) => table.layout.name === "general");
  const [column] = chooseColumns(general, "demand", undefined).flatMap(({ columns }) => columns);
  return column ? { unreadDemand: column.name } : {};
}

/** One entry for each file, or several where a workbook's sheets were read differently. */
export function describeSources({ sources }: Gathered, roles: readonly Role[]): MarketSource[] {
  const described = sources.flatMap(({ source, description }) => {
    const pieces = [...source.pieces].filter(([role]) => roles.includes(role));
    return pieces.length
      ? [
          {
            ...description,
            series: Object.fromEntries(pieces.map(([role, { column, unit }]) => [role, { column, unit }])),
          },
        ]
      : [];
  });
  return [...new Map(described.map((source) => [JSON.stringify(source), source])).values()];
}
