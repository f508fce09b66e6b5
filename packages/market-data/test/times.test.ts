import fc from "fast-check";
import { DateTime } from "luxon";
import { describe, expect, test } from "vitest";
import { expectSteps, otherWarnings, readPrices } from "./support.js";

const rows = (header: string, ...times: string[]) => [header, ...times.map((time, t) => `${time};${t + 1}`)];
const day = (date: string, labels: (string | number)[]) => labels.map((label) => `${date};${label}`);
const count = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, i) => from + i);

describe("forms of time", () => {
  test.each([
    ["2024-01-13T05:00:00.000Z", "2024-01-13T06:00:00.000Z"],
    ["2024-01-13 00:00-05:00", "2024-01-13 01:00-05:00"],
    ["2024-01-13 10:30:00 +0530", "2024-01-13 11:30:00 +0530"],
    ["2024-01-13T06:00+01:00[Europe/Paris]", "2024-01-13T07:00+01:00[Europe/Paris]"],
    ["2024/1/13 5:00", "2024/1/13 6:00"],
    ["1/13/24 5:00 AM", "1/13/24 6:00 AM"],
    ["13.01.2024 05.00", "13.01.2024 06.00"],
    ["13. Januar 2024, 5 Uhr", "13. Januar 2024, 6 Uhr"],
    ["13 janv. 2024 05h00", "13 janv. 2024 06h00"],
    ["Sat, 13 Jan 2024 05:00:00 GMT", "Sat, 13 Jan 2024 06:00:00 GMT"],
    ["January 13th, 2024 at 5 am", "January 13th, 2024 at 6 am"],
    ["13JAN2024:05:00:00", "13JAN2024:06:00:00"],
    ["13/01/2024 - 05:00", "13/01/2024 - 06:00"],
    ["2024-01-13 05:00-06:00", "2024-01-13 06:00-07:00"],
    ["2024-01-13 05:00 – 05:59", "2024-01-13 06:00 – 06:59"],
    ["2024-01-13T05:00Z/2024-01-13T06:00Z", "2024-01-13T06:00Z/2024-01-13T07:00Z"],
    ["20240113T050000Z", "20240113T060000Z"],
    ["202401130500", "202401130600"],
    ["1705122000", "1705125600"],
    ["1705122000000", "1705125600000"],
    ["45304,20833", "45304,25"],
    [" 2024-01-13  05:00 ", "2024-01-13\u00a006:00"],
  ])("%s", async (first, second) => {
    expectSteps(await readPrices(rows("time;price", first, second)), "2024-01-13T05:00Z", 60, 2);
  });

  test.each([
    ["date;hour", day("2024-01-13", count(0, 23)), 60],
    ["date;hour", day("2024-01-13", count(1, 24)), 60],
    ["date;HE", day("2024-01-13", count(1, 3)), 60],
    [
      "date;hour",
      day(
        "2024-01-13",
        count(1, 24).map((hour) => `H${hour}`),
      ),
      60,
    ],
    ["date;hour", day("2024-01-13", ["0-1", "1-2", "2-3"]), 60],
    ["date;period", day("2024-01-13", count(1, 48)), 30],
    ["date;period", day("2024-01-13", count(1, 288)), 5],
    ["year;month;day;hour", ["2024,0;1,0;13,0;0,0", "2024,0;1,0;13,0;1,0"], 60],
    ["date;hour;minute", day("2024-01-13", ["0;0", "0;30", "1;0"]), 30],
    ["date;time", day("2024-01-13", ["0000", "0030", "0100"]), 30],
    [
      "date;time",
      day(
        "2024-01-13",
        count(1, 24).map((hour) => `${hour}:00`),
      ),
      60,
    ],
    [
      "date;time",
      day(
        "2024-01-13",
        count(1, 24).map((hour) => `${hour % 24}:00`),
      ),
      60,
    ],
    ["date;time", ["2024-01-13;00:00", ";00:15", ";00:30"], 15],
    ["year;month;day;hour", ["2024;1;13;0", "2024;1;13;1"], 60],
    ["interval_end", ["2024-01-13 00:30", "2024-01-13 01:00"], 30],
    ["published;end;start", ["2024-01-12 12:00;2024-01-13 00:15;2024-01-13 00:00"], 15],
    ["date", ["2024-01-13", "2024-01-14"], 1440],
  ])("%s, from %s", async (header, times, minutes) => {
    expectSteps(await readPrices(rows(`${header};price`, ...times)), "2024-01-13T00:00Z", minutes, times.length);
  });

  test("an offset that happens to be near the time is not the end of a range", async () => {
    expectSteps(
      await readPrices(rows("time;price", "2024-01-13 03:00-04:00", "2024-01-13 03:05-04:00")),
      "2024-01-13T07:00Z",
      5,
      2,
    );
  });

  test("months and local days are steps of their own lengths", async () => {
    const months = await readPrices(rows("month;price", "2024-01", "2024-02", "2024-03", "2024-04"));
    expect([...months.hours].map((hours) => hours / 24)).toEqual([31, 29, 31, 30]);
    const days = await readPrices(rows("date;price", "2024-03-30", "2024-03-31", "2024-04-01", "2024-04-02"), {
      zone: "Europe/Berlin",
    });
    expect([...days.hours]).toEqual([24, 23, 24, 24]);
  });

  test("hours that could be starts or ends need --time-marks", async () => {
    const lines = rows("date;hour;price", ...day("2024-01-13", [1, 2]));
    await expect(readPrices(lines)).rejects.toThrow(/--time-marks/);
    expectSteps(await readPrices(lines, { timeMarks: "start" }), "2024-01-13T01:00Z", 60, 2);
  });

  test("times that look like ends bring a warning, and --time-marks makes them so", async () => {
    const lines = rows("time;price", "2024-01-13T08:00Z", "2024-01-13T16:00Z", "2024-01-14T00:00Z");
    expect((await readPrices(lines)).warnings.join()).toMatch(/--time-marks end/);
    expectSteps(await readPrices(lines, { timeMarks: "end" }), "2024-01-13T00:00Z", 480, 3);
  });

  test("rows whose month is in an unknown language are not taken for titles or footers", async () => {
    const [known, unknown] = ["mar", "kwi"].map((month) => [0, 1, 2].map((hour) => `${month} 13, 2024 0${hour}:00`));
    await expect(readPrices(rows("time;price", ...known, ...unknown))).rejects.toThrow(/row 5/);
    await expect(readPrices(rows("time;price", ...unknown, ...known))).rejects.toThrow(/row 4/);
  });

  test("--time picks the column", async () => {
    const lines = rows(
      "bid;delivery;price",
      "2024-01-12T00:00Z;2024-01-13T00:00Z",
      "2024-01-12T01:00Z;2024-01-13T01:00Z",
    );
    expectSteps(await readPrices(lines, { time: "deliv" }), "2024-01-13T00:00Z", 60, 2);
    await expect(readPrices(lines, { time: "when" })).rejects.toThrow(/--time "when".*"delivery"/);
  });

  test.each([0, 1, 2])("a false time in row %i is refused, not passed over", async (row) => {
    for (const time of ["2024-02-30 01:00", "2024-01-13 25:00", "2O24-01-13 01:00"]) {
      const times = ["2024-01-13 00:00", "2024-01-13 01:00", "2024-01-13 02:00"].with(row, time);
      await expect(readPrices(rows("time;price", ...times))).rejects.toThrow(`row ${row + 2}`);
    }
  });
});

