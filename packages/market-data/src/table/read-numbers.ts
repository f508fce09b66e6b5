import { ChoiceError, choiceOf } from "../open-choice.js";
import { applyDecimalMark, type DecimalMark, type Numbers, parseNumbers } from "../text/numbers.js";
import { quote } from "../text/wording.js";
import { cellsOf, findCell } from "./cells.js";
import type { Reading } from "./reading.js";
import type { Column } from "./table.js";

/**
 * A column's numbers. Whether 1.234 or 1,234 counts thousands is settled by `--decimal`, by the rest of the column, by
 * the columns beside it, by the layout, or by commas between the cells, in that order.
 */
export function readNumbers(reading: Reading, column: Column): Numbers {
  const numbers = parseNumbers(reading.cells(column));
  const doubtful = numbers.doubtful.comma[0] ?? numbers.doubtful.point[0];
  if (doubtful === undefined) return numbers;
  const decimal = reading.options.decimal ?? findDecimalMark(reading, column, numbers);
  if (!decimal) {
    const cell = quote(reading.cells(column).at(doubtful));
    throw new ChoiceError(
      `${reading.place(doubtful)}: ${cell} in ${quote(column.name)} could have three decimals or count thousands, and no other number settles it. Name the decimal mark with --decimal point or --decimal comma.`,
      choiceOf("decimal"),
    );
  }
  applyDecimalMark(numbers, decimal);
  return numbers;
}

function findDecimalMark(
  { table, cells, warn }: Reading,
  column: Column,
  { shown, doubtful }: Numbers,
): DecimalMark | undefined {
  if (shown.point || shown.comma) return soleMark(shown);
  const beside = table.columns.flatMap(({ kind, samples }) => (kind === "number" ? samples : []));
  const decimal = soleMark(parseNumbers(cellsOf(beside)).shown);
  const mark = soleMark({ point: doubtful.point.length > 0, comma: doubtful.comma.length > 0 });
  if (decimal) return decimal;
  if (mark === "point" && table.sheet.hasDecimalPoints) return mark;
  if (mark && mark === table.layout.thousands) return mark === "point" ? "comma" : "point";
  if (table.sheet.delimiter !== ",") return undefined;
  if (mark !== "point") {
    warn(
      "Commas in numbers were read as separating thousands. If they are decimal marks, give --decimal comma.",
      choiceOf("decimal"),
    );
    return "point";
  }
  // A program that writes 950 without decimals would not pad 1.25 to 1.250.
  const isPadded = doubtful.point.some((row) => /0\D*$/.test(cells(column).at(row)));
  return isPadded && findCell(cells(column), (cell) => /^-?[1-9]\d{0,2}$/.test(cell)) >= 0 ? undefined : "point";
}

function soleMark({ point, comma }: Numbers["shown"]): DecimalMark | undefined {
  if (point === comma) return undefined;
  return point ? "point" : "comma";
}
