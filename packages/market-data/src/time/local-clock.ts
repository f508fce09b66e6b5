import { InputError } from "@penstock/numerics";
import { DAY_MS, MINUTE_MS } from "./calendar.js";
import { findZone } from "./zone.js";

/** What the market's clock and calendar show at each instant. */
export interface LocalClock {
  /** 0 to 1439. */
  minuteOfDay: Uint16Array;
  /** 1 for Monday to 7 for Sunday. */
  weekday: Uint8Array;
  /** Days since 1 January 1970: it goes up by one at each local midnight. */
  day: Int32Array;
  /** 1 for January to 12. */
  month: Uint8Array;
  year: Int32Array;
}

const FURTHEST_MS = 8e15;

/**
 * The local time at each instant (milliseconds since 1970 UTC), in an IANA zone. Quick for millions of instants.
 *
 * @example localClock([Date.UTC(2024, 6, 1, 10)], "Europe/Berlin").minuteOfDay[0] // 720
 */
export function localClock(startMs: ArrayLike<number>, zone: string): LocalClock {
  if (typeof startMs?.length !== "number") throw new InputError("startMs must be a list of milliseconds since 1970.");
  if (typeof zone !== "string") throw new InputError("zone must be an IANA name such as Europe/Berlin, or UTC.");
  const rules = findZone(zone);
  const count = startMs.length;
  const clock = {
    minuteOfDay: new Uint16Array(count),
    weekday: new Uint8Array(count),
    day: new Int32Array(count),
    month: new Uint8Array(count),
    year: new Int32Array(count),
  };
  let [today, weekday, month, year] = [NaN, 0, 0, 0];
  for (let t = 0; t < count; t++) {
    if (!(Math.abs(startMs[t]) < FURTHEST_MS)) {
      throw new InputError(`startMs[${t}] must be milliseconds since 1970, but is ${startMs[t]}.`);
    }
    const wallMs = startMs[t] + rules.offsetAt(startMs[t]);
    const day = Math.floor(wallMs / DAY_MS);
    if (day !== today) {
      const date = new Date(wallMs);
      [today, weekday, month, year] = [day, date.getUTCDay() || 7, date.getUTCMonth() + 1, date.getUTCFullYear()];
    }
    clock.minuteOfDay[t] = (wallMs - day * DAY_MS) / MINUTE_MS;
    clock.weekday[t] = weekday;
    clock.day[t] = day;
    clock.month[t] = month;
    clock.year[t] = year;
  }
  return clock;
}
