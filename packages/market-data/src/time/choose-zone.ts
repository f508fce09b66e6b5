import { ChoiceError, choiceOf } from "../open-choice.js";
import { isAboutTime, listTimeColumns, type TimeColumns } from "../stamps/time-columns.js";
import type { WallTimes } from "../stamps/wall-times.js";
import { legendOf, phrasesOf } from "../table/legend.js";
import type { Reading } from "../table/reading.js";
import type { Table } from "../table/table.js";
import type { TimedTable } from "../table/timed-table.js";
import { DAY_MS, HOUR_MS, showInstant } from "./calendar.js";
import { hasValue, type Values } from "./row-values.js";
import { findZone, type Zone } from "./zone.js";
import { findNamedClock, findRegion, type NamedClock } from "./zone-names.js";

/** Between them these change their clocks on the dates and at the hours of nearly every market. */
const CHANGING_ZONES = [
  "Europe/Berlin",
  "Europe/London",
  "Europe/Helsinki",
  "America/New_York",
  "Australia/Sydney",
  "Pacific/Auckland",
];
const ZONE_TITLE = /time ?zone|zeitzone|\btimes? (are|in)\b| - [A-Z/]{3,8}$/i;

/**
 * The zone in which to read times that have no offset: the one that the header names, or else the layout's, or else
 * `--zone`. With none of these it is UTC, unless the times show a clock change.
 */
export function chooseZone(reading: Reading, columns: TimeColumns, times: WallTimes, values: Values): Zone {
  const { table, options, warn } = reading;
  const named = namedClock(table, columns);
  const stated = named ? settleNamedClock(reading, named, times, values) : (table.layout.timesIn ?? table.layout.zone);
  if (stated) {
    const [zone, asked] = [findZone(stated), findZone(options.zone ?? stated)];
    const ms = firstDay(times);
    if (
      !named &&
      !table.layout.timesIn &&
      [ms, ms + 182 * DAY_MS].some((at) => zone.offsetAt(at) !== asked.offsetAt(at))
    ) {
      warn(
        `${table.layout.name} writes its times in ${zone.name}, so they were read so. --zone sets only the time of day.`,
      );
    }
    return zone;
  }
  if (options.zone) return findZone(options.zone);
  const cure = "Name the clock with --zone, as in --zone Europe/Berlin or --zone UTC.";
  if (times.offsetMs)
    throw new ChoiceError(
      `${table.sheet.label}: some times have an offset and some have none. ${cure}`,
      choiceOf("zone"),
    );
  const change =
    times.isTypical || isEven(times, values)
      ? undefined
      : findClockChanges(CHANGING_ZONES, times, values).find(({ isShown }) => isShown);
  if (change) {
    const day = showInstant(change.dayMs).slice(0, 10);
    throw new ChoiceError(
      `${table.sheet.label}: the times name no zone, and seem to follow a clock that changes on ${day}. ${cure}`,
      choiceOf("zone"),
    );
  }
  warn("The times name no zone and were taken as UTC. If they are local, give --zone.", choiceOf("zone"));
  return findZone("UTC");
}

/** Whether a table's zone follows from its layout and its header, whatever its rows show. */
export function hasSureZone({ table, time }: TimedTable): boolean {
  return table.layout.zone !== undefined && (namedClock(table, time)?.zone ?? "UTC") === "UTC";
}

function namedClock(table: Table, { date, clock, period, zone }: TimeColumns): NamedClock | undefined {
  const headers = listTimeColumns({ date, clock, period }).flatMap((column) => [
    `${column.name} ${column.note}`,
    /\([A-Z/]+\)$/.exec(column.samples[0])?.[0] ?? "",
    legendOf(column, table.titles),
  ]);
  // What a title says of one column, as in "local_time in Europe/Berlin", does not hold for another.
  const legends = new Set(table.columns.filter(isAboutTime).map((column) => legendOf(column, table.titles)));
  const titles = table.titles
    .filter((title) => ZONE_TITLE.test(title))
    .map((title) => phrasesOf(title).filter((phrase) => !legends.has(phrase)));
  const isOneZone = (phrases: string[]): boolean =>
    new Set(phrases.flatMap((phrase) => findNamedClock(phrase)?.zone ?? [])).size < 2;
  return [
    findRegion(zone?.samples[0] ?? "") ?? "",
    ...headers,
    ...titles.filter(isOneZone).map((phrases) => phrases.join(", ")),
  ]
    .map(findNamedClock)
    .find(Boolean);
}

