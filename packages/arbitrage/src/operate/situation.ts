import { localClock } from "@penstock/market-data";
import { HOUR_MS } from "../policy/market-series.js";
import type { Situation } from "../trading/course.js";
import type { AdviceRequest } from "./advice.js";
import type { AdviceCourse } from "./advice-course.js";

/** What a backtest would have carried along, from the user's figures. Each that has to be guessed adds a warning. */
export function situationOf(
  { battery, market }: AdviceCourse,
  request: AdviceRequest & { nowMs: number },
  levelMWh: number,
  warnings: string[],
): Situation {
  const { cyclesPerDay = Infinity, cyclesPerYear = Infinity } = battery.warranty ?? {};
  const { day, minuteOfDay, month, year } = localClock([request.nowMs], market.zone);
  const hoursUntil = (wallMs: number): number => wallMs / HOUR_MS - 24 * day[0] - minuteOfDay[0] / 60;
  const yearLeftHours = hoursUntil(Date.UTC(year[0] + 1, 0));
  const shareGone = 1 - yearLeftHours / (yearLeftHours - hoursUntil(Date.UTC(year[0], 0)));
  const assume = (isNeeded: unknown, given: number | undefined, guess: number, what: string, flag: string): number => {
    if (isNeeded && given === undefined) warnings.push(`The advice takes ${what}. Give the true figure with ${flag}.`);
    return given ?? (isNeeded ? guess : 0);
  };
  const today = assume(
    cyclesPerDay < Infinity,
    request.cyclesToday,
    0,
    "no cycles to have been used today",
    "--cycles-today",
  );
  const thisYear = assume(
    cyclesPerYear < Infinity,
    request.cyclesThisYear,
    cyclesPerYear * shareGone,
    "the year's cycles to have been used evenly",
    "--cycles-this-year",
  );
  const left = (cycles: number): number =>
    cycles < Infinity ? Math.max(cycles, 0) * (battery.energyMWh - battery.minMWh) : Infinity;
  return {
    levelMWh,
    todayLeftMWh: left(cyclesPerDay - today),
    yearLeftMWh: left(cyclesPerYear - thisYear),
    yearLeftHours,
    monthLeftHours: hoursUntil(Date.UTC(year[0], month[0])),
    nextMonthHours: (Date.UTC(year[0], month[0] + 1) - Date.UTC(year[0], month[0])) / HOUR_MS,
    peakMW: assume(battery.tariff?.peakPerMW, request.peakMW, 0, "the month to have no peak yet", "--peak"),
    heldMW: [],
  };
}
