import { localClock } from "@penstock/market-data";

export const MINUTES_PER_DAY = 1440;

/** The lengths of the equal slots in which a market's clock is kept, minutes. */
export const SLOT_MINUTES = [60, 30, 20, 15, 10, 5] as const;

/** One of `SLOT_MINUTES`. */
export type SlotMinutes = (typeof SLOT_MINUTES)[number];

/** The longest slot that divides a step, or else 5. */
export function slotMinutesFor(hours: number): SlotMinutes {
  const minutes = Math.round(hours * 60);
  return SLOT_MINUTES.find((slot) => minutes >= slot && minutes % slot === 0) ?? 5;
}

/** The first and last slot that a step covers, counted from 1 January 1970 on the market's clock. */
export function slotsOfStep(
  startMs: number,
  hours: number,
  zone: string,
  slotMinutes: number,
): [first: number, last: number] {
  const start = localMinutes(startMs, zone) / slotMinutes;
  const length = (hours * 60) / slotMinutes;
  if (length < 0.999) return [Math.floor(start), Math.floor(start)];
  return [Math.round(start), Math.max(Math.round(start), Math.round(start + length) - 1)];
}

/** Clocks change only on the half hour of UTC, so one look at the zone serves a day of steps. */
let latest = { zone: "", utcDay: NaN, offsets: [0] };

function localMinutes(ms: number, zone: string): number {
  const minutes = Math.floor(ms / 60_000);
  const utcDay = Math.floor(minutes / MINUTES_PER_DAY);
  const midnight = utcDay * MINUTES_PER_DAY;
  if (latest.utcDay !== utcDay || latest.zone !== zone) latest = { zone, utcDay, offsets: offsetsFrom(midnight, zone) };
  return minutes + latest.offsets[Math.floor((minutes - midnight) / 30)];
}

/** How many minutes the zone's clock is ahead of UTC in each half hour of a day. */
function offsetsFrom(midnight: number, zone: string): number[] {
  const minutes = Array.from({ length: 48 }, (_, half) => midnight + 30 * half);
  const { day, minuteOfDay } = localClock(
    minutes.map((minute) => minute * 60_000),
    zone,
  );
  return minutes.map((minute, half) => day[half] * MINUTES_PER_DAY + minuteOfDay[half] - minute);
}
