import { ChoiceError, choiceAmong } from "../open-choice.js";
import { cellsOf } from "../table/cells.js";
import type { Column, Table } from "../table/table.js";
import { best, fit } from "../text/names.js";
import { quote, quoteList } from "../text/wording.js";
import { findNamedClock, findRegion, parseOffset } from "../time/zone-names.js";
import { parseCounter } from "./counter-text.js";
import { numberToStamp } from "./numeric-dates.js";
import { parseStamps } from "./parse-stamps.js";
import { splitRanges } from "./ranges.js";

/** The columns that together give each row's time. */
export interface TimeColumns {
  /** A date with or without a time; or the year if there is one, the month and the day. */
  date: Column[];
  /** A time of day, or a range of them. */
  clock?: Column;
  /** A numbered hour or period of the day. */
  period?: Column;
  /** A numbered interval within the hour. */
  interval?: Column;
  minute?: Column;
  /** The end of the step, beside its start. */
  end?: Column;
  /** Yes or no, for the repeated hour or for summer time. */
  flag?: Column;
  /** Each row's offset, or its zone's name or abbreviation. */
  zone?: Column;
  /** A second column with the date's name, as when two tables stand side by side. */
  twin?: Column;
}

export const END = /(\b|intervall?|period|hour|time)(end|ending|ende)(\b|time|date)|\b(he|to|bis|until|fin|til|tot)\b/;
export const HOUR =
  /\b(hours?|hr|he|stunde|hora|heure|ora|uur|godzina|hodina|tunti|timme)\b|^hour(end|begin)|^deliveryhour|^(time|h)$/;
const PERIOD =
  /^((settlement|trading|delivery|time|market) ?)?(period[oe]?|interval|sp|isp|ptu|mtu|slot|block|quarter ?hour|half ?hour)( ?(id|no|number))?$/;
const START = /start|begin|\b(from|von|anfang|fra|van|debut|inicio)\b/;
const BOOKKEEPING = /publi|updat|revis|creat|chang|modif|issued|\brun\b|retriev|download|export|version/;
const TIME_NAME =
  /time|date|^hour|datum|epoch|unix|millis|zeit|fecha|^delivery (start|end)$|^(data|day|ts|t|x|index|utc|start|end|from|to|column 1)$/;
const DATE_PARTS = [
  /^(year|yr|jahr|ano|annee|anno|ar)$/,
  /^(month|mo|monat|mes|mois|mese)$/,
  /^(day|dy|tag|dia|jour|giorno|dag)$/,
];

/** Finds the columns of time, or undefined if there are none. `typed` is the value of `--time`. */
export function findTimeColumns(table: Table, typed: string | undefined): TimeColumns | undefined {
  const { columns } = table;
  const numbered = (name: RegExp): Column | undefined =>
    columns.find((column) => name.test(column.words) && isCounter(column));
  const named = typed === undefined ? undefined : findNamed(table, typed);
  const dated = columns.filter(isDated);
  const [chosen] = named && isDated(named) ? [named] : best(dated, rank);
  const parts = DATE_PARTS.map((name) => columns.find(({ kind, words }) => kind === "number" && name.test(words)));
  const date = chosen ? [chosen] : parts.filter((part) => part !== undefined);
  if (!chosen && !(parts[1] && parts[2])) return undefined;

  const flag = columns.find(
    ({ words, samples }) =>
      /repeat|\bdst|summer ?time/.test(words) && samples.every((cell) => /^(y|n|yes|no|true|false|0|1)$/i.test(cell)),
  );
  const zone = columns.find(
    ({ words, samples }) =>
      /time ?zone|zeitzone|^tz$|offset/.test(words) &&
      samples.slice(0, 1).some((cell) => findRegion(cell) || !Number.isNaN(parseOffset(cell))),
  );
  const twin = named ? undefined : dated.find((column) => column !== date[0] && stem(column) === stem(date[0]));
  const beside = { flag, zone, twin };
  if (chosen && hasTimes(chosen)) return { date, end: endAmong(dated, chosen), ...beside };

  const clocks = columns.filter((column) => isClock(column) && !BOOKKEEPING.test(column.words));
  const [clock] =
    named && !isDated(named)
      ? clocks.filter((column) => column === named)
      : best(clocks, (column) => (END.test(column.words) ? 1 : 2));
  const interval = numbered(/^(delivery ?)?(interval|quarter)$/);
  if (clock && !(interval && END.test(clock.words))) return { date, clock, end: endAmong(clocks, clock), ...beside };
  const hour = clock ?? (named && !isDated(named) ? named : numbered(HOUR));
  const unnamed = columns.find(
    (column) =>
      column.index === date[0].index + 1 && /^column \d+$/.test(column.name) && isCounter(column) && columns.length > 2,
  );
  if (hour && !numbered(PERIOD)?.words.includes("period"))
    return {
      date,
      period: hour,
      interval: interval === hour ? undefined : interval,
      minute: numbered(/^min(ute)?s?$/),
      ...beside,
    };
  return { date, period: numbered(table.layout.period ?? PERIOD) ?? unnamed, end: endAmong(dated, date[0]), ...beside };
}