describe("day and month", () => {
  test("one date that could be either needs --date-order", async () => {
    const lines = rows("time;price", "01/02/2024 00:00", "01/02/2024 01:00");
    await expect(readPrices(lines)).rejects.toThrow(/"01\/02\/2024".*--date-order/);
    expectSteps(await readPrices(lines, { dateOrder: "mdy" }), "2024-01-02T00:00Z", 60, 2);
    expectSteps(await readPrices(lines, { dateOrder: "dmy" }), "2024-02-01T00:00Z", 60, 2);
  });

  test("hours that run on into the next day settle it, but dates alone do not", async () => {
    expectSteps(
      await readPrices(rows("time;price", "02/01/2024 23:00", "02/02/2024 00:00")),
      "2024-02-01T23:00Z",
      60,
      2,
    );
    await expect(readPrices(rows("date;price", "01/01/2024", "01/02/2024", "01/03/2024"))).rejects.toThrow(
      /--date-order/,
    );
  });

  test("dates that a spreadsheet turned round are turned back", async () => {
    const market = await readPrices(rows("date;price", "2024-11-02", "2024-12-02", "13/02/2024", "14/02/2024"));
    expectSteps(market, "2024-02-11T00:00Z", 1440, 4);
    expect(otherWarnings(market).join()).toMatch(/swapped/);
  });
});

