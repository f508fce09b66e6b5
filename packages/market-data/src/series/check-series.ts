import type { InputError } from "@penstock/numerics";
import type { Role } from "../market.js";
import { ChoiceError } from "../open-choice.js";
import type { MarketOptions } from "../options.js";
import { choiceOfColumn } from "../table/choose-columns.js";
import { isNetDemand } from "../table/role-words.js";
import type { TimedTable } from "../table/timed-table.js";
import { quote } from "../text/wording.js";
import type { Series } from "./series.js";
import type { Warnings } from "./warnings.js";

const MISSING_CODES = [-9999, -99999];

export function checkValues(role: Role, series: Series, tables: readonly TimedTable[]): Series | InputError {
  if (series.values.some((value) => !Number.isNaN(value))) return series;
  const { label, column } = series.pieces[0];
  return new ChoiceError(
    series.faults[0]?.describe() ?? `${label}: ${quote(column)} has no values. Name another column with --${role}.`,
    choiceOfColumn(tables, role),
  );
}

export function warnOfValues(role: Role, values: Float64Array, warnings: Warnings): void {
  if ((role === "price" || role === "demand") && values.every((value) => value === 0))
    warnings.add(`Every ${role} is zero. Check --${role} and --where.`);
  const code = MISSING_CODES.find((value) => values.includes(value));
  if (code)
    warnings.add(`A ${role} of ${code} was taken as it stands. If it marks a missing value, empty those cells.`);
}

/** Wind and solar that nobody asked for by name are not taken off a demand that is already net of them. */
export function avoidCountingTwice(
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
