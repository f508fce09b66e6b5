import { ChoiceError } from "../open-choice.js";
import { clean } from "../sheets/sheet.js";
import { quote, quoteList } from "../text/wording.js";
import type { Reading } from "./reading.js";
import type { Column, Table } from "./table.js";

const NUMBERED_KEY =
  /\b(id|ptid|node|pnode|zone|area|region|location|sequence|series|site|meter|station|type|version|run|runno|intervention)\b/;
const PLACE =
  /^(region|region ?id|price ?area|area|zone|node|country|name|settlement ?point( name)?|location( name)?|pnode name)$/;

/**
 * Refuses a table in which rows of the same time belong to different series, and lists the choices for `--where`.
 *
 * @param clashes Pairs of kept rows that have the same time.
 * @param used The columns of times and values, which cannot be what tells the series apart.
 */
export function refuseLongFormat(
  reading: Reading,
  clashes: readonly [number, number][],
  used: readonly Column[],
): void {
  const { table, rowNumbers } = reading;
  const isLabel = ({ kind, words }: Column): boolean =>
    kind === "text" || (kind === "number" && NUMBERED_KEY.test(words));
  const labels = table.columns.filter((column) => isLabel(column) && !used.includes(column));
  if (labels.length === 0) return;
  const seen = labels.map(() => new Map<string, number>());
  const codes = labels.map(() => new Int32Array(rowNumbers.length));
  let kept = 0;
  table.sheet.scan((row, rowNumber) => {
    if (rowNumber - (table.sheet.rowOffset ?? 0) !== rowNumbers[kept]) return;
    labels.forEach(({ index }, k) => {
      const value = clean(row[index]);
      if (!seen[k].has(value)) seen[k].set(value, seen[k].size);
      codes[k][kept] = seen[k].get(value) ?? 0;
    });
    kept++;
  });

  // Of several columns that split the rows alike, such as a node's name and its number, one is enough.
  let keys: number[] = [];
  const plainness = ({ kind, name }: Column): number => name.length + (kind === "text" ? 0 : 1000);
  for (const k of [...labels.keys()].sort((a, b) => plainness(labels[a]) - plainness(labels[b]))) {
    const splits = clashes.some(([a, b]) => codes[k][a] !== codes[k][b]);
    if (splits && !keys.some((key) => codes[key].every((code, row) => code === codes[k][row]))) keys.push(k);
  }
  if (keys.length === 0) return;
  // So is one that splits every pair, and best the one with the fewest values.
  const whole = keys.filter((k) => clashes.every(([a, b]) => codes[k][a] !== codes[k][b]));
  if (whole.length > 0) keys = whole.sort((a, b) => seen[a].size - seen[b].size).slice(0, 1);
  const choices = keys.map((k) => [...seen[k].keys()].filter(Boolean));
  const example = keys.map((k, i) => `--where ${quote(`${labels[k].name}=${choices[i][0]}`)}`).join(" ");
  const lists = keys.map((k, i) => `${quote(labels[k].name)} is one of ${quoteList(choices[i], 40)}.`);
  throw new ChoiceError(
    [`${table.sheet.label} holds several series. Pick one, as in ${example}.`, ...lists].join("\n"),
    { option: "where", key: labels[keys[0]].name, choices: choices[0] },
  );
}

/** The column that names the place a table is about, such as its region or node. */
export function findPlaceColumn({ columns }: Table): Column | undefined {
  return columns.find(({ kind, words }) => kind === "text" && PLACE.test(words));
}