/** Every column that `findTimeColumns` chose. */
export function listTimeColumns({ date, ...others }: TimeColumns): Column[] {
  return [...date, ...Object.values(others).filter((column) => column !== undefined)];
}

/** Whether a column tells the time, chosen or not, and so holds no series. */
export function isAboutTime(column: Column): boolean {
  const isCalendar = [PERIOD, /^(hour|minute|week|weekday|opr (hr|interval))$/, ...DATE_PARTS].some((name) =>
    name.test(column.words),
  );
  return isDated(column) || isClock(column) || isCalendar;
}

/** The end that belongs to a start: of a local end and one in UTC, that on the start's clock. */
function endAmong(others: readonly Column[], start: Column): Column | undefined {
  if (END.test(start.words)) return undefined;
  const isUtc = ({ name }: Column): boolean => findNamedClock(name)?.zone === "UTC";
  const ends = others.filter(
    (column) => column !== start && END.test(column.words) && (varies(column) || !varies(start)),
  );
  return best(ends, (end) => (isUtc(end) === isUtc(start) ? 2 : Number(!isUtc(end) && !/local/.test(end.words))))[0];
}

/** A name without the number that tells it from another of the same name. Unnamed columns stay apart. */
function stem({ words }: Column): string {
  return words.replace(/(?<!^column)( column)? ?\d+$/, "");
}

function findNamed({ columns, sheet }: Table, typed: string): Column | undefined {
  const matches = best(
    columns.filter((column) => isDated(column) || isClock(column) || isCounter(column)),
    ({ name }) => fit(typed, name),
  );
  if (matches.length <= 1) return matches[0];
  throw new ChoiceError(
    `${sheet.label}: --time ${quote(typed)} fits ${quoteList(matches.map(({ name }) => name))}. Give the full name.`,
    choiceAmong("time", matches),
  );
}

function isDated({ kind, words, samples }: Column): boolean {
  return (
    kind === "date" ||
    (kind === "number" &&
      TIME_NAME.test(words) &&
      !/price|load|demand|real time/.test(words) &&
      numberToStamp(samples[0]) !== samples[0])
  );
}

function isClock({ kind, words, samples }: Column): boolean {
  const isPacked =
    /time|hour|zeit|klokke|heure|ending|^(start|end|from|to|klo?|tid)$/.test(words) &&
    samples.every((cell) => /^([01]\d|2[0-4])\.?[0-5][05]$/.test(cell));
  return kind === "clock" || (kind === "number" && isPacked && !/price|load|demand|real time/.test(words));
}

function isCounter({ samples }: Column): boolean {
  return samples.length > 0 && samples.filter((cell) => parseCounter(cell) >= 0).length > samples.length / 2;
}

function stampsOf({ kind, samples }: Column): ReturnType<typeof parseStamps> {
  return parseStamps(
    kind === "date" ? splitRanges(cellsOf(samples)).starts : cellsOf(samples.map((cell) => numberToStamp(cell))),
  );
}

/** The span of a whole download may stand in every row, beside the times of the steps. */
function varies({ samples }: Column): boolean {
  return samples.length < 3 || samples.some((cell) => cell !== samples[0]);
}

function hasTimes(column: Column): boolean {
  return stampsOf(column).timeMs.some((ms) => ms > 0);
}

/** Prefers the time of delivery to that of publication, a full stamp to a date, a sure zone, a start to an end, and one that varies. */
function rank(column: Column): number {
  const isSure = stampsOf(column).offsetMs !== undefined || findNamedClock(column.name)?.zone === "UTC";
  const isStart = START.test(column.words);
  const isFull = isSure || hasTimes(column) || (isStart && column.samples[0].includes(":"));
  const merits = [
    !BOOKKEEPING.test(column.words),
    isFull,
    isSure,
    !END.test(column.words),
    isFull && varies(column),
    isStart,
    column.kind === "date",
  ];
  return merits.reduce((score, merit) => 2 * score + Number(merit), 1);
}
