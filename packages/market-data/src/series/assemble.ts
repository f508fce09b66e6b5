// The pipeline behind readMarket and inspectMarket: files → tables → a series for each role → the same steps for all.

import { InputError } from "@penstock/numerics";
import { type MarketSource, ROLES, type Role } from "../market.js";
import type { Assumption } from "../open-choice.js";
import { ChoiceError } from "../open-choice.js";
import { checkArguments, type MarketOptions } from "../options.js";
import type { DataFile } from "../sheets/sheet.js";
import { choiceOfColumn, chooseColumns, listColumns } from "../table/choose-columns.js";
import { openTables, type TimedTable } from "../table/open-tables.js";
import { isNetDemand } from "../table/role-words.js";
import { quote } from "../text/wording.js";
import { findZone, type Zone } from "../time/zone.js";
import { valuesOn } from "./align.js";
import { type Gathered, gather } from "./gather.js";
import { chooseGrid, readWindow } from "./grid.js";
import { knownOn } from "./known.js";
import type { Series, Steps } from "./series.js";
import { Warnings } from "./warnings.js";

/** Series on the same steps. */
export interface Assembly {
  grid: Steps;
  values: Map<Role, Float64Array>;
  /** What could be known as each step starts, where that differs from `values`. */
  known: Map<Role, Float64Array>;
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

const MISSING_CODES = [-9999, -99999];

/** Reads files. When inspecting, gaps stay as NaN, and every series that can be told apart counts as required. */
export async function assemble(
  files: readonly DataFile[],
  given: MarketOptions,
  isInspecting: boolean,
): Promise<Assembly> {
  const options = checkArguments(files, given);
  const rule = isInspecting ? "report" : (options.gaps ?? "refuse");
  const asked = options.required ?? [];
  const roles = ROLES.filter(
    (role) => asked.includes(role) || (options.optional ?? (asked.length ? [] : ROLES)).includes(role),
  );
  const warnings = new Warnings();
  const tables = await openTables(files, options, warnings);
  const withUnits = roles.filter((role) => options.units?.[role]);
  const guessed = asked.length ? asked : [...new Set([...withUnits, ...roles.slice(0, 2)])];
  const gathered = gather(tables, roles, guessed, options, warnings);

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
      choiceOfColumn(tables, guessed[0] ?? "price"),
    );
  if (!isInspecting) avoidCountingTwice(series, asked, options, warnings);

  const required = asked.length ? asked : [...series.keys()].slice(0, isInspecting ? undefined : 1);
  const needed = new Map([...series].filter(([role]) => required.includes(role)));
  const [leadRole] = needed.keys();
  const lead = gathered.sources.find(({ source }) => source.pieces.has(leadRole))?.source;
  const zone = findZone(options.zone ?? lead?.clock.name ?? "UTC");
  const grid = chooseGrid(needed, series.get("price"), readWindow(options, zone), rule, warnings);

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

export function checkValues(role: Role, series: Series, tables: readonly TimedTable[]): Series | InputError {
  if (series.values.some((value) => !Number.isNaN(value))) return series;
  const { label, column } = series.pieces[0];
  return new ChoiceError(
    series.faults[0]?.describe() ?? `${label}: ${quote(column)} has no values. Name another column with --${role}.`,
    choiceOfColumn(tables, role),
  );
}

function warnOfValues(role: Role, values: Float64Array, warnings: Warnings): void {
  if ((role === "price" || role === "demand") && values.every((value) => value === 0))
    warnings.add(`Every ${role} is zero. Check --${role} and --where.`);
  const code = MISSING_CODES.find((value) => values.includes(value));
  if (code)
    warnings.add(`A ${role} of ${code} was taken as it stands. If it marks a missing value, empty those cells.`);
}

/** Wind and solar that nobody asked for by name are not taken off a demand that is already net of them. */
function avoidCountingTwice(
  series: Map<Role, Series>,
  required: readonly Role[],
  options: MarketOptions,
  warnings: Warnings,
): void {
  const demand = series.get("demand")?.pieces[0].column;
  if (demand === undefined || !isNetDemand(demand)) return;
  const present = (["wind", "solar"] as const).filter((role) => series.has(role));
  const dropped = present.filter(
    (role) => !options.keepGeneration && !required.includes(role) && !options.columns?.[role],
  );
  const kept = present.filter((role) => !dropped.includes(role));
  for (const role of dropped) series.delete(role);
  const fact = `The demand (${quote(demand)}) is already net of wind and solar`;
  if (dropped.length > 0)
    warnings.add(
      `${fact}, so the ${dropped.join(" and ")} were left out. To keep them, give --${dropped.join(" and --")}.`,
    );
  if (kept.length > 0) warnings.add(`${fact}, so the ${kept.join(" and ")} count as further generation.`);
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