/** "CET", "EST" or "GMT+1" may or may not keep summer time. A clock change within the data tells. */
function settleNamedClock(
  { table, options, warn }: Reading,
  named: NamedClock,
  times: WallTimes,
  values: Values,
): string {
  const { zone } = named;
  const others = options.zone ? [options.zone] : (named.otherwise ?? []);
  if (zone === "UTC" || others.length === 0) return zone;
  const usual = findClockChanges([zone], times, values);
  if (usual.some(({ isDenied }) => isDenied) && !usual.some(({ isShown }) => isShown)) return others[0];
  const shown = others.find((other) => findClockChanges([other], times, values).some(({ isShown }) => isShown));
  const local = table.layout.zone;
  if (shown || !local || !named.otherwise?.includes(local)) return shown ?? zone;
  // A publisher's header may give the offset of the day of the download, whatever the season of the rows.
  const ms = firstDay(times);
  if (!options.zone && findZone(local).offsetAt(ms) !== findZone(zone).offsetAt(ms))
    warn(
      `The header says ${zone}, but the times were read as local ones in ${local}. If they are not, give --zone.`,
      choiceOf("zone"),
    );
  return options.zone ?? local;
}

function firstDay({ dayMs }: WallTimes): number {
  return dayMs.find((day) => !Number.isNaN(day)) ?? 0;
}

/** Rows a constant time apart show no clock change, and need no look at the time-zone database. */
function isEven({ dayMs, timeMs, numbering }: WallTimes, values: Values): boolean {
  const apart = (i: number): number => dayMs[i] + timeMs[i] - dayMs[i - 1] - timeMs[i - 1];
  return !numbering && timeMs.every((_, i) => hasValue(values, i) && (i === 0 || apart(i) === apart(1)));
}

interface ClockChange {
  dayMs: number;
  /** The rows skip or repeat the hour, or their day has 23 or 25 numbered hours. */
  isShown: boolean;
  /** The hour that the clock skips has values. */
  isDenied: boolean;
}

function findClockChanges(zones: readonly string[], times: WallTimes, values: Values): ClockChange[] {
  const rowsInHour = new Map<number, number>();
  const hoursWithValues = new Set<number>();
  const lastHourOfDay = new Map<number, number>();
  let [firstMs, lastMs] = [Infinity, -Infinity];
  times.dayMs.forEach((day, i) => {
    const hour = Math.floor((times.timeMs[i] - (times.marks === "end" ? 1 : 0)) / HOUR_MS);
    if (Number.isNaN(day + hour)) return;
    [firstMs, lastMs] = [Math.min(firstMs, day), Math.max(lastMs, day)];
    // These zones change on Sundays, and day 3 of 1970 was one.
    if ((day / DAY_MS) % 7 !== 3) return;
    rowsInHour.set(day + hour * HOUR_MS, (rowsInHour.get(day + hour * HOUR_MS) ?? 0) + 1);
    if (!hasValue(values, i)) return;
    hoursWithValues.add(day + hour * HOUR_MS);
    lastHourOfDay.set(day, Math.max(hour, lastHourOfDay.get(day) ?? 0));
  });
  return zones.map(findZone).flatMap((zone) =>
    zone.changesBetween(firstMs - DAY_MS, lastMs + 2 * DAY_MS).map(({ atMs, shiftMs }) => {
      const hourMs = atMs + zone.offsetAt(atMs) - Math.max(shiftMs, 0);
      const dayMs = Math.floor(hourMs / DAY_MS) * DAY_MS;
      const [before, within, after] = [-1, 0, 1].map((hours) => rowsInHour.get(hourMs + hours * HOUR_MS) ?? 0);
      const isCounted = times.numbering !== undefined && lastHourOfDay.get(dayMs) === (shiftMs > 0 ? 22 : 24);
      const isShown =
        isCounted ||
        (shiftMs > 0
          ? !hoursWithValues.has(hourMs) && before * after > 0
          : within > Math.max(before, after) && before + after > 0);
      return { dayMs, isShown, isDenied: shiftMs > 0 && hoursWithValues.has(hourMs) && !isCounted };
    }),
  );
}
