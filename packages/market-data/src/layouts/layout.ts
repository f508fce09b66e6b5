import type { Role } from "../market.js";
import type { DecimalMark } from "../text/numbers.js";

/** What a layout is recognised by. */
export interface Signs {
  /** Whether each pattern matches some column's name, taken as lower-case words: "SpotPriceEUR" is "spot price eur". */
  has(...patterns: RegExp[]): boolean;
  /** The rows above the header, as lower-case words. */
  title: string;
  /** The first cell of each of the first rows of data, as it is written. */
  firstCells: readonly string[];
}

/**
 * What a publisher's files leave unsaid. Every file goes through the same reader, and whatever the file itself says,
 * such as an offset, a unit or a day above 12, comes before its layout.
 */
export interface Layout {
  name: string;
  matches(signs: Signs): boolean;
  /** The market's clock, and that of any time with no zone of its own. */
  zone?: string;
  /** The zone of times with none of their own, where that is not the market's clock. */
  timesIn?: string;
  /** The currency of prices that name none, or only "$". */
  currency?: string;
  /** The units of prices and of powers whose columns name none. */
  units?: { price?: string; power?: string };
  /** Its energies are never running totals, however they rise. */
  isWholesale?: boolean;
  dateOrder?: "dmy" | "mdy";
  /** The mark between thousands, in files whose cells are not separated by commas. */
  thousands?: DecimalMark;
  timeMarks?: "start" | "end";
  /** The lengths that a numbered period can have, longest first. The first is also that of an interval within an hour. */
  periodMinutes?: readonly number[];
  /** Names for the columns of a file that has no header. */
  header?: readonly string[];
  /** The column for a role, where the usual words would find none or several. */
  columns?: Partial<Record<Role, RegExp>>;
  /** No other column is taken for a role unless the user names it. */
  hasNoOthers?: boolean;
  /** The column of numbered periods, where its name is not a usual one. */
  period?: RegExp;
  /** The rows to keep, by a column's name and its values, unless `--where` names that column; for one role, or for all. */
  rows?: { column: RegExp; values: RegExp; role?: Role };
  /** "within hour": a time stands for the hour in which it falls. "changes": a row is logged whenever the value changes. */
  stamps?: "within hour" | "changes";
}
