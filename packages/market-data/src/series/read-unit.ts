import { InputError } from "@penstock/numerics";
import type { Role } from "../market.js";
import { ChoiceError, choiceAmong, type OpenChoice } from "../open-choice.js";
import { clean } from "../sheets/sheet.js";
import { ownUnit, unitColumnsOf } from "../table/column-unit.js";
import type { Reading } from "../table/reading.js";
import { namesPrice } from "../table/role-words.js";
import type { Column } from "../table/table.js";
import type { Numbers } from "../text/numbers.js";
import { findTitleUnit, findUnit, isPriceUnit, isUnit, showPriceUnit, type Unit } from "../text/units.js";
import { quote } from "../text/wording.js";

const USUAL_PRICES = ["EUR/MWh", "EUR/kWh", "ct/kWh", "GBP/MWh", "p/kWh", "USD/MWh", "USD/kWh"];
const USUAL_POWERS = ["W", "kW", "MW", "Wh", "kWh", "MWh"];

/**
 * A column's unit: from `--unit`, its cells, its header, a column of units, the title, a footnote or the layout, in that
 * order. With none of these it is MW or money per MWh, with a warning.
 */
export function readUnit(reading: Reading, role: Role, column: Column, numbers: Numbers): Unit {
  const { table, options } = reading;
  const typed = options.units?.[role];
  const given = typed === undefined ? {} : parseTypedUnit(role, typed);
  if (role !== "price" && given.measure) return given;
  const stated = statedUnit(reading, role, column, numbers, typed !== undefined);
  const isWhole = (unit: Unit): boolean => Boolean(unit.measure ?? unit.minor);
  const custom = findUnit(`(${table.layout.units?.[role === "price" ? "price" : "power"] ?? ""})`);
  const unit = { ...([given, stated, custom].find(isWhole) ?? {}) };
  if (role === "price") {
    const currencies = [given.currency, stated.currency, custom.currency, table.layout.currency];
    if (/^(p|pence)$/.test(unit.minor ?? "")) currencies.push("GBP");
    unit.currency = currencies.find((code) => code && code !== "$") ?? currencies.find(Boolean);
  }
  if (!isWhole(unit)) {
    const [assumed, example] = role === "price" ? [showPriceUnit(unit), "ct/kWh"] : ["MW", "kWh"];
    reading.warn(
      `${quote(column.name)} names no unit, and was taken as ${assumed}. If it is not, give one, as in --unit ${role}=${example}.`,
      choiceOfUnit(role),
    );
  }
  return unit;
}

function choiceOfUnit(role: Role): OpenChoice {
  return { option: "units", key: role, choices: [...(role === "price" ? USUAL_PRICES : USUAL_POWERS)] };
}

function parseTypedUnit(role: Role, typed: string): Unit {
  const unit = findUnit(`(${typed})`);
  const suits = role === "price" ? Object.keys(unit).length > 0 : unit.measure && !isPriceUnit(unit);
  if (suits && (isUnit(typed) || typed.length === 1)) return unit;
  const open = choiceOfUnit(role);
  throw new ChoiceError(
    `--unit ${role}=${quote(typed)} is not a unit of ${role === "price" ? "price" : "power or energy"}. Give one such as ${open.choices.join(", ")}.`,
    open,
  );
}

function statedUnit(reading: Reading, role: Role, column: Column, numbers: Numbers, isOverridden: boolean): Unit {
  const { table } = reading;
  const isPrice = role === "price";
  const lines = [...table.titles, ...reading.footnotes];
  const inRows = unitColumnsOf(table, column).map((units) => {
    const firstRows = new Map<string, number>();
    reading.cells(units).forEach((cell, row) => {
      if (!firstRows.has(cell) && !Number.isNaN(numbers.values[row])) firstRows.set(cell, row);
    });
    return soleUnit(reading, column, firstRows);
  });
  const own = { ...ownUnit(column, lines), ...soleUnit(reading, column, numbers.units) };
  const beside: Unit = Object.assign({}, ...inRows);
  const nearest = Object.keys(own).length > 0 ? own : beside;
  const isNamedPrice = namesPrice(column) || table.layout.columns?.price?.test(column.words);
  const isOther = isPrice ? nearest.measure && !isPriceUnit(nearest) && !isNamedPrice : isPriceUnit(own);
  if (isOther && !isOverridden) {
    throw new ChoiceError(
      `${table.sheet.label}: ${quote(column.name)} holds ${isPrice ? `${nearest.measure}, not a price` : "money, not power"}. Name another column with --${role}.`,
      choiceAmong(
        "columns",
        table.columns.filter((other) => other.kind === "number" && other !== column),
        role,
      ),
    );
  }
  const around = [...inRows, ...lines.map(findTitleUnit)].filter((unit) => isPriceUnit(unit) === isPrice);
  // A title's "ct/kWh" says nothing about a column that has a full unit of its own.
  return isPrice && own.measure?.endsWith("h")
    ? { currency: around[0]?.currency, ...own }
    : Object.assign({}, ...around.reverse(), own);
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
