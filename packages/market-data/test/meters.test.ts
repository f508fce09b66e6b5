import { describe, expect, test } from "vitest";
import { readMarket } from "../src/index.js";
import { expectSteps, file, hourly, readPrices } from "./support.js";

const readLoad = (lines, options = {}) => readMarket([file(lines)], { ...options, required: ["demand"] });
const kilowatts = ({ demandMW }) => [...demandMW].map((value) => Math.round(value * 1e9) / 1e6);
const USE = [0.5, 2, 1, 0, 0.25, 3, 1.5, 0.75, 2.5, 1, 0.5, 2, 1, 0.25, 3, 1.5, 0.5, 2, 1, 0.25, 3, 1.5];
const totals = (first = 4000) => [
  first,
  ...USE.map((_, t) => USE.slice(0, t + 1).reduce((sum, use) => sum + use, first)),
];

describe("units", () => {
  test("an assumed one is warned of, and --unit overrides any", async () => {
    expect((await readLoad(hourly("time,load", 2, 1))).warnings).toEqual([
      expect.stringMatching(/as MW.*--unit demand=/),
    ]);
    const market = await readLoad(hourly("time,load (MW)", 2, 1), { units: { demand: "kWh" } });
    expect([kilowatts(market), market.warnings]).toEqual([[2, 1], []]);
  });

  test.each([
    ["price", "p/kWh", 20, "GBP"],
    ["price", "円/kWh", 2000, "JPY"],
    ["price (per kWh)", "JPY", 2000, "JPY"],
    ["price (EUR/MWh)", "ct/kWh", 20, "EUR"],
    ["energy (kWh)", "EUR/MW/h", 2, "EUR"],
  ])("2 under %s with --unit price=%s", async (header, unit, price, currency) => {
    const market = await readPrices(hourly(`time,${header}`, 2, 1), { units: { price: unit } });
    expect([market.price[0], market.currency]).toEqual([price, currency]);
  });

  test.each([{ price: "bananas" }, { demand: "EUR/kWh" }, { demand: "kVA" }])("%j is refused", async (units) => {
    await expect(readMarket([file(hourly("time,value", 2, 1))], { units })).rejects.toThrow(/--unit .* is not a unit/);
  });

  test.each([[["Meter,7", "Unit,W"]], [["Meter,Unit", "A7,W"]], [["# value in W, temperature in K"]]])(
    "may stand in the block %j",
    async (block) => {
      expect(kilowatts(await readLoad([...block, ...hourly("time,value", 2000, 1000)]))).toEqual([2, 1]);
    },
  );

  test("a column in kW or kWh is no price, even by name, and P is not pence", async () => {
    await expect(readPrices(hourly("time,value,unit", "2,kWh", "1,kWh"))).rejects.toThrow(/no column for the price/);
    await expect(readPrices(hourly("time,P (kWh)", 2, 1), { columns: { price: "P" } })).rejects.toThrow(
      /holds kWh, not a price/,
    );
    expect((await readPrices(hourly("time,P", 2, 1))).price[0]).toBe(2);
  });

  test("a file that takes another's currency is warned of", async () => {
    const later = file(["time,price (per MWh)", "2024-01-13T02:00Z,3", "2024-01-13T03:00Z,4"], "later.csv");
    const { warnings } = await readMarket([file(hourly("time,price (EUR/MWh)", 1, 2)), later]);
    expect(warnings).toContainEqual(expect.stringMatching(/^later.csv: .* in EUR/));
  });

  test("an auction's volume is not demand", async () => {
    const market = await readMarket([file(hourly("time,Price (EUR/MWh),Demand successful (MWh)", "1,5", "2,6"))]);
    expect(market.demandMW).toBeUndefined();
  });

  test("two columns of one name are told apart, each with its own unit, and no notice is glued on", async () => {
    const lines = [
      `Disclaimer,${"Long notice. ".repeat(9)},,,`,
      "Start,01/13/2024,,,",
      ...hourly("time,Usage,Units,Usage,Units", "1,kWh,2,Wh", "1,kWh,3,Wh"),
    ];
    await expect(readLoad(lines)).rejects.toThrow('any of "Usage column 2", "Usage column 4"');
    expect(kilowatts(await readLoad(lines, { columns: { demand: "Usage column 4" } }))).toEqual([0.002, 0.003]);
  });
});

