// Where a table may say what a column's unit is, apart from the column's own cells.

import { findNameUnit, findTitleUnit, findUnit, type Unit } from "../text/units.js";
import { legendOf, phrasesOf } from "./legend.js";
import type { Column, Table } from "./table.js";

/** The name of a column or a field that holds a unit or a currency, as lower-case words. */
export const UNIT_NAME =
  /^(currency( code| unit name)?|units?|uom|unite|eenheid|einheit|enhet|enhed|unidad|unita|wahrung|valuta|(measure|measurement|price|energy) unit( name)?|(attributes )?unit of measure(ment)?)( column \d+)?$/;

/** A cell that shows a column of units under any name, such as "kWh" or "Active Import (kW)". */
const UNIT_CELL = /^(?:[kM]Wh?|Wh)$|\([kM]?Wh?\)$/i;

/** The columns that give the unit or currency of the value in each row. */
export function findUnitColumns({ columns }: Table): Column[] {
  return columns.filter(
    ({ kind, words, samples }) =>
      kind === "text" && (UNIT_NAME.test(words) || samples.every((cell) => UNIT_CELL.test(cell))),
  );
}

/** The columns of units that speak of one column: of several with one name, the next to its right. */
export function unitColumnsOf(table: Table, column: Column): Column[] {
  const all = findUnitColumns(table);
  const twins = all.filter(({ words }) => / column \d+$/.test(words));
  const own = twins.find(({ index }) => index > column.index);
  return all.filter((units) => !twins.includes(units) || units === own);
}

/** The unit in a column's header, or in a line that explains the column. */
export function ownUnit(column: Column, lines: readonly string[]): Unit {
  return { ...findTitleUnit(legendOf(column, lines)), ...findNameUnit(column.name), ...findUnit(`(${column.note})`) };
}

/** The units that some lines declare for the whole table, which those that explain a column do not. */
export function titleUnits({ columns }: Table, lines: readonly string[]): Unit[] {
  const legends = new Set(columns.slice(0, 50).map((column) => legendOf(column, lines)));
  return lines.map((line) =>
    findTitleUnit(
      phrasesOf(line)
        .filter((phrase) => !legends.has(phrase))
        .join(),
    ),
  );
}

/** A column's unit as far as the first rows of its table tell. */
export function unitOfColumn(table: Table, column: Column): Unit {
  const own = { ...ownUnit(column, table.titles), ...findUnit(`(${column.samples[0]?.replace(/[-\d.,]/g, "")})`) };
  const beside = unitColumnsOf(table, column).map(({ samples }) => findUnit(`(${samples[0]})`));
  return Object.keys(own).length > 0 ? own : Object.assign({}, ...titleUnits(table, table.titles), ...beside);
}
