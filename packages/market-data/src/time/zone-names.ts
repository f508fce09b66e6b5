import { words } from "../text/names.js";
import { HOUR_MS, MINUTE_MS } from "./calendar.js";
import { findZone, type Zone } from "./zone.js";

/** Hours ahead of UTC. */
const ABBREVIATIONS = new Map(
  Object.entries({
    ...{ z: 0, utc: 0, gmt: 0, wet: 0, west: 1, bst: 1, cet: 1, mez: 1, cest: 2, mesz: 2, eet: 2, eest: 3 },
    ...{ est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7 },
    ...{ jst: 9, aest: 10, aedt: 11, nzst: 12, nzdt: 13 },
  }),
);

/** A zone for each usual pairing of an offset with dates of clock changes. */
const USUAL_ZONES = [
  ...["Europe/Berlin", "Europe/London", "Europe/Helsinki", "America/New_York", "America/Chicago", "America/Denver"],
  ...["America/Los_Angeles", "Australia/Sydney", "Australia/Adelaide", "Pacific/Auckland", "Asia/Kolkata"],
];

/** What a header may say of its clock. Some publishers write CET or EST all year, whether their clock changes or not. */
export interface NamedClock {
  /** The reading to take unless the data contradict it. */
  zone: string;
  /** The readings to try if they do. */
  otherwise?: readonly string[];
}

const NAMED_CLOCKS: readonly [RegExp, NamedClock][] = [
  [/\b(cest|mesz)\b/, { zone: "Europe/Berlin" }],
  [/\beest\b/, { zone: "Europe/Helsinki" }],
  [/\b(bst|wet west|(uk|london) time|time uk)\b/, { zone: "Europe/London" }],
  [/\b(ept|edt|eastern (prevailing )?time)\b/, { zone: "America/New_York" }],
  [/\b(cpt|cdt|central (prevailing )?time)\b/, { zone: "America/Chicago" }],
  [/\b(ppt|pdt|pacific (prevailing )?time)\b/, { zone: "America/Los_Angeles" }],
  [/\b(mpt|mdt)\b/, { zone: "America/Denver" }],
  [/\baedt\b/, { zone: "Australia/Sydney" }],
  [/(\b|time|hour|date|stamp)(utc|gmt)\b/, { zone: "UTC" }],
  [/\b(cet|mez)\b/, { zone: "Europe/Berlin", otherwise: ["UTC+1"] }],
  [/\beet\b/, { zone: "Europe/Helsinki", otherwise: ["UTC+2"] }],
  [/\bwet\b/, { zone: "Europe/Lisbon", otherwise: ["UTC"] }],
  [/\best\b/, { zone: "UTC-5", otherwise: ["America/New_York"] }],
  [/\bjst\b/, { zone: "Asia/Tokyo" }],
  [/\bnzst\b/, { zone: "UTC+12", otherwise: ["Pacific/Auckland"] }],
  [/\bpst\b/, { zone: "UTC-8", otherwise: ["America/Los_Angeles"] }],
  [/\baest\b/, { zone: "Australia/Brisbane", otherwise: ["Australia/Sydney"] }],
];

/** The clocks that a header may mean by the offset which they have for part of the year. */
const SEASONAL: Record<number, string[] | undefined> = {
  1: ["Europe/Berlin"],
  2: ["Europe/Berlin", "Europe/Helsinki"],
};

/** An offset such as "+01:00", "-0500", "UTC+10", "Z" or "(CEST)", in ms ahead of UTC; NaN for any other text. */
export function parseOffset(text: string): number {
  const bare = text
    .slice(0, 80)
    .toLowerCase()
    .replace(/\[.*\]$|(?<=\d) \(.*\)$|[()\s]/g, "")
    .replace("−", "-");
  const [, sign, hours, minutes = 0] = /^(?:utc|gmt)?([+-])(\d\d?)(?::?([0-5]\d))?(?:[a-z]{3,4})?$/.exec(bare) ?? [];
  if (!sign) return (ABBREVIATIONS.get(bare) ?? NaN) * HOUR_MS;
  const size = Number(hours) * HOUR_MS + Number(minutes) * MINUTE_MS;
  if (size > 14 * HOUR_MS) return NaN;
  return sign === "-" ? 0 - size : size;
}

/** The IANA name in a text, such as "Europe/Oslo". */
export function findRegion(text: string): string | undefined {
  return /\b(?:Africa|America|Asia|Atlantic|Australia|Europe|Pacific)\/[A-Z][A-Za-z_/]+/.exec(text)?.[0];
}

/** The clock that a header or title names, as in "MTU (CET/CEST)", "HourUTC" or "Time (Europe/Oslo)". */
export function findNamedClock(text: string): NamedClock | undefined {
  const region = findRegion(text);
  if (region) return { zone: region };
  const offset = /(?:UTC|GMT) ?([+-]\d\d?(?::\d\d)?)/i.exec(text)?.[1];
  if (offset) return { zone: `UTC${offset}`, otherwise: SEASONAL[parseOffset(offset) / HOUR_MS] };
  const plain = words(text);
  return NAMED_CLOCKS.find(([pattern]) => pattern.test(plain))?.[1];
}

/**
 * A clock that agrees with the offsets written beside some instants: the `expected` one, a fixed one or a usual zone.
 * Times in UTC say nothing against the expected one.
 */
export function zoneOfOffsets(instants: Float64Array, offsetMs: Float64Array, expected?: string): Zone {
  if (!offsetMs.some(Boolean)) return findZone(expected ?? "UTC");
  const first = offsetMs.find((offset) => !Number.isNaN(offset)) ?? 0;
  const fixed = first % HOUR_MS === 0 && first >= -12 * HOUR_MS ? [`UTC${first < 0 ? "" : "+"}${first / HOUR_MS}`] : [];
  const agrees = (name: string): boolean => {
    const zone = findZone(name);
    return instants.every((ms, i) => Number.isNaN(ms + offsetMs[i]) || zone.offsetAt(ms) === offsetMs[i]);
  };
  return findZone([...(expected ? [expected] : []), ...fixed, ...USUAL_ZONES].find(agrees) ?? "UTC");
}
