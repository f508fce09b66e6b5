import { InputError } from "@penstock/numerics";
import { ChoiceError, choiceAmong } from "../open-choice.js";
import type { FileOptions } from "../options.js";
import type { Warnings } from "../series/warnings.js";
import { isCompanion, openSheets } from "../sheets/open-sheets.js";
import { reshape } from "../sheets/reshape.js";
import type { DataFile, Sheet } from "../sheets/sheet.js";
import { findTimeColumns, isAboutTime, listTimeColumns, type TimeColumns } from "../stamps/time-columns.js";
import { best, fit } from "../text/names.js";
import { quote, quoteList } from "../text/wording.js";
import type { Offer } from "./choose-columns.js";
import { findTable } from "./find-table.js";

/** A table with a time for its rows. */
export interface TimedTable extends Offer {
  time: TimeColumns;
}

/** The tables in some files. A workbook's sheets of notes, and a folder's README, are passed over. */
export async function openTables(
  files: readonly DataFile[],
  options: FileOptions,
  warnings: Warnings,
): Promise<TimedTable[]> {
  const data = files.filter(({ name }) => !isCompanion(name));
  const tables: TimedTable[] = [];
  for (const file of files) {
    if (data.length > 0 && !data.includes(file)) {
      warnings.add("Passed over, as it is not a data file.", file.name);
      continue;
    }
    const sheets = chooseSheets(await openSheets(file), options.sheet);
    const found = sheets.map((sheet) => openTable(sheet, options.time));
    const unread = sheets.filter((_, i) => !found[i]);
    const fatal = unread.length === sheets.length ? unread[0] : unread.find(({ name }) => name === undefined);
    if (fatal || sheets.length === 0) throw new InputError(explainNoTable(fatal ?? { label: file.name, head: [] }));
    for (const { head, label } of unread)
      if (head.length > 0) warnings.add("Passed over, as it has no rows with times.", label);
    tables.push(...found.filter((table) => table !== undefined));
  }
  const { time, sheet } = options;
  if (time !== undefined && !tables.some((table) => listTimeColumns(table.time).some(({ name }) => fit(time, name)))) {
    const { sheet, columns } = tables[0].table;
    throw new ChoiceError(
      `--time ${quote(time)} fits no column of dates or times. ${sheet.label} has ${quoteList(columns.map(({ name }) => name))}.`,
      choiceAmong("time", columns.filter(isAboutTime)),
    );
  }
  if (sheet !== undefined && tables.every(({ table }) => table.sheet.name === undefined)) {
    warnings.add("--sheet was not used, as no file is a workbook.");
  }
  return tables;
}

/** The sheets of a file that `--sheet` names; all of them without it. */
export function chooseSheets(sheets: Sheet[], typed: string | undefined): Sheet[] {
  const names = sheets.flatMap(({ name }) => name ?? []);
  if (typed === undefined || names.length === 0) return sheets;
  const chosen = best(sheets, ({ name = "" }) => fit(typed, name));
  if (chosen.length === 1) return chosen;
  throw new ChoiceError(`${sheets[0].file}: --sheet ${quote(typed)} must fit exactly one of ${quoteList(names)}.`, {
    option: "sheet",
    choices: names,
  });
}

function openTable(sheet: Sheet, typedTime: string | undefined): TimedTable | undefined {
  const table = findTable(reshape(sheet));
  const time = table && findTimeColumns(table, typedTime);
  if (!table || !time) return undefined;
  const used = listTimeColumns(time);
  const columns = table.columns.filter((column) => {
    const isBlank = column.kind === "empty" && /^column \d+$/.test(column.name);
    return (
      (column.kind === "number" || column.kind === "empty") &&
      !isBlank &&
      !used.includes(column) &&
      !isAboutTime(column)
    );
  });
  return { table, time, columns };
}

function explainNoTable({ label, head }: Pick<Sheet, "label" | "head">): string {
  const row = head.findIndex((cells) => cells.some((cell) => /^\W*\d/.test(cell)));
  if (row < 0) return `${label} has no rows of data. Download or save it again.`;
  return `${label} has no column of dates that can be read; row ${row + 1} is ${quote(head[row].join(", "))}. Give each row a time such as 2024-03-01 06:00, with commas, semicolons or tabs between the cells.`;
}
