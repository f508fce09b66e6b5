// How far a zone's clock is ahead of UTC, from its name or from the platform's time-zone database.

/** The minutes that "UTC", "UTC+10", "GMT-3" or "+05:30" stands for, or undefined for any other name. */
export function fixedOffsetMinutes(name: string): number | undefined {
  if (/^UTC$/i.test(name)) return 0;
  const [, sign, hours, minutes = 0] = /^(?:UTC|GMT)?([+-])(\d\d?)(?::(\d\d))?$/i.exec(name) ?? [];
  if (!sign) return undefined;
  const size = 60 * Number(hours) + Number(minutes);
  return sign === "+" ? size : 0 - size;
}

/** A named zone's offset in ms at any instant, or undefined if the database does not know the name. */
export function offsetsOf(timeZone: string): ((ms: number) => number) | undefined {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset", year: "numeric" });
  } catch {
    return undefined;
  }
  return (ms) => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT(\D)(\d+):(\d+)(?::(\d+))?/.exec(format.format(ms)) ?? [];
    const size = 1000 * (3600 * Number(hours) + 60 * Number(minutes) + Number(seconds));
    return sign === "+" ? size : 0 - size;
  };
}
