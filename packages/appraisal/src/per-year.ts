export const HOURS_PER_YEAR = 8760;
const HOURS_PER_LEAP_YEAR = 8784;
/** A calendar year may gain or lose an hour to a change of the clocks. */
const CLOCK_SLACK_HOURS = 1.001;

/** A period's total, scaled to a year of 365 days, or to 366 where the period is one whole leap year. */
export function perYear(total: number, hours: number): number {
  const isOneYear = [HOURS_PER_YEAR, HOURS_PER_LEAP_YEAR].some((year) => Math.abs(hours - year) < 1e-3);
  return isOneYear ? total : (total * HOURS_PER_YEAR) / hours;
}

export function coversYear(hours: number): boolean {
  return hours >= HOURS_PER_YEAR - CLOCK_SLACK_HOURS;
}

export function shortPeriodWarnings(hours: number): string[] {
  if (coversYear(hours)) return [];
  const span = hours < 48 ? `${+hours.toPrecision(3)} h` : `${Math.floor(hours / 24 + 0.05)} days`;
  return [`The appraisal scales ${span} of profit up to a year. Profit varies with the season, so use a year or more.`];
}

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}
