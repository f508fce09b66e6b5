// Most files' rows are read by clues from all the others: as to their clock, their year, or whether they are totals. A known
// market's need none. So where they begin with the year, those far from `--from` and `--to` are passed over by their text.
import type { FileOptions } from "../options.js";
import type { FarRows } from "../table/collect-rows.js";
import type { TimedTable } from "../table/timed-table.js";
import { DAY_MS } from "../time/calendar.js";
import { hasSureZone } from "../time/choose-zone.js";
import { parseInstant } from "../time/parse-instant.js";

/** Enough to tell the length of a step, and to fill a gap at either end. */
const MARGIN_MS = 31 * DAY_MS;
const YEAR_FIRST = /^\d{4}([-/])(?:0\d|1[0-2])\1[0-3]\d/;
const LINES_OF_A_MONTH = /(\d{4}[-/](?:0\d|1[0-2])).*\r?\n(?:\1.*\r?\n)*/gy;

/** Tells which rows are too far from the wanted time to matter, and remembers on which sides there were any. */
export class Crop {
  private readonly fromMs: number;
  private readonly toMs: number;
  private hasCutStart = false;
  private hasCutEnd = false;

  constructor({ from, to }: FileOptions) {
    this.fromMs = from === undefined ? -Infinity : parseInstant(from);
    this.toMs = to === undefined ? Infinity : parseInstant(to);
  }

  get hasCut(): boolean {
    return this.hasCutStart || this.hasCutEnd;
  }

  /** The test for this table, or undefined if all must be read. */
  testFor(timed: TimedTable): FarRows | undefined {
    const { table, time } = timed;
    const [{ index, samples }, ...others] = time.date;
    const [, mark] = YEAR_FIRST.exec(samples[0]) ?? [];
    // A row with an end of its own may reach into the wanted time from any distance.
    if (!mark || others.length > 0 || time.period || time.end) return undefined;
    if (!table.layout.isWholesale || !hasSureZone(timed)) return undefined;
    const [first, last] = [this.fromMs - MARGIN_MS, this.toMs + MARGIN_MS].map((ms) => dateText(ms, mark));
    if (!first && !last) return undefined;
    const cut = (isEarly: boolean): true => {
      if (isEarly) this.hasCutStart = true;
      else this.hasCutEnd = true;
      far.wereSeen = true;
      return true;
    };
    const far: FarRows = {
      wereSeen: false,
      isFar(row) {
        const cell = row[index] ?? "";
        const isEarly = cell < first;
        return (isEarly || (last !== "" && cell > last)) && cell[4] === mark && YEAR_FIRST.test(cell) && cut(isEarly);
      },
      areFar(lines) {
        const runs = index === 0 ? [...lines.matchAll(LINES_OF_A_MONTH)] : [];
        const isEarly = ([, month]: string[]): boolean => month < first.slice(0, 7);
        const isFar = (run: string[]): boolean =>
          run[1][4] === mark && (isEarly(run) || (last !== "" && run[1] > last));
        const isWhole = runs.reduce((length, [run]) => length + run.length, 0) === lines.length;
        return isWhole && runs.every(isFar) && runs.map(isEarly).every(cut);
      },
    };
    return far;
  }

  /** Whether every series reaches the wanted time's ends wherever rows were cut. If not, a long gap may lie there. */
  isReachedBy(reaches: { from: boolean; to: boolean }): boolean {
    return (reaches.from || !this.hasCutStart) && (reaches.to || !this.hasCutEnd);
  }
}

/** Empty beyond the years of four digits. */
function dateText(ms: number, mark: string): string {
  const text = Number.isFinite(ms) ? new Date(ms).toISOString() : "";
  return YEAR_FIRST.test(text) ? text.slice(0, 10).replaceAll("-", mark) : "";
}
