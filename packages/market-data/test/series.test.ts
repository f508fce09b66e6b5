import { describe, expect, test } from "vitest";
import { inspectMarket, readMarket } from "../src/index.js";
import { expectSteps, file, hourly, otherWarnings, readPrices } from "./support.js";

/** A row at each of these minutes after midnight UTC on 13 January 2024, whose value is the minute. */
const atMinutes = (header: string, minutes: number[]) => [
  header,
  ...minutes.map((minute) => `${new Date(Date.UTC(2024, 0, 13, 0, minute)).toISOString()},${minute}`),
];
const every = (step: number, from: number, to: number) =>
  Array.from({ length: (to - from) / step }, (_, i) => from + i * step);

describe("columns", () => {
  const areas = hourly("time,DK1 price,DK2 price,DK2 load", "1,2,3", "1,2,3");

  test("an unclear choice is refused with the choices, and a part of a name settles it", async () => {
    await expect(readPrices(areas)).rejects.toThrow(/"DK1 price", "DK2 price". Pick one with --price/);
    expect((await readPrices(areas, { columns: { price: "dk2" } })).price[0]).toBe(2);
    await expect(readPrices(areas, { columns: { price: "SE3" } })).rejects.toThrow(/--price "SE3".*"DK1 price"/);
  });

  test("an only column is taken with a warning, unless its name speaks against it", async () => {
    expect(otherWarnings(await readPrices(hourly("time,value", 1, 2)))).toEqual([
      expect.stringMatching(/Took "value"/),
    ]);
    for (const name of ["demand", "temperature", "output (MW)", "gas price"]) {
      await expect(readPrices(hourly(`time,${name}`, 1, 2))).rejects.toThrow(/no column for the price/);
    }
  });

  test("onshore and offshore wind are added, as are columns joined by a plus", async () => {
    const lines = hourly("time,Wind onshore,Wind offshore,Wind capacity,roof,field", "1,2,9,4,8", "1,2,9,4,8");
    const market = await readMarket([file(lines)], { required: ["wind", "solar"], columns: { solar: "roof + field" } });
    expect([market.windMW[0], market.solarMW[0]]).toEqual([3, 12]);
  });

  test("wind is not taken off a residual load again, unless it is named", async () => {
    const files = [file(hourly("time,Residual load,Wind", "5,1", "5,1"))];
    expect((await readMarket(files, { required: ["demand"], optional: ["wind"] })).windMW).toBeUndefined();
    expect(
      (await readMarket(files, { required: ["demand"], optional: ["wind"], columns: { wind: "wind" } })).windMW[0],
    ).toBe(1);
  });

  test.each([
    ["ambiguous", hourly("time,price,load A,load B", "1,2,3", "1,2,3")],
    ["missing in a step", hourly("time,price,load", "1,2", "1,")],
    ["unreadable", hourly("time,price,load", "1,2", "1,2x")],
    ["empty", hourly("time,price,load", "1,", "1,")],
  ])("an optional series that is %s is left out with a warning", async (_, lines) => {
    const market = await readPrices(lines, { optional: ["demand"] });
    expect([market.demandMW, otherWarnings(market)]).toEqual([
      undefined,
      [expect.stringMatching(/^Left out the demand/)],
    ]);
  });

  test("a file that gives only an optional series cannot stop the run", async () => {
    const zones = file(["time,zone,load", "2024-01-13T00:00Z,A,1", "2024-01-13T00:00Z,B,2"], "load.csv");
    const market = await readMarket([file(hourly("time,price", 1, 2)), zones], {
      required: ["price"],
      optional: ["demand"],
    });
    expect(otherWarnings(market)).toEqual([expect.stringMatching(/^Left out the demand.*--where/s)]);
  });
});

