// Files as people type them, export them from other programs, and pass them through spreadsheets.
import { describe, expect, test } from "vitest";
import { readMarket } from "../src/index.js";
import { expectSteps, file, hourly, otherWarnings, readPrices, workbook } from "./support.js";

const at = (hour: number) => `2024-01-13T${String(hour).padStart(2, "0")}:00Z`;

describe("steps with their own ends", () => {
  const blocks = (...spans: number[][]) => ["start,end,price", ...spans.map(([from, to]) => `${at(from)},${at(to)},5`)];

  test("keep their lengths, the last one too", async () => {
    expect([...(await readPrices(blocks([0, 7], [7, 16], [16, 17], [17, 23]))).hours]).toEqual([7, 9, 1, 6]);
  });

  test("are not stretched over a gap", async () => {
    await expect(readPrices(blocks([0, 4], [4, 5], [8, 12], [12, 16]))).rejects.toThrow(
      /missing.*T05:00Z to .*T08:00Z/,
    );
  });
});

describe("units", () => {
  test.each([
    ["price (USc/kWh)", 120],
    ["price (GBp/kWh)", 120],
    ["cena (gr/kWh)", 120],
    ["price (ct/MWh)", 0.12],
    ["price (EUR/kW h)", 12_000],
    ["price (EUR/kW)", 12_000],
    ["price per kilowatt-hour", 12_000],
    ["Preis je Kilowattstunde", 12_000],
    ["DollarsPerMegawattHour", 12],
  ])("12 under %s is %d per MWh", async (name, price) => {
    expect((await readPrices(hourly(`time,${name}`, 12, 12))).price[0]).toBe(price);
  });

  test.each([
    ["demand (kilowatts)", 0.012],
    ["DEMANDGW", 12_000],
    ["Load in W", 0.000012],
    ["Load (1000 MW)", 12_000],
  ])("12 under %s is %d MW", async (name, power) => {
    const market = await readMarket([file(hourly(`time,${name}`, 12, 12))], { required: ["demand"] });
    expect(market.demandMW[0]).toBe(power);
  });
});

describe("columns", () => {
  test("weather and shares are not generation", async () => {
    const market = await readMarket([
      file(hourly("time,price,wind (m/s),solar (W/m2),WIND_perc", "1,2,3,4", "1,2,3,4")),
    ]);
    expect(Object.keys(market.sources[0].series)).toEqual(["price"]);
  });

  test("a sum of money is not the price", async () => {
    await expect(readPrices(hourly("time,revenue (EUR),x", "1,2", "3,4"))).rejects.toThrow("--price");
  });

  test.each([
    ["time,+ Imbalance Price,- Imbalance Price", "- Imbalance"],
    ["time,DE price forecast,DE price", "DE"],
  ])("in %s, %s names the second", async (header, price) => {
    expect([...(await readPrices(hourly(header, "1,2", "3,4"), { columns: { price } })).price]).toEqual([2, 4]);
  });

  test("tables side by side are read only while their times agree", async () => {
    const pasted = (last: number) => [file(hourly("time,price,time,demand", `1,${at(0)},5`, `2,${at(last)},6`))];
    expect([...(await readMarket(pasted(1), { required: ["demand"] })).demandMW]).toEqual([5, 6]);
    await expect(readMarket(pasted(2), { required: ["demand"] })).rejects.toThrow(/row 3 has two times.*--time/);
  });
});

test.each([
  ["R's numbered rows", ['"time","price","demand"', `"1",${at(0)},1.5,7`, `"2",${at(1)},2,8`]],
  ["R's rows named by time", hourly("price,demand", "1.5,7", "2,8")],
  ["pandas' stacked header", [",DE,DE", ",price,load", "time,,", `${at(0)},1.5,7`, `${at(1)},2,8`]],
  ["ends named in a title", ["Times are hour ending", "time,price", `${at(1)},1.5`, `${at(2)},2`]],
  ["ends named in the row of units", ["time,price", "(hour ending),(EUR/MWh)", `${at(1)},1.5`, `${at(2)},2`]],
  ["ends named in German", ["Intervallende,Preis", `${at(1)},1.5`, `${at(2)},2`]],
  ["a comment between rows", ["time,price", `${at(0)},1.5`, "# night, 2 hours", `${at(1)},2`]],
  ["a space before quotes", ['"time", "load", "price"', `"${at(0)}", "1,200", "1.5"`, `"${at(1)}", "1,300", "2"`]],
  ["padding with commas", ["time;price,,", `${at(0)};1,5,`, `${at(1)};2,,`]],
  ["padding with semicolons", ["time,price;;", `${at(0)},1.5;;`, `${at(1)},2;;`]],
  ["French hours", ["date;heure;prix", "13/01/2024;00h00;1,5", "13/01/2024;01h00;2"]],
  ["Spanish dates", ["fecha;precio", "13 de enero de 2024 00:00;1,5", "13 de enero de 2024 01:00;2"]],
  ["a point after the date", ["time;price", "2024.01.13. 00:00;1,5", "2024.01.13. 01:00;2"]],
  [
    "JavaScript's dates",
    [
      "time,price",
      ...[1.5, 2].map((v, h) => `Sat Jan 13 2024 0${h + 1}:00:00 GMT+0100 (Central European Standard Time),${v}`),
    ],
  ],
])("reads %s", async (_, lines) => {
  const market = await readPrices(lines);
  expectSteps(market, at(0), 60, 2);
  expect([...market.price]).toEqual([1.5, 2]);
});