describe("a running total", () => {
  const read = (readings, options = {}) => readLoad(hourly("time,Import kWh", ...readings), options);

  test("is differenced, with a warning", async () => {
    const market = await read(totals());
    expectSteps(market, "2024-01-13T00:00Z", 60, USE.length);
    expect([kilowatts(market), market.warnings]).toEqual([USE, [expect.stringMatching(/running total/)]]);
  });

  test("survives a reset", async () => {
    const market = await read(totals().map((reading, t, all) => (t > 9 ? reading - all[9] : reading)));
    expect([kilowatts(market), market.warnings]).toEqual([USE, [expect.stringMatching(/1 reset/)]]);
  });

  test("has a gap where the meter was exchanged", async () => {
    await expect(read(totals().map((reading, t) => (t > 9 ? reading - 1000 : reading)))).rejects.toThrow(
      /missing for 1 step/,
    );
  });

  test.each(["", 0])("spreads the energy around a reading of %j, and knows it only afterwards", async (lost) => {
    const market = await read(totals().with(2, lost));
    expect(kilowatts(market)).toEqual(USE.with(1, 1.5).with(2, 1.5));
    expect(kilowatts(market.known).slice(0, 3)).toEqual([0.5, 0.5, 1.5]);
  });

  test("is not seen in energy by the step, and --unit settles either way", async () => {
    expect(kilowatts(await read(USE))).toEqual(USE);
    expect(kilowatts(await read(totals(), { units: { demand: "kWh per step" } }))).toEqual(totals());
    expect(kilowatts(await read([1, 2, 4], { units: { demand: "kWh total" } }))).toEqual([1, 2]);
  });

  test("is added to a register that stands still, but not to energy by the step", async () => {
    const sum = (other) =>
      readLoad(hourly("time,T1 kWh,T2 kWh", ...totals().map((reading, t) => `${reading},${other(t)}`)), {
        columns: { demand: "T1 + T2" },
      });
    expect(kilowatts(await sum(() => 700))).toEqual(USE);
    await expect(sum((t) => t % 2)).rejects.toThrow(/"T1 kWh" looks like a running total, but "T2 kWh" does not/);
  });
});

test("a wildcard joins a meter's day and night registers", async () => {
  const lines = [
    ...hourly("time,Register,kWh", "In night,1", "In day,2"),
    ...hourly("", "Out night,8", "Out day,9").slice(1),
  ];
  expect(kilowatts(await readLoad(lines, { where: { Register: "in*" } }))).toEqual([1, 2]);
});

test("forecast rows among actual ones are dropped with a warning, unless --where asks for them", async () => {
  const lines = hourly("time,Type,price (EUR/MWh)", "ACTUAL,1", "ACTUAL,2", "FORECAST,8", "FORECAST,9");
  const { price, warnings } = await readPrices(lines);
  expect([[...price], warnings]).toEqual([[1, 2], [expect.stringMatching(/2 rows .* forecasts/)]]);
  expect([...(await readPrices(lines, { where: { Type: "forecast" } })).price]).toEqual([8, 9]);
  expect((await readPrices(lines.filter((line) => !line.includes("ACTUAL")))).price).toHaveLength(2);
});

test("--where takes the value as typed if the file has it, however far down, and otherwise ignores case", async () => {
  const rows = (node, price, count) =>
    Array.from({ length: count }, (_, t) => `${new Date(Date.UTC(2024, 0, 1, t)).toISOString()},${node},${price}`);
  const lines = ["time,node,price (EUR/MWh)", ...rows("a", 1, 5000), ...rows("A", 2, 2), ...rows("B", 3, 5000)];
  const pricesAt = async (node) => [...new Set((await readPrices(lines, { where: { node } })).price)];
  expect([await pricesAt("a"), await pricesAt("A"), await pricesAt("b")]).toEqual([[1], [2], [3]]);
});

test("--where tells two nodes from two spellings of one, across files", async () => {
  const rows = (node, price, part) => [0, 1].map((hour) => `2024-01-01T0${2 * part + hour}:00Z,${node},${price}`);
  const pricesOfA = async (...tables) => {
    const files = tables.map((lines, i) => file(["time,node,price (EUR/MWh)", ...lines], `${i}.csv`));
    return [...(await readMarket(files, { required: ["price"], where: { node: "A" } })).price];
  };
  expect(await pricesOfA(rows("a", 1, 0), rows("A", 2, 0))).toEqual([2, 2]);
  expect(await pricesOfA([...rows("a", 1, 0), ...rows("A", 2, 0)], rows("a", 1, 1))).toEqual([2, 2]);
  expect(await pricesOfA(rows("A", 2, 0), rows("a", 3, 1))).toEqual([2, 2, 3, 3]);
});

test("a year stitched from several is put in one", async () => {
  const days = Array.from({ length: 90 }, (_, day) => new Date(Date.UTC(2001, 0, 1 + day)));
  const rows = days.map((date) => `${[2011, 2007, 2016][date.getUTCMonth()]}${date.toISOString().slice(4)},1`);
  const market = await readLoad(["time,load (kW)", ...rows]);
  expectSteps(market, "2018-01-01T00:00Z", 1440, 90);
  expect(market.typicalYear).toBe(true);
});

test("a load curve may begin with weeks of empty rows", async () => {
  const rows = Array.from(
    { length: 400 },
    (_, t) => `${new Date(Date.UTC(2024, 0, 1, t + 1)).toISOString()};${t < 398 ? "" : 500}`,
  );
  const lines = ["Identifiant PRM;Unite;Pas en minutes", "00000000000000;W;60", "", "Horodate;Valeur", ...rows];
  expect(kilowatts(await readLoad(lines, { gaps: "interpolate" }))).toEqual([0.5, 0.5]);
});

test("Fluvius's empty volume is zero only where its status says so", async () => {
  const rows = ["Geen verbruik", "Gevalideerd"].map(
    (status, t) => `13-01-2024;0${t}:00:00;Afname Nacht;${t ? "0,250" : ""};kWh;${status}`,
  );
  const lines = ["Van datum;Van tijdstip;Register;Volume;Eenheid;Validatiestatus", ...rows];
  expect(kilowatts(await readLoad(lines))).toEqual([0, 0.25]);
  await expect(readLoad(lines.map((line) => line.replace("Geen verbruik", "Geen gegevens")))).rejects.toThrow(
    /missing/,
  );
});