describe("long format", () => {
  const lines = [
    "time,node,node_id,kind,price",
    ...hourly("", 0, 0)
      .slice(1)
      .flatMap((row) => ["North,1,bid,1", "North,1,ask,2", "South,2,bid,3"].map((rest) => row.replace(/0$/, rest))),
  ];

  test("is refused with the choices, until --where picks one series", async () => {
    await expect(readPrices(lines)).rejects.toThrow(
      /--where "node=North" --where "kind=bid".\n"node" is one of "North", "South"/,
    );
    await expect(readPrices(lines, { where: { node: "North" } })).rejects.toThrow(/"kind" is one of "bid", "ask"/);
    expect([...(await readPrices(lines, { where: { NODE: "south" } })).price]).toEqual([3, 3]);
  });

  test("a slip in --where is named", async () => {
    await expect(readPrices(lines, { where: { node: "Nort" } })).rejects.toThrow(/Did you mean "North"/);
    await expect(readPrices(lines, { where: { area: "North" } })).rejects.toThrow(/"area".*"node"/);
  });

  test("series that follow one another in a file, or in two, bring a warning", async () => {
    const [header, ...body] = hourly("time,region,price", "A,1", "A,2", "B,3", "B,4");
    for (const files of [
      [file([header, ...body])],
      [file([header, body[0], body[1]]), file([header, body[2], body[3]])],
    ]) {
      expect(otherWarnings(await readMarket(files))).toEqual([expect.stringMatching(/"A", "B"/)]);
    }
  });
});

describe("steps and gaps", () => {
  test("absent steps are refused, or interpolated with a warning", async () => {
    const lines = atMinutes("time,price", [0, 60, 240, 300]);
    await expect(readPrices(lines)).rejects.toThrow(
      /next to row 4.*2 steps, from 2024-01-13T02:00Z to 2024-01-13T04:00Z.*--gaps/,
    );
    const market = await readPrices(lines, { gaps: "interpolate" });
    expect([[...market.price], otherWarnings(market)]).toEqual([
      every(60, 0, 360),
      [expect.stringMatching(/Interpolated 2/)],
    ]);
  });

  test("gaps outside --from and --to do not matter, and values outside serve to interpolate", async () => {
    const lines = hourly("time,price", "1x", 1, "", 3, 4, "");
    expect([...(await readPrices(lines, { from: "2024-01-13T03:00Z", to: "2024-01-13T05:00Z" })).price]).toEqual([
      3, 4,
    ]);
    const market = await readPrices(lines, { from: "2024-01-13T02:00Z", gaps: "interpolate" });
    expect([[...market.price], otherWarnings(market).join()]).toEqual([
      [2, 3, 4],
      expect.stringMatching(/Only the time/),
    ]);
  });

  test("--from and --to are on the market's clock, and must leave a step", async () => {
    const lines = atMinutes("time,price", every(60, 0, 2880));
    expectSteps(
      await readPrices(lines, { from: "2024-01-14", to: "2024-01-15", zone: "Europe/Berlin" }),
      "2024-01-13T23:00Z",
      60,
      24,
    );
    await expect(readPrices(lines, { from: "2025" })).rejects.toThrow(/data run from 2024-01-13T00:00Z/);
    await expect(readPrices(lines, { to: "2020" })).rejects.toThrow(/data run from/);
  });

  test("a lasting change of step is no gap, but a few absent rows in a pattern are", async () => {
    const market = await readPrices(atMinutes("time,price", [...every(60, 0, 240), ...every(15, 240, 360)]));
    expect([[...market.hours], otherWarnings(market)]).toEqual([
      [1, 1, 1, 1, ...Array(8).fill(0.25)],
      [expect.stringMatching(/from 1 h to 15 min/)],
    ]);
    await expect(
      readPrices(atMinutes("time,price", [...every(15, 0, 60), ...every(30, 60, 180), ...every(15, 180, 240)])),
    ).rejects.toThrow(/--gaps/);
    await expect(
      readPrices(atMinutes("time,price", [...every(120, 0, 1440), ...every(60, 1440, 2880)])),
    ).rejects.toThrow(/--gaps/);
  });

  test("an extra real-time interval shortens its step", async () => {
    const market = await readPrices(atMinutes("time,price", [...every(5, 0, 60), 57, ...every(5, 60, 120)]), {
      timeMarks: "end",
    });
    expect([...market.hours].slice(11, 15).map((hours) => Math.round(60 * hours))).toEqual([5, 2, 3, 5]);
  });

  test("ends beside the starts settle mixed steps", async () => {
    const market = await readPrices([
      "date,time,price",
      "2024-01-13,00:00-01:00,1",
      "2024-01-13,01:00-01:15,2",
      "2024-01-13,01:15-01:45,3",
    ]);
    expect([...market.hours]).toEqual([1, 0.25, 0.5]);
  });
});

