import { InputError } from "@penstock/numerics";
import type { Role } from "../market.js";
import { ChoiceError, choiceAmong, type OpenChoice } from "../open-choice.js";
import { clean } from "../sheets/sheet.js";
import { ownUnit, titleUnits, unitColumnsOf } from "../table/column-unit.js";
import type { Reading } from "../table/reading.js";
import { namesPrice } from "../table/role-words.js";
import type { Column } from "../table/table.js";
import type { Numbers } from "../text/numbers.js";
import { findUnit, isPriceUnit, isUnit, showPriceUnit, type Unit } from "../text/units.js";
import { quote } from "../text/wording.js";

const USUAL_PRICES = ["EUR/MWh", "EUR/kWh", "ct/kWh", "GBP/MWh", "p/kWh", "USD/MWh", "USD/kWh"];
const USUAL_POWERS = ["W", "kW", "MW", "Wh", "kWh", "MWh"];

/** A column's unit: from `--unit`, its cells, its header, a column of units, the title, a footnote or the layout, in that order. */
export function readUnit(reading: Reading, role: Role, column: Column, numbers: Numbers): Unit {
  const { table, options } = reading;
  const typed = options.units?.[role];
  const given = typed === undefined ? {} : parseTypedUnit(role, typed);
  if (role !== "price" && given.measure) return given;
  const stated = statedUnit(reading, role, column, numbers, typed !== undefined);
  const custom = findUnit(`(${table.layout.units?.[role === "price" ? "price" : "power"] ?? ""})`);
  const unit = { ...([given, stated, custom].find(isWhole) ?? {}) };
  if (role !== "price") return unit;
  const currencies = [given.currency, stated.currency, custom.currency, table.layout.currency];
  if (/^(p|pence)$/.test(unit.minor ?? "")) currencies.push("GBP");
  return { ...unit, currency: currencies.find((code) => code && code !== "$") ?? currencies.find(Boolean) };
}

/** A unit as it is if it tells the scale, and otherwise with an assumed measure and a warning. */
export function completeUnit(reading: Reading, role: Role, column: Column, unit: Unit, measure: string): Unit {
  if (unit.measure || (unit.minor && reading.options.units?.price)) return unit;
  const assumed = role === "price" ? showPriceUnit(unit) : measure;
  const example = role === "price" ? (unit.minor ? "EUR/MWh" : "ct/kWh") : measure === "kWh" ? "Wh" : "kWh";
  reading.warn(
    `${quote(column.name)} names no unit, and was taken as ${assumed}. If it is not, give one, as in --unit ${role}=${example}.`,
    choiceOfUnit(role),
  );
  return role === "price" ? unit : { measure };
}

function isWhole({ measure, minor }: Unit): boolean {
  return Boolean(measure ?? minor);
}

function choiceOfUnit(role: Role): OpenChoice {
  return { option: "units", key: role, choices: [...(role === "price" ? USUAL_PRICES : USUAL_POWERS)] };
}

function parseTypedUnit(role: Role, typed: string): Unit {
  const [, symbol = typed, kind] = (role !== "price" && /^(.*h) +(total|per step)$/i.exec(typed)) || [];
  const unit = { ...findUnit(`(${symbol})`), ...(kind && { isTotal: kind.toLowerCase() === "total" }) };
  const suits = role === "price" ? Object.keys(unit).length > 0 : unit.measure && !isPriceUnit(unit);
  if (suits && (isUnit(symbol) || symbol.length === 1)) return unit;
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
    const cells = reading.cells(units);
    numbers.values.forEach((value, row) => {
      if (!Number.isNaN(value) && !firstRows.has(cells.at(row))) firstRows.set(cells.at(row), row);
    });
    return soleUnit(reading, column, firstRows, units);
  });
  // A column of prices that is only called "MW" says nothing of their unit.
  const named = isPrice && column.words === "mw" ? {} : ownUnit(column, lines);
  const written = soleUnit(reading, column, numbers.units);
  // A spreadsheet's format for money shows the user's own currency, whatever the header says.
  const isWorkbook = table.sheet.dayZeroMs !== undefined;
  const currency = isWorkbook || written.currency === "$" ? (named.currency ?? written.currency) : undefined;
  const own = { ...named, ...(!(isWorkbook && isWhole(named)) && written), ...(currency && { currency }) };
  const beside: Unit = Object.assign({}, ...inRows);
  const nearest = Object.keys(own).length > 0 ? own : beside;
  const isNamedPrice = namesPrice(column) || table.layout.columns?.price?.test(column.words);
  const isOther = isPrice
    ? /^[kW]/.test(nearest.measure ?? "") && !isPriceUnit(nearest) && !isNamedPrice
    : isPriceUnit(own);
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
  const around = [...inRows, ...titleUnits(table, lines)].filter((unit) => isPriceUnit(unit) === isPrice);
  // A title's "ct/kWh" says nothing about a column that has a full unit of its own.
  return isPrice && own.measure?.endsWith("h")
    ? { currency: around[0]?.currency, ...own }
    : Object.assign({}, ...around.reverse(), own);
}

/** The one unit that some texts give, each with the first row that has it. They are in its cells, or in a column of `units`. */
function soleUnit(reading: Reading, column: Column, firstRows: ReadonlyMap<string, number>, units?: Column): Unit {
  let sole: { unit: Unit; text: string } | undefined;
  for (const [cell, row] of firstRows) {
    const text = clean(cell);
    const unit = findUnit(`(${text})`);
    if (Object.keys(unit).length === 0) continue;
    sole ??= { unit, text };
    if (JSON.stringify(unit) === JSON.stringify(sole.unit)) continue;
    const message = `${reading.place(row)}: ${quote(column.name)} is in ${quote(text)} here, but in ${quote(sole.text)} above. Keep to one unit`;
    if (!units) throw new InputError(`${message}.`);
    throw new ChoiceError(`${message}, or pick one series with --where ${quote(`${units.name}=${sole.text}`)}.`, {
      option: "where",
      key: units.name,
      choices: [...firstRows.keys()].map(clean).filter(Boolean),
    });
  }
  return sole?.unit ?? {};
}
