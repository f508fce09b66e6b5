import { InputError } from "@penstock/numerics";
import type { Role } from "../market.js";
import { clean } from "../sheets/sheet.js";
import type { Column, Table } from "../table/find-table.js";
import type { Reading } from "../table/reading.js";
import type { Numbers } from "../text/numbers.js";
import {
  findNameUnit,
  findTitleUnit,
  findUnit,
  isPriceUnit,
  powerScale,
  priceScale,
  showPriceUnit,
  type Unit,
} from "../text/units.js";
import { quote } from "../text/wording.js";
import { HOUR_MS } from "../time/calendar.js";
import type { Steps } from "./series.js";

/** The columns that give the unit or currency of the value in each row. */
export function findUnitColumns({ columns }: Table): Column[] {
  return columns.filter(
    ({ kind, words }) =>
      kind === "text" && /^(currency|units?|uom|einheit|wahrung|valuta|(measure|measurement|price) unit)$/.test(words),
  );
}

/** A column's unit: from its cells, its header, a column of units, the title, a footnote or the layout, in that order. */
export function readUnit(reading: Reading, role: Role, column: Column, numbers: Numbers): Unit {
  const { table } = reading;
  const isPrice = role === "price";
  const suits = (unit: Unit): boolean => (isPrice ? isPriceUnit(unit) : !isPriceUnit(unit));
  const inRows = findUnitColumns(table).map((units) => {
    const firstRows = new Map<string, number>();
    reading.cells(units).forEach((cell, row) => {
      if (!firstRows.has(cell) && !Number.isNaN(numbers.values[row])) firstRows.set(cell, row);
    });
    return soleUnit(reading, column, firstRows);
  });
  const own = { ...findNameUnit(column.name), ...findUnit(column.note), ...soleUnit(reading, column, numbers.units) };
  if (!isPrice && isPriceUnit(own)) {
    throw new InputError(
      `${table.sheet.label}: ${quote(column.name)} holds money, not power. Name another column with --${role}.`,
    );
  }
  const around = [...inRows, ...[...table.titles, ...reading.footnotes].map(findTitleUnit)].filter(suits);
  // A title's "ct/kWh" says nothing about a column that has a full unit of its own.
  const unit: Unit =
    isPrice && own.measure?.endsWith("h")
      ? { currency: around[0]?.currency, ...own }
      : Object.assign({}, ...around.reverse(), own);
  if (!isPrice) return unit;
  const isVague = unit.currency === undefined || unit.currency === "$";
  return { ...unit, currency: isVague ? (table.layout.currency ?? unit.currency) : unit.currency };
}

/** Converts values, in place, to currency per MWh or to MW, and returns the unit that they had. */
export function convert(role: Role, unit: Unit, { startMs, endMs, values }: Steps): string {
  const scale = role === "price" ? priceScale(unit) : powerScale(unit);
  const isEnergy = role !== "price" && unit.measure?.endsWith("h");
  for (let t = 0; t < values.length && (scale !== 1 || isEnergy); t++) {
    const scaled = values[t] * scale * (isEnergy ? HOUR_MS / (endMs[t] - startMs[t]) : 1);
    // 0.0123 per kWh is 12.3 per MWh, without the dust that multiplying leaves in the last digit.
    const tidy = Math.round(scaled * 1e9) / 1e9;
    values[t] = Math.abs(tidy - scaled) <= 1e-15 * Math.abs(scaled) ? tidy : scaled;
  }
  return role === "price" ? showPriceUnit(unit) : (unit.measure ?? "MW");
}

/** The one unit that some texts give, each with the first row that has it. */
function soleUnit(reading: Reading, column: Column, firstRows: ReadonlyMap<string, number>): Unit {
  let sole: { unit: Unit; text: string } | undefined;
  for (const [cell, row] of firstRows) {
    const text = clean(cell);
    const unit = findUnit(`(${text})`);
    if (Object.keys(unit).length === 0) continue;
    sole ??= { unit, text };
    if (JSON.stringify(unit) === JSON.stringify(sole.unit)) continue;
    throw new InputError(
      `${reading.place(row)}: ${quote(column.name)} is in ${quote(text)} here, but in ${quote(sole.text)} above. Keep to one unit, or pick one series with --where.`,
    );
  }
  return sole?.unit ?? {};
}
