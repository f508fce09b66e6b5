import { describe, expect, test } from "vitest";
import { readMarket, readMarkets } from "../src/index.js";
import { expectSteps, file, hourly, otherWarnings, readPrices } from "./support.js";

const HOURS = Array.from({ length: 24 }, (_, hour) => hour);
const two = (number) => String(number).padStart(2, "0");
const berlin = { zone: "Europe/Berlin" };

describe("times", () => {
  test("where a title names two zones, each belongs to its own column", async () => {
    const lines = [
      "Note: times are as follows; local in Asia/Tokyo; stamp in Europe/Berlin",
      "stamp,local,price",
      ...[0, 1].map((t) => `2024-01-13 0${t + 1}:00,2024-01-13 ${two(t + 9)}:00,5`),
    ];
    for (const time of ["stamp", "local"]) expectSteps(await readPrices(lines, { time }), "2024-01-13T00:00Z", 60, 2);
  });

  test("a few offsets that contradict the clock give way to it, but a real change of offset stands", async () => {
    const rows = (offset, hours = HOURS) => [
      "time,price",
      ...hours.map((hour) => `2024-03-31T${two(hour)}:00+0${offset(hour)}:00,${hour}`),
    ];
    const spring = HOURS.filter((hour) => hour !== 2);
    for (const stray of [3, 9]) {
      const market = await readPrices(rows((hour) => (hour < 2 || hour === stray ? 1 : 2), spring));
      expectSteps(market, "2024-03-30T23:00Z", 60, 23);
      expect([[...market.price], otherWarnings(market)]).toEqual([spring, [expect.stringMatching(/1 row.*offset/)]]);
    }
    expect(otherWarnings(await readPrices(rows((hour) => (hour < 2 ? 1 : 2), spring)))).toEqual([]);
  });

  test.each(["->", "→"])("a range may have the arrow %s", async (arrow) => {
    const market = await readPrices(
      ["date,quarter,price", `15/01/2024,00:00 ${arrow} 00:15,1`, `15/01/2024,00:15 ${arrow} 00:30,2`],
      berlin,
    );
    expectSteps(market, "2024-01-14T23:00Z", 15, 2);
  });

  test.each([
    ["Interval", (hour) => hour + 1],
    ["Time", (hour) => `${two(hour)}:00`],
  ])("a date may stand only in the title, above a column %s", async (name, time) => {
    const lines = [
      "Results for delivery day: 1/15/2024",
      "Created 1/14/2024",
      "Base,50,2400",
      "",
      `${name},Price,Volume`,
      ...HOURS.map((hour) => `${time(hour)},${hour},100`),
      "Total,276,2400",
    ];
    const market = await readPrices(lines, berlin);
    expectSteps(market, "2024-01-14T23:00Z", 60, 24);
    expect([...market.price]).toEqual(HOURS);
  });

  test("half-hours among quarter-hours keep their step, and filler in the skipped hour is dropped", async () => {
    const copied = { 8: 12, 10: 6 };
    const rows = Array.from(
      { length: 48 },
      (_, k) => `31/03/2024 ${two(k >> 2)}:${two(15 * (k % 4))},${k % 2 ? "" : 50 + (copied[k] ?? k)}`,
    );
    expectSteps(await readPrices(["time,price", ...rows], berlin), "2024-03-30T23:00Z", 30, 22);
  });

  test.each([
    ["2024-03-31", 3],
    ["2024-10-27", 5],
  ])("a reserve's first block on %s lasts %i hours", async (day, hours) => {
    const rows = [0, 4, 8].map((from) => `${day},${day},NEGPOS_${two(from)}_${two(from + 4)},40`);
    const market = await readPrices(["DATE_FROM,DATE_TO,PRODUCTNAME,DE_SETTLEMENTCAPACITY_PRICE_[EUR/MW]", ...rows]);
    expect([[...market.hours], [...market.price]]).toEqual([
      [hours, 4, 4],
      [40, 40, 40],
    ]);
  });
});

describe("a row for each day", () => {
  const header = `Date,Base,Euro-Peak,${HOURS.map((hour) => `${two(hour)} - ${two(hour + 1)}`)}`;
  const day = (date, shift = 10) => `2024-01-${date},11.5,13,${HOURS.map((hour) => hour + shift)}`;

  test("gives its hours and not its summaries, also under a repeated header", async () => {
    expect([...(await readPrices([header, day(15), header, day(16)])).price]).toEqual(
      [...HOURS, ...HOURS].map((hour) => hour + 10),
    );
    expect((await readPrices([header, day(15)], { columns: { price: "Base" } })).price[7]).toBe(11.5);
  });

  test.each([[["Volumes", header, day(15, 500), day(17, 500)]], [["Date,Block 1,Block 2", "2024-01-17,5,6"]]])(
    "is not joined to a second table",
    async (second) => {
      const market = await readPrices(["Prices", header, day(15), day(16), "", ...second]);
      expect([...market.price]).toEqual([...HOURS, ...HOURS].map((hour) => hour + 10));
      expect(market.warnings).toContainEqual(expect.stringMatching(/second table, from row 6/));
    },
  );
});

test.each([
  [[...Array(200).fill("note"), ...hourly("time,price", 1, 2)], /limit of 199 rows/],
  [["time,price", "2200-01-01 00:00,1", "2200-01-01 01:00,2"], /row 2.*years 1900 to 2199/],
  [["time,price", "1899-01-01 00:00,1", "1899-01-01 01:00,2"], /row 2.*years 1900 to 2199/],
  [hourly("time,price", 1, "1000000000000000"), /row 3.*limit of 10\^15/],
  [hourly("time,price", "1e16", "2e16"), /row 2.*limit of 10\^15/],
])("input past a limit is refused in its name: %#", async (lines, message) => {
  await expect(readPrices(lines)).rejects.toThrow(message);
});

describe("a market for each value of a column", () => {
  const at = (t) => new Date(Date.UTC(2024, 0, 1, t)).toISOString();
  const rows = Array.from({ length: 600 }, (_, t) =>
    ["A", "B", "C"].map((node, k) => `${at(t)},${node},${t === 7 && k === 2 ? "" : (t % 17) + k}`),
  );
  const files = [
    file(["time,Node,price", ...rows.flat()]),
    file(["time,load", ...rows.map((_, t) => `${at(t)},${t % 5}`)], "load.csv"),
  ];

  test("is the one that --where gives, or that value's own refusal", async () => {
    const markets = await readMarkets(files, "node", { required: ["price", "demand"] });
    expect([...markets.keys()]).toEqual(["A", "B", "C"]);
    expect(markets.get("B")).toEqual(await readMarket(files, { required: ["price", "demand"], where: { Node: "B" } }));
    expect(markets.get("C").message).toMatch(/row 25: the price .* is missing/);
  });

  test("is refused for an unknown column, or if no value has one", async () => {
    await expect(readMarkets(files, "area")).rejects.toThrow(/--each names the column "area"/);
    await expect(readMarkets(files, "Node", { where: { Node: "D" } })).rejects.toThrow(/no row has "D"/);
    await expect(readMarkets([files[0]], "Node", { required: ["wind"] })).rejects.toThrow(/wind/);
  });
});
