// When a price or a limit holds: between two times of day or two dates, and on some weekdays and months.
import { type LocalClock, parseInstant } from "@penstock/market-data";
import { optionalKey } from "@penstock/numerics";
import * as z from "zod/mini";

const WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"] as const;
const TIME_OF_DAY = /^(([01]?\d|2[0-3]):[0-5]\d|24:00)$/;
const TIME_FORMS = 'must be a time of day such as "17:00", or a date such as 2024-03-01 or 2024-03-01T06:00Z';

const isTimeOfDay = (text: string | undefined): boolean => TIME_OF_DAY.test(text ?? "");

/** The instant on UTC's clock, or NaN for text that names none. */
function instantOrNaN(text: string | undefined): number {
  try {
    return parseInstant(text ?? "");
  } catch {
    return Number.NaN;
  }
}

const time = z
  .string({ error: TIME_FORMS })
  .check(z.refine((text) => isTimeOfDay(text) || !Number.isNaN(instantOrNaN(text)), TIME_FORMS));

/** The keys that say when. A group that takes them is refined by `checkPeriod`. */
export const periodKeys = {
  from: optionalKey(time, "A time of day or a date, on the market's clock; it holds for steps that start then"),
  to: optionalKey(time, "The first time or date at which it no longer holds; a time may lie past midnight"),
  days: optionalKey(
    z.array(z.enum(WEEKDAYS)).check(z.minLength(1)),
    "Only steps that start on these weekdays, mon to sun",
  ),
  months: optionalKey(
    z.array(z.int().check(z.gte(1), z.lte(12))).check(z.minLength(1)),
    "Only steps that start in these months, 1 to 12",
  ),
};

type Period = z.output<z.ZodMiniObject<typeof periodKeys>>;

export function checkPeriod({ from, to }: Period, context: z.core.$RefinementCtx): void {
  const refuse = (message: string): void => context.addIssue({ code: "custom", path: ["to"], message });
  if (from === undefined || to === undefined) return;
  const [fromMs, toMs] = [from, to].map(instantOrNaN);
  if (isTimeOfDay(from) && !Number.isNaN(toMs)) refuse("must be a time of day, as from is");
  else if (isTimeOfDay(to) && !Number.isNaN(fromMs)) refuse("must be a date, as from is");
  else if (toMs <= fromMs) refuse(`must come after from (${from})`);
}

/** The start of each step, and what the market's clock shows then. */
export interface Timetable {
  startMs: ArrayLike<number>;
  zone: string;
  clock: LocalClock;
}

/** Whether a period holds in a step. From a time of day to the same time is the whole day. */
export function periodTest({ from, to, days, months }: Period, timetable: Timetable): (step: number) => boolean {
  const { startMs, zone, clock } = timetable;
  const minuteOf = (text = ""): number =>
    isTimeOfDay(text) ? (Number(text.slice(0, -3)) % 24) * 60 + Number(text.slice(-2)) : 0;
  const instantOf = (text: string | undefined, otherwise: number): number =>
    text === undefined || isTimeOfDay(text) ? otherwise : parseInstant(text, zone);
  const bits = (numbers?: number[]): number => numbers?.reduce((mask, number) => mask | (1 << number), 0) ?? -1;

  const [fromMinute, toMinute] = [minuteOf(from), minuteOf(to)];
  const [fromMs, toMs] = [instantOf(from, -Infinity), instantOf(to, Infinity)];
  const [dayBits, monthBits] = [bits(days?.map((day) => WEEKDAYS.indexOf(day) + 1)), bits(months)];
  return (t) => {
    const minute = clock.minuteOfDay[t];
    return (
      (fromMinute < toMinute ? minute >= fromMinute && minute < toMinute : minute >= fromMinute || minute < toMinute) &&
      ((dayBits >> clock.weekday[t]) & (monthBits >> clock.month[t]) & 1) === 1 &&
      startMs[t] >= fromMs &&
      startMs[t] < toMs
    );
  };
}
