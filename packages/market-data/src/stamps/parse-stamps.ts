// A column of a million stamps holds few different dates and fewer times of day, so each is parsed once.
import type { Cells } from "../table/cells.js";
import { type ClockText, parseClock, parseClockAfterDate } from "./clock-text.js";
import { type DateText, parseDate } from "./date-text.js";

/** A column of times of day. */
export interface Clocks {
  /** Since midnight; NaN where the cell cannot be read. */
  timeMs: Float64Array;
  /** The written offsets from UTC, NaN where there is none. Absent if no cell has one. */
  offsetMs?: Float64Array;
  /** 1 where a time is marked as the second of two. Absent if no cell is. */
  repeats?: Uint8Array;
}

/** A column of dates, each with a time of day or without. */
export interface Stamps extends Clocks {
  /** The different dates, in the order in which they first appear. */
  dates: DateText[];
  /** Each cell's place in `dates`, or −1. */
  dateIndex: Int32Array;
}

/** A parsed time, with the one that followed it last: in a regular file that is the next one again. */
interface Known {
  text: string;
  clock: ClockText | undefined;
  next?: Known;
}

const MOST_KNOWN = 100_000;

/** Reads a column of dates with optional times. Day and month are told apart later. */
export function parseStamps(cells: Cells): Stamps {
  const stamps: Stamps = { dates: [], dateIndex: new Int32Array(cells.length), timeMs: new Float64Array(cells.length) };
  const places = new Map<string, number>();
  const clockOf = remembering(parseClockAfterDate);
  let [place, dateText] = [-1, ""];
  for (let i = 0; i < cells.length; i++) {
    const cell = cells.at(i);
    let clock = place >= 0 && cell.startsWith(dateText) ? clockOf(cell, dateText.length) : undefined;
    if (!clock) {
      const date = parseDate(cell);
      dateText = date?.text ?? "";
      place = date ? (places.get(dateText) ?? stamps.dates.push(date) - 1) : -1;
      places.set(dateText, place);
      clock = date && clockOf(cell, dateText.length);
    }
    stamps.dateIndex[i] = place;
    store(stamps, i, clock);
  }
  return stamps;
}

/** Reads a column of times of day. */
export function parseClocks(cells: Cells): Clocks {
  const clocks: Clocks = { timeMs: new Float64Array(cells.length) };
  const clockOf = remembering(parseClock);
  for (let i = 0; i < cells.length; i++) store(clocks, i, clockOf(cells.at(i), 0));
  return clocks;
}

function remembering(
  parse: (text: string) => ClockText | undefined,
): (cell: string, from: number) => ClockText | undefined {
  const known = new Map<string, Known>();
  let last: Known = { text: "", clock: undefined };
  return (cell, from) => {
    let found = last.next;
    if (!found || cell.length - from !== found.text.length || !cell.endsWith(found.text)) {
      const text = cell.slice(from);
      found = known.get(text) ?? { text, clock: parse(text) };
      if (known.size < MOST_KNOWN) known.set(text, found);
      last.next = found;
    }
    last = found;
    return found.clock;
  };
}

function store(clocks: Clocks, i: number, clock: ClockText | undefined): void {
  clocks.timeMs[i] = clock ? clock.timeMs : NaN;
  if (clock && !Number.isNaN(clock.offsetMs)) {
    clocks.offsetMs ??= new Float64Array(clocks.timeMs.length).fill(NaN);
    clocks.offsetMs[i] = clock.offsetMs;
  }
  if (clock?.isRepeat) {
    clocks.repeats ??= new Uint8Array(clocks.timeMs.length);
    clocks.repeats[i] = 1;
  }
}