test("reads a CSV file that was saved as a workbook of one column", async () => {
  const book = workbook({ prices: hourly("time,price", 1.5, 2).map((line) => [line]) });
  expect([...(await readMarket([book], { required: ["price"] })).price]).toEqual([1.5, 2]);
});

test.each([
  [hourly("time,price,demand", "10.25,5", "11.25,5", "1"), 'stops short at "1"'],
  [[...hourly("time,price", 1, 2), `${at(2)};3`], "Row 4 was passed over"],
  [hourly("time,price", 1, -9999), "-9999 was taken as it stands"],
])("warns of a doubtful last row in %j", async (lines, warning) => {
  expect(otherWarnings(await readPrices(lines))).toEqual([expect.stringContaining(warning)]);
});

describe("publishers", () => {
  test("half a day of OMIE's quarter-hours is not a day of half-hours", async () => {
    const rows = Array.from({ length: 48 }, (_, k) => `2026;01;13;${k + 1};5;6;`);
    expectSteps(
      await readPrices(["MARGINALPDBC;", ...rows], { columns: { price: "ES" } }),
      "2026-01-12T23:00Z",
      15,
      48,
    );
  });

  test("Energy-Charts' summer rows are local under a winter header", async () => {
    const market = await readPrices(["Date (GMT+1),Day Ahead Auction", "2024-07-13 02:00,1", "2024-07-13 03:00,2"]);
    expectSteps(market, "2024-07-13T00:00Z", 60, 2);
    expect(otherWarnings(market)).toEqual([expect.stringContaining("The header says UTC+1")]);
  });

  test("a column named Total Load does not settle day against month", async () => {
    const load = file(["Time,Total Load", "01/02/2024 00:00,1", "01/02/2024 01:00,2"]);
    await expect(readMarket([load], { required: ["demand"] })).rejects.toThrow("--date-order");
  });

  test("EPEX SPOT's columns of quarter-hours hold the repeated hour", async () => {
    const hours = [1, 2, "3A", "3B", ...Array.from({ length: 21 }, (_, k) => k + 4)];
    const names = hours.flatMap((hour) => [1, 2, 3, 4].map((quarter) => `Hour ${hour} Q${quarter}`));
    const market = await readPrices([
      "# Prices - EPEX Spot Market Auction - Currency: EUR",
      `Delivery day,${names},Maximum`,
      `27/10/2024,${[...names.keys()]},99`,
    ]);
    expectSteps(market, "2024-10-26T22:00Z", 15, 100);
    expect([...market.price]).toEqual([...names.keys()]);
  });
});

describe("what is easy to misread", () => {
  test("a unit in a footnote counts, unless the column has its own", async () => {
    const notes = ["", "Prices in EUR/kWh", "Source: my supplier", "Saved on Monday"];
    expect([...(await readPrices([...hourly("time,price", 0.1, 0.25), ...notes])).price]).toEqual([100, 250]);
    expect([...(await readPrices([...hourly("time,price (EUR/MWh)", 7, 9), ...notes])).price]).toEqual([7, 9]);
  });

  test.each(["k€/MWh", "kEUR/MWh", "TEUR/MWh"])("%s counts thousands", async (unit) => {
    expect([...(await readPrices(hourly(`time,price (${unit})`, 0.1, 0.25))).price]).toEqual([100, 250]);
  });

  test("AEMO's dates, once a spreadsheet has rewritten them, may be in either order", async () => {
    const lines = ["REGION,SETTLEMENTDATE,RRP", "NSW1,2/1/2024 0:30,5", "NSW1,2/1/2024 1:00,6"];
    await expect(readPrices(lines)).rejects.toThrow("--date-order");
    expectSteps(await readPrices(lines, { dateOrder: "mdy" }), "2024-01-31T14:00Z", 30, 2);
  });
});
