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

/** Clocks change only on the half hour of UTC, so the steps of one half hour share a look at the zone. */
let latest = { zone: "", halfHour: NaN, offset: 0 };

function localMinutes(ms: number, zone: string): number {
  const minutes = Math.floor(ms / 60_000);
  const halfHour = Math.floor(minutes / 30);
  if (latest.halfHour !== halfHour || latest.zone !== zone) {
    const { day, minuteOfDay } = localClock([ms], zone);
    latest = { zone, halfHour, offset: day[0] * MINUTES_PER_DAY + minuteOfDay[0] - minutes };
  }
  return minutes + latest.offset;
}