describe("zones and clock changes", () => {
  const spring = ["01:00", "03:00", "04:00"].map((time) => `2024-03-31 ${time}`);
  const autumn = ["01:00", "02:00", "02:00", "03:00"].map((time) => `2024-10-27 ${time}`);
  const zone = "Europe/Berlin";

  test("times with no zone are UTC, with a warning", async () => {
    expect(otherWarnings(await readPrices(rows("time;price", "2024-01-13 00:00", "2024-01-13 01:00")))).toEqual([
      expect.stringMatching(/UTC.*--zone/),
    ]);
  });

  test.each([
    ["time", spring],
    ["time", autumn],
    ["date;period", day("2024-03-31", count(1, 46))],
    ["date;hour", day("2024-10-27", count(1, 25))],
  ])("a clock change in %s needs --zone, even when gaps may be filled", async (header, times) => {
    await expect(readPrices(rows(`${header};price`, ...times), { gaps: "interpolate" })).rejects.toThrow(
      /changes on 2024.*--zone/,
    );
  });

  test("--zone does not move times whose zone the file gives", async () => {
    const times = ["2024-07-13 00:00", "2024-07-13 01:00"];
    const market = await readPrices(rows("HourUTC;price", ...times), { zone });
    expectSteps(market, "2024-07-13T00:00Z", 60, 2);
    expect(market.zone).toBe(zone);
    const aemo = await readPrices(rows("SETTLEMENTDATE;RRP", "2024/01/13 11:00", "2024/01/13 12:00"), {
      zone: "Australia/Sydney",
    });
    expectSteps(aemo, "2024-01-13T00:00Z", 60, 2);
  });

  test.each(["", "n/e", "0", "1"])("a placeholder of %j in the skipped hour is dropped", async (value) => {
    const market = await readPrices(rows("time;price", ...spring).toSpliced(2, 0, `2024-03-31 02:00;${value}`), {
      zone,
    });
    expectSteps(market, "2024-03-31T00:00Z", 60, 3);
    expect([...market.price]).toEqual([1, 2, 3]);
  });

  test("a real value in the skipped hour is refused, unless the header's CET can mean a fixed clock", async () => {
    const times = spring.toSpliced(1, 0, "2024-03-31 02:00");
    await expect(readPrices(rows("time;price", ...times), { zone })).rejects.toThrow(/row 3.*skips/);
    expectSteps(await readPrices(rows("time (CET);price", ...times)), "2024-03-31T00:00Z", 60, 4);
  });

  test("the repeated hour keeps its order when the file is newest first, doubled, or flagged and unsorted", async () => {
    const [header, ...body] = rows("time;price", ...autumn);
    const flagged = (flags: string) => ["time;price;dst", ...[2, 0, 3, 1].map((i) => `${body[i]};${flags[i]}`)];
    for (const lines of [
      [header, ...body.toReversed()],
      [header, ...body, ...body],
      flagged("NNYN"),
      flagged("1100"),
    ]) {
      const market = await readPrices(lines, { zone });
      expectSteps(market, "2024-10-26T23:00Z", 60, 4);
      expect([...market.price]).toEqual([1, 2, 3, 4]);
    }
  });

  test("a file may begin within the repeated hour", async () => {
    const times = ["02:30", "02:00", "02:30", "03:00"].map((time) => `2024-10-27 ${time}`);
    expectSteps(await readPrices(rows("time;price", ...times), { zone }), "2024-10-27T00:30Z", 30, 4);
  });

  test("a file that lacks the repeated hour has a gap", async () => {
    await expect(
      readPrices(rows("time;price", "2024-10-27 00:00", ...autumn.toSpliced(1, 1)), { zone }),
    ).rejects.toThrow(/--gaps/);
  });

  test("hours 1 to 24 may leave the skipped hour empty, or the last", async () => {
    for (const empty of [3, 24]) {
      const lines = count(1, 24).map(
        (hour) => `2024-03-31;${hour};${hour === empty ? "" : hour - Number(hour > empty)}`,
      );
      const market = await readPrices(["date;hour;price", ...lines], { zone });
      expectSteps(market, "2024-03-30T23:00Z", 60, 23);
      expect([[...market.price], otherWarnings(market)]).toEqual([count(1, 23), []]);
    }
  });
});

