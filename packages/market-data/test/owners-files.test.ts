import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { inspectMarket, readMarket } from "../src/index.js";
import { expectSteps, file, hourly, readPrices, workbook } from "./support.js";

const readDemand = (files, options = {}) => readMarket(files, { ...options, required: ["demand"] });
const inKW = ({ demandMW }) => [...demandMW].map((value) => Number((1000 * value).toFixed(9)));
const json = (tree) => file(JSON.stringify(tree), "answer.json");

test.each([
  ["time,Power (Watts)", 1000, 2000],
  ["time,Active power W", 1000, 2000],
  ["time,Active energy Wh (1)", 1000, 2000],
  ["time,Import k Wh", 1, 2],
  ["time,Mains (kWhs)", 1, 2],
  ["time,Mains (kWatts)", 1, 2],
  ["time,Load profile (kW),Temp", "1,9", "2,9"],
  ["time,Home (kW),Grid (kW)", "1,9", "2,9"],
  ["time,Self Consumption (kW),Consumption (kW)", "9,1", "9,2"],
  ["time,Eigenverbrauch (kWh),Netzbezug (kWh)", "9,1", "9,2"],
  ["time,Tunnus,Yksikkö,Määrä", "643000000000,kWh,1", "643000000000,kWh,2"],
  ["time,Meter Number,Read Value,Read Type", "7,1,Active Import (kW)", "7,2,Active Import (kW)"],
])("a site's load is found under %s", async (header, ...cells) => {
  expect(inKW(await readDemand([file(hourly(header, ...cells.reverse()))]))).toEqual([2, 1]);
});

test("the cost of what a meter drew is not a price", async () => {
  await expect(readPrices(hourly("time,Usage (kWh),Cost ($)", "3,0.2", "2,0.4"))).rejects.toThrow(
    /no column for the price/,
  );
});

test("the time of a revision is not that of the step", async () => {
  const rows = [0, 1, 2].map((hour) => `01/13/2024,01/14/2024 07:40:29,0${hour}:00,0${hour + 1}:00,1`);
  const market = await readDemand([file(["USAGE_DATE,REVISION_DATE,START_TIME,END_TIME,USAGE_KWH", ...rows])]);
  expectSteps(market, "2024-01-13T00:00Z", 60, 3);
});

test.each([(k) => `HH${k + 1} (kWh)`, (k) => `KWH_${k + 1}`, (k) => `${k >> 1}:${k % 2 ? 30 : "00"} [kWh]`])(
  "half-hours with a unit in their names win over the day's total",
  async (name) => {
    const halves = Array.from({ length: 48 }, (_, k) => k);
    const days = ["2024-01-13", "2024-01-14"].map((day) => `${day},${halves.map(() => 0.5)},24`);
    const market = await readDemand([file([`Date,${halves.map(name)},Consumption (kWh)`, ...days])]);
    expectSteps(market, "2024-01-13T00:00Z", 30, 96);
    expect(inKW(market)).toEqual(Array(96).fill(1));
  },
);

test("a rate between two instants holds for as many days as they say", async () => {
  const ends = ["2024-01-01T00:00:00Z", "2024-01-02T00:00:00Z", "2024-03-31T23:00:00Z"];
  const results = [1, 0].map((k) => ({ value_inc_vat: 20, valid_from: ends[k], valid_to: ends[k + 1] }));
  expect([...(await readMarket([json({ results })])).hours]).toEqual([24, 90 * 24 - 1]);
});

test("records are found in a list of lists", async () => {
  const records = [1, 2].map((price) => ({ time: `2024-01-13T0${price}:00Z`, price }));
  expect([...(await readMarket([json([records])])).price]).toEqual([1, 2]);
});

test.each([22, 23])("an EFA day in summer starts at 23:00 in London, if it is written as %i:00", async (hour) => {
  const at = (block) => new Date(Date.UTC(2022, 5, 14, hour + 4 * block)).toISOString().slice(0, 19);
  const rows = [0, 1, 2].map((block) => `DCL,2022-06-15,${at(block)},${at(block + 1)},${block + 1},9`);
  const lines = ["Service,EFA Date,Delivery Start,Delivery End,EFA,Clearing Price", ...rows];
  expectSteps(await readPrices(lines), "2022-06-14T22:00Z", 240, 3);
  expect((await inspectMarket([file(lines)])).series.price.unit).toBe("GBP/MW/h");
});

describe("a running total in several files", () => {
  const readings = (from, ...values) =>
    file(["time,Import (kWh)", ...values.map((value, t) => `2024-01-13T0${from + t}:00Z,${value}`)], `${from}.csv`);
  const first = readings(0, 5000, 5001, 5002, 5003);

  test.each([
    ["counts on", [5005, 5006, 5007, 5008]],
    ["is reset", [2, 3, 4, 5]],
  ])("has the step between them if the meter %s", async (_, values) => {
    const market = await readDemand([readings(4, ...values), first], { units: { demand: "kWh total" } });
    expect(inKW(market)).toEqual([1, 1, 1, 2, 1, 1, 1]);
  });

  test("lacks that step if the meter is another", async () => {
    await expect(readDemand([first, readings(4, 9000, 9001, 9002, 9003)])).rejects.toThrow(/missing for 1 step/);
  });

  test("is refused if one file does not look like a total", async () => {
    await expect(readDemand([first, readings(4, 5003, 5003, 5003)])).rejects.toThrow(
      /total in 0.csv, but not in 4.csv/,
    );
  });
});

test.each(["0.00 &quot;kr.&quot;", "0.00 [$DKK]", "0.00 &quot;ct/kWh&quot;"])(
  "a header's unit comes before the number format %s",
  async (code) => {
    const rows = [1, 2].map((price) => [`2024-01-13T0${price}:00Z`, { time: price }]);
    const parts = unzipSync(workbook({ prices: [["time", "price (EUR/MWh)"], ...rows] }).bytes);
    const formats = `<numFmts><numFmt numFmtId="22" formatCode="${code}"/></numFmts><cellXfs`;
    parts["xl/styles.xml"] = strToU8(strFromU8(parts["xl/styles.xml"]).replace("<cellXfs", () => formats));
    const { price, currency } = await readMarket([{ name: "book.xlsx", bytes: zipSync(parts) }]);
    expect([...price, currency]).toEqual([1, 2, "EUR"]);
  },
);
