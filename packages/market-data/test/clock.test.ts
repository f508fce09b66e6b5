import fc from "fast-check";
import { DateTime } from "luxon";
import { expect, test } from "vitest";
import { localClock, parseInstant } from "../src/index.js";

test("the clock agrees with the time-zone database", () => {
  const zones = fc.constantFrom("Europe/Berlin", "America/Chicago", "Australia/Lord_Howe", "Asia/Kolkata", "UTC+10");
  const agrees = (zone, quarter) => {
    const clock = localClock([quarter * 900_000], zone);
    const { hour, minute, weekday, month, year } = DateTime.fromMillis(quarter * 900_000, { zone });
    expect([clock.minuteOfDay[0], clock.weekday[0], clock.month[0], clock.year[0]]).toEqual([
      60 * hour + minute,
      weekday,
      month,
      year,
    ]);
  };
  fc.assert(fc.property(zones, fc.integer({ min: 0, max: 2_200_000 }), agrees), { seed: 1, numRuns: 500 });
});

test("the autumn hour comes twice", () => {
  const startMs = [0, 1, 2].map((hour) => Date.UTC(2024, 9, 27, hour));
  expect([...localClock(startMs, "Europe/Berlin").minuteOfDay]).toEqual([120, 120, 180]);
});

test.each([
  ["2024-07-01", "Europe/Berlin", "2024-06-30T22:00Z"],
  ["2019-01-01T00:00+10:00", "Europe/Berlin", "2018-12-31T14:00Z"],
  ["2024-10-27 02:30", "Europe/Berlin", "2024-10-27T00:30Z"],
  ["2024-09-08", "America/Santiago", "2024-09-08T04:00Z"],
  ["2024", undefined, "2024-01-01T00:00Z"],
])("%s in %s is %s", (text, zone, instant) => {
  expect(parseInstant(text, zone)).toBe(Date.parse(instant));
});

test("false dates, skipped times and unknown zones are refused", () => {
  for (const text of ["2023-02-29", "01/02/2024", "2024-01-01T25:00", ""])
    expect(() => parseInstant(text)).toThrow(/ISO/);
  expect(() => parseInstant("2024-03-31T02:30", "Europe/Berlin")).toThrow(/skips/);
  for (const zone of ["local", "Berlin", "BST", "UTC+99"]) expect(() => parseInstant("2024", zone)).toThrow(/--zone/);
});
