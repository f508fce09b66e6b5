import { ChoiceError, choiceOf } from "../open-choice.js";
import type { Reading } from "../table/reading.js";
import { quote } from "../text/wording.js";
import { DAY_MS, midnightMs } from "../time/calendar.js";
import type { DateText } from "./date-text.js";

type Order = "dmy" | "mdy" | "ymd";

/**
 * The midnight of each date, with day told from month by the whole column: by `--date-order`, by a number above 12, by
 * the reading under which the days follow one another, or by the layout's custom. NaN marks a date that does not exist.
 *
 * @param hasTimes Whether days are divided into steps. If not, 01/01, 01/02, 01/03 could as well be days as months.
 */
export function settleDates(dates: readonly DateText[], hasTimes: boolean, reading: Reading): number[] {
  const numeric = dates.filter((date) => date.isNumeric);
  if (numeric.length === 0) return dates.map((date) => date.dmy);
  const order = reading.options.dateOrder ?? findOrder(numeric, hasTimes, reading);
  const midnights = dates.map((date) => date[order]);
  if (numeric.length === dates.length || isInOrder(midnights)) return midnights;

  // A spreadsheet that expects the other order turns the first twelve days of each month into wrong dates, and leaves
  // the rest as text. Sorting would hide that.
  const swapped = dates.map((date) => (date.isNumeric ? date[order] : swapDayAndMonth(date.dmy)));
  if (!isInOrder(swapped)) return midnights;
  reading.warn(
    "A spreadsheet had swapped day and month in the first twelve days of each month; they were swapped back.",
  );
  return swapped;
}

function findOrder(dates: readonly DateText[], hasTimes: boolean, { table, warn }: Reading): Order {
  const real = (order: Order): number => dates.filter((date) => !Number.isNaN(date[order])).length;
  const orders: Order[] = ["dmy", "mdy", "ymd"];
  const unbroken = orders.filter(
    (order) => real(order) === dates.length && areConsecutive(dates.map((date) => date[order])),
  );
  if (unbroken.length === 1 && (hasTimes || dates.length > 12)) return unbroken[0];
  if (real("ymd") === dates.length && table.layout.name === "general") {
    warn(
      `In dates such as ${quote(dates[0].text)}, the last number was read as the year. If it is not, write the year in full.`,
    );
  }
  if (real("dmy") !== real("mdy")) return real("dmy") > real("mdy") ? "dmy" : "mdy";
  const doubtful = dates.find((date) => date.dmy !== date.mdy && !Number.isNaN(date.dmy + date.mdy));
  if (!doubtful) return "dmy";
  if (table.layout.dateOrder) return table.layout.dateOrder;
  if (doubtful.text.includes(".")) {
    warn(
      "Dates written with points were read day first. If the month comes first, give --date-order mdy.",
      choiceOf("dateOrder"),
    );
    return "dmy";
  }
  throw new ChoiceError(
    `${table.sheet.label}: the date ${quote(doubtful.text)} could have its day or its month first, and no other date settles it. Give --date-order dmy or --date-order mdy.`,
    choiceOf("dateOrder"),
  );
}

function areConsecutive(midnights: number[]): boolean {
  const days = [...new Set(midnights)].sort((a, b) => a - b);
  return days.length > 1 && days[days.length - 1] - days[0] === (days.length - 1) * DAY_MS;
}

function isInOrder(midnights: readonly number[]): boolean {
  return [1, -1].some((direction) => midnights.every((ms, i) => i === 0 || direction * (ms - midnights[i - 1]) >= 0));
}

function swapDayAndMonth(ms: number): number {
  const date = new Date(ms);
  return midnightMs(date.getUTCFullYear(), date.getUTCDate(), date.getUTCMonth() + 1);
}
