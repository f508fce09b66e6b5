import { InputError } from "@penstock/numerics";
import { ChoiceError, choiceAmong, type OpenChoice } from "../open-choice.js";
import type { FileOptions } from "../options.js";
import type { Warnings } from "../series/warnings.js";
import { isCompanion, openSheets } from "../sheets/open-sheets.js";
import type { DataFile, Sheet } from "../sheets/sheet.js";
import { isAboutTime, listTimeColumns } from "../stamps/time-columns.js";
import { best, fit } from "../text/names.js";
import { quote, quoteList } from "../text/wording.js";
import { explainNoTable, openTable, type TimedTable } from "./timed-table.js";

/** The tables in some files. A workbook's sheets of notes, and a folder's README, are passed over. */
export async function openTables(
  files: readonly DataFile[],
  options: FileOptions,
  warnings: Warnings,
): Promise<TimedTable[]> {
  const data = files.filter(({ name }) => !isCompanion(name));
  const tables: TimedTable[] = [];
  let reason: string | undefined;
  for (const file of files) {
    if (data.length > 0 && !data.includes(file)) {
      warnings.add("Passed over, as it is not a data file.", file.name);
      continue;
    }
    const sheets = await openSheets(file);
    tables.push(...openFile(sheets, options, warnings));
    const unread = sheets.find(({ passedOver }) => passedOver);
    reason ??= `${file.name} has no rows of data${unread ? `, as ${unread.passedOver}` : ""}.`;
  }
  if (tables.length === 0) throw new InputError(`${reason} Download or save it again.`);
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

/** The tables in one file's sheets. Only a file with nothing that could be one may give none. */
function openFile(all: Sheet[], options: FileOptions, warnings: Warnings): TimedTable[] {
  const sheets = chooseSheets(all, options.sheet);
  const found = sheets.map((sheet) => openTable(sheet, options.time));
  const unread = sheets.filter((_, i) => !found[i]);
  const others = all.filter(
    ({ passedOver, name }) => passedOver && (options.sheet === undefined || name === undefined),
  );
  const open: OpenChoice = { option: "sheet", choices: others.flatMap(({ name }) => name ?? []) };
  const fatal = unread.length === sheets.length ? unread[0] : unread.find(({ name }) => name === undefined);
  if (fatal && open.choices.length === 0) throw new InputError(explainNoTable(fatal));
  if (fatal)
    throw new ChoiceError(`${explainNoTable(fatal)} Or name one of ${quoteList(open.choices)} with --sheet.`, open);
  for (const { label, name, passedOver } of others) {
    if (name === undefined) warnings.add(`Passed over, as ${passedOver}.`, label);
    else warnings.add(`Passed over, as ${passedOver}. To read it, give --sheet.`, label, open);
  }
  for (const { head, label } of unread)
    if (head.length > 0) warnings.add("Passed over, as it has no rows with times.", label);
  const tables = found.filter((table) => table !== undefined);
  for (const { warning, label } of tables.map(({ table }) => table.sheet)) if (warning) warnings.add(warning, label);
  return tables;
}

/** The sheets of a file that `--sheet` names; without it, all that are not passed over. */
export function chooseSheets(sheets: Sheet[], typed: string | undefined): Sheet[] {
  const names = sheets.flatMap(({ name }) => name ?? []);
  if (typed === undefined || names.length === 0) return sheets.filter(({ passedOver }) => !passedOver);
  const chosen = best(sheets, ({ name = "" }) => fit(typed, name));
  if (chosen.length === 1) return chosen;
  throw new ChoiceError(`${sheets[0].file}: --sheet ${quote(typed)} must fit exactly one of ${quoteList(names)}.`, {
    option: "sheet",
    choices: names,
  });
}