describe("several files", () => {
  const read = (options, ...contents: string[][]) =>
    readMarket(
      contents.map((lines, i) => file(lines, `${i}.csv`)),
      options,
    );

  test("are joined end to end in any order, across a change of step and an overlap", async () => {
    const market = await read(
      {},
      atMinutes("time,price", [120, 125]),
      atMinutes("time,price", [0, 30, 60]),
      atMinutes("time,price", [60, 90]),
    );
    expect([...market.price]).toEqual([0, 30, 60, 90, 120, 125]);
    expect([...market.hours]).toEqual([0.5, 0.5, 0.5, 0.5, 1 / 12, 1 / 12]);
    expect(otherWarnings(market)).toEqual([expect.stringMatching(/1 exact duplicate/)]);
  });

  test("must agree where they overlap, and in currency", async () => {
    await expect(read({}, hourly("time,price", 1, 2), hourly("time,price", 1, 3))).rejects.toThrow(
      /0.csv, row 3.*1.csv, row 3/,
    );
    await expect(read({}, hourly("time,price EUR", 1, 2), hourly("time,price DKK", 1, 2))).rejects.toThrow(/EUR.*DKK/);
  });

  test("are joined on time: finer series are averaged to the price's steps, and coarser ones held", async () => {
    const files = [
      atMinutes("time,price", every(60, 0, 180)),
      atMinutes("time,demand", every(15, 60, 240)),
      atMinutes("time,wind", [0, 120]),
    ];
    const market = await read({ required: ["price", "demand", "wind"] }, ...files);
    expectSteps(market, "2024-01-13T01:00Z", 60, 2);
    expect([[...market.demandMW], [...market.windMW]]).toEqual([
      [82.5, 142.5],
      [0, 120],
    ]);
    expect(otherWarnings(market)).toEqual([expect.stringMatching(/Only the time/)]);
    expect([
      ...(await read({ required: ["demand"], optional: ["price"], to: "2024-01-13T03:00Z" }, ...files)).demandMW,
    ]).toEqual([82.5, 142.5]);
  });

  test("an optional series never shortens the market, and required ones must share some time", async () => {
    const files = [atMinutes("time,price", [0, 60]), atMinutes("time,demand", [120, 180])];
    expect((await read({ required: ["price"], optional: ["demand"] }, ...files)).price.length).toBe(2);
    await expect(read({ required: ["price", "demand"] }, ...files)).rejects.toThrow(/share no time/);
  });
});

test("an inspection reports what was understood, gaps included", async () => {
  const lines = [
    "time;price (EUR/kWh);load kW;other",
    "31.03.2024 01:00;0,01;2000;1",
    "31.03.2024 03:00;-;4000;1",
    "31.03.2024 05:00;0,03;9000;1",
  ];
  expect(await inspectMarket([file(lines)], { zone: "Europe/Berlin" })).toEqual({
    start: "2024-03-31T00:00:00.000Z",
    end: "2024-03-31T04:00:00.000Z",
    stepCount: 4,
    stepLengths: [{ minutes: 60, count: 4 }],
    zone: "Europe/Berlin",
    currency: "EUR",
    series: {
      price: { column: "price (EUR/kWh)", unit: "EUR/MWh", mean: 20, min: 10, max: 30, missing: 2 },
      demand: { column: "load kW", unit: "MW", mean: 5, min: 2, max: 9, missing: 1 },
    },
    gaps: [
      { role: "price", start: "2024-03-31T01:00:00.000Z", end: "2024-03-31T03:00:00.000Z", stepCount: 2 },
      { role: "demand", start: "2024-03-31T02:00:00.000Z", end: "2024-03-31T03:00:00.000Z", stepCount: 1 },
    ],
    assumptions: [],
    clockChanges: [{ at: "2024-03-31T01:00:00.000Z", shiftMinutes: 60 }],
    columns: ["price (EUR/kWh)", "load kW", "other"],
    sources: [
      {
        file: "data.csv",
        layout: "general",
        zone: "Europe/Berlin",
        series: { price: { column: "price (EUR/kWh)", unit: "EUR/kWh" }, demand: { column: "load kW", unit: "kW" } },
      },
    ],
    warnings: [],
  });
});

test("wrong arguments are refused before any file is read", async () => {
  await expect(readMarket([])).rejects.toThrow(/at least one file/);
  await expect(readPrices("", { zone: "Mars" })).rejects.toThrow(/not a time zone/);
  await expect(readMarket([file("")], JSON.parse('{"gap": "refuse"}'))).rejects.toThrow(/Did you mean "gaps"/);
});