test("any times, in any of many forms, are read correctly or refused", async () => {
  const dates = [
    "yyyy-MM-dd",
    "yyyy/M/d",
    "dd/MM/yyyy",
    "M/d/yyyy",
    "dd.MM.yyyy",
    "dd-MM-yy",
    "MM/dd/yy",
    "d MMM yyyy",
    "MMM d, yyyy",
    "dd-MMM-yy",
    "cccc, MMMM d, yyyy",
  ];
  const clocks = [" HH:mm", " H:mm:ss", " h:mm a", ";HH:mm", "'T'HH:mm:ssZZ", " HH:mmZZ", " HH:mm ZZZ"];
  const zones = [
    "UTC",
    "Europe/Berlin",
    "Europe/London",
    "America/New_York",
    "Australia/Adelaide",
    "America/Santiago",
    "Atlantic/Azores",
  ];
  const days = fc.oneof(fc.integer({ min: 0, max: 9000 }), fc.constantFrom(8834, 8855, 8862, 9016, 9044, 9065, 9072));
  let read = 0;
  const property = fc.asyncProperty(
    fc.record({
      date: fc.constantFrom(...dates),
      clock: fc.constantFrom(...clocks),
      zone: fc.constantFrom(...zones),
      day: days,
      hour: fc.nat(40),
    }),
    fc.record({
      minutes: fc.constantFrom(5, 15, 30, 60),
      length: fc.integer({ min: 2, max: 80 }),
      isEnd: fc.boolean(),
      isReversed: fc.boolean(),
    }),
    async ({ date, clock, zone, day, hour }, { minutes, length, isEnd, isReversed }) => {
      const first = DateTime.utc(2000, 1, 1).plus({ days: day, hours: hour }).setZone(zone);
      const times = count(0, length - 1).map((t) => first.plus({ minutes: minutes * (t + Number(isEnd)) }));
      const lines = times.map((time, t) => `${time.toFormat(date + clock, { locale: "en-US" })};${t + 1}`);
      const header = `${clock.includes(";") ? "date;" : ""}time;price`;
      const options = { zone, timeMarks: isEnd ? ("end" as const) : undefined };
      const market = await readPrices([header, ...(isReversed ? lines.reverse() : lines)], options).catch((error) => {
        expect(error.message).toMatch(/--date-order|--gaps|--zone/);
      });
      if (!market) return;
      expectSteps(market, first.toISO(), minutes, length);
      expect([...market.price]).toEqual(count(1, length));
      read++;
    },
  );
  const numRuns = 300;
  await fc.assert(property, { seed: 1, numRuns });
  expect(read).toBeGreaterThan(0.8 * numRuns);
});
