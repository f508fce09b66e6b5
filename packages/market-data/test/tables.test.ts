import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { MAX_FILE_BYTES, readMarket, readTable } from "../src/index.js";
import { expectSteps, file, hourly, readPrices, workbook } from "./support.js";

const [header, ...body] = hourly("time,price,volume", "1.5,7", "-2,8", "3,9");
const table = [header, ...body];
const hours = Array.from({ length: 24 }, (_, hour) => hour + 1);

describe("an untidy file gives the same result as a clean one", () => {
  test.each(
    Object.entries({
      "mixed line endings": `${header}\r\n${body[0]}\r${body[1]}\n${body[2]}\r\r\n`,
      "titles and details": ["Day-ahead prices; final", "Exported,2024-02-01 10:00", "Rows,3", "", ...table],
      "a title with no blank row": ["Prices 2024,,", ...table],
      "groups and units": [",Market,Market", header, ",EUR/MWh,MWh", ...body],
      "blank rows and footers": [
        header,
        "",
        body[0],
        "  ",
        ",,",
        body[1],
        body[2],
        "Total,2.5,24",
        "Source: made up, 2024",
      ],
      "a header in the middle": [header, body[0], header, body[1], body[2]],
      "ragged rows": [header, body[0].slice(0, -2), `${body[1]},checked`, `${body[2]},,`],
      "spaces and quotes": table.map((row) => `"${row.replaceAll(",", '", "')}"`),
      "whole rows in quotes": table.map((row) => `"${row}"`),
      "a line that names the delimiter": ["sep=|", ...table.map((row) => row.replaceAll(",", "|"))],
      "tabs and capitals": table.map((row) => row.replaceAll(",", "\t").toUpperCase()),
      "a code fence": ["```csv", ...table, "```"],
      "columns in reverse": table.map((row) => row.split(",").reverse().join()),
      "an unnamed index": [`,${header}`, ...body.map((row, i) => `${i},${row}`)],
      "an unnamed time": [",price,volume", ...body],
      "no header": body.map((row) => row.slice(0, -2)),
      "a title and no header": ["Prices", ...body.map((row) => row.slice(0, -2))],
      "unsorted rows and a duplicate": [header, body[2], body[0], body[1], body[0]],
      "a line break in a name": ['time,"price\n(EUR/MWh)",volume', ...body],
    }),
  )("%s", async (_, lines) => {
    const market = await readPrices(lines);
    expectSteps(market, "2024-01-13T00:00Z", 60, 3);
    expect([...market.price]).toEqual([1.5, -2, 3]);
  });

  test("a column for each hour", async () => {
    const market = await readPrices([
      `date,${hours.map((hour) => `HE ${hour}`)},average`,
      `2024-01-13,${hours},12.5`,
      `2024-01-14,${hours},12.5`,
    ]);
    expectSteps(market, "2024-01-13T00:00Z", 60, 48);
    expect([...market.price]).toEqual([...hours, ...hours]);
  });

  test.each([60, 15])("OMIE's report, with a column for every %i minutes of a long day", async (minutes) => {
    const values = Array.from({ length: (25 * 60) / minutes }, (_, t) => t + 0.5);
    const periods = values.map((_, t) => (minutes === 60 ? t + 1 : `H${(t >> 2) + 1}Q${(t % 4) + 1}`));
    const row = (name: string, sign: number) =>
      `${name};${values.map((value) => `  ${sign * value}`.replace(".", ",")).join(";")};`;
    const lines = [
      "OMIE - Mercado de electricidad;Fecha Emisión :25/10/2025 - 13:25;;26/10/2025;Precio del mercado diario (EUR/MWh);;;;",
      "",
      `;${periods.join(";")};`,
      row("Precio marginal en el sistema español (EUR/MWh)", -1),
      row("Precio marginal en el sistema portugués (EUR/MWh)", 1),
      row("Energía total de compra sistema español (MWh)", 9),
      ";;;;",
    ];
    const market = await readPrices(lines, { columns: { price: "portugues" } });
    expectSteps(market, "2025-10-25T22:00Z", minutes, values.length);
    expect([[...market.price], market.sources[0].layout]).toEqual([values, "OMIE"]);
  });

  test("a zip archive, and a folder's README", async () => {
    const bytes = zipSync({
      "a.csv": file([header, body[0], body[1]]).bytes,
      "b.csv": file([header, body[1], body[2]]).bytes,
    });
    const market = await readMarket([file("About", "prices/README.txt"), { name: "prices.zip", bytes }], {
      required: ["price"],
    });
    expect([[...market.price], market.sources[0].file]).toEqual([[1.5, -2, 3], "prices.zip/a.csv"]);
  });
});

describe("a spoilt file is refused", () => {
  test.each([
    ["", /is empty/],
    [header, /no rows of data/],
    ["a,b\n1,2", /no column of dates/],
    ['{"prices": [1]}', /no list of times/],
    [[header, body[0]], /length of a step/],
    [[header, body[0], `"${body[1]}`, body[2]], /row 3: a quotation mark/],
    [[header, body[0], ",5,5", body[2]], /row 3: there is a value but no time/],
    [[header, body[0], body[1], "time,volume,price", body[2]], /row 4/],
    [[...table, "2024-01-13T01:00Z,4,8"], /row 3 and row 5 are both for 2024-01-13T01:00Z/],
  ])("%j", async (lines, message) => {
    await expect(readPrices(lines)).rejects.toThrow(message);
  });
});

describe("workbooks", () => {
  const at = (hour: number) => new Date(Date.UTC(2024, 0, 13, hour));
  const sheet = (from: number, price: number) => [
    ["Made-up prices"],
    [],
    ["time", "price"],
    [at(from), price],
    [at(from + 1), "2,5"],
  ];
  const read = (book, options = {}) => readMarket([book], { ...options, required: ["price"] });

  test("sheets are joined, with date cells, inline strings and a sheet of notes", async () => {
    const market = await read(workbook({ Notes: [["Nothing here"]], Late: sheet(2, 7), Early: sheet(0, 1.234) }));
    expectSteps(market, "2024-01-13T00:00Z", 60, 4);
    expect([[...market.price], market.sources.length]).toEqual([[1.234, 2.5, 7, 2.5], 1]);
  });

  test("cells that hold only a time of day go with the date, up to 24:00", async () => {
    const rows = [1, 2, 3].map((third) => [at(0), { time: third / 3 }, third]);
    expectSteps(await read(workbook({ Day: [["date", "time", "price"], ...rows] })), "2024-01-13T00:00Z", 480, 3);
  });

  test("SMARD's workbook is known by its title rows", async () => {
    const titles = [
      ["Datenkategorie: Großhandelspreise"],
      ["Zeitraum: 13.01.2024 00:00 - 14.01.2024 00:00"],
      ["Stand: 01.02.2024 10:00"],
      ["(c) Bundesnetzagentur | SMARD.de"],
      [],
      ["Originalauflösung", null, "Stunde"],
      [],
    ];
    const rows = [
      ["Datum von", "Datum bis", "Belgien [€/MWh]"],
      ["13.01.2024 01:00", "13.01.2024 02:00", "1.234,50"],
      ["13.01.2024 02:00", "13.01.2024 03:00", 3],
    ];
    const market = await read(workbook({ Preise: [...titles, ...rows] }));
    expectSteps(market, "2024-01-13T00:00Z", 60, 2);
    expect([[...market.price], market.sources[0].layout]).toEqual([[1234.5, 3], "SMARD"]);
  });

  test("sheets for the same times need --sheet", async () => {
    const book = workbook({ DK1: sheet(0, 1), DK2: sheet(0, 2) });
    await expect(read(book)).rejects.toThrow(/sheet "DK1".*sheet "DK2".*--sheet/);
    expect((await read(book, { sheet: "dk2" })).price[0]).toBe(2);
    await expect(read(book, { sheet: "DK" })).rejects.toThrow(/exactly one of "DK1", "DK2"/);
  });

  test("a damaged workbook is refused", async () => {
    const { name, bytes } = workbook({ A: sheet(0, 1) });
    await expect(read({ name, bytes: bytes.slice(0, 300) })).rejects.toThrow(/book.xlsx is a damaged/);
  });
});

describe("limits", () => {
  test("file size", async () => {
    await expect(readMarket([{ name: "big.csv", bytes: new Uint8Array(MAX_FILE_BYTES + 1) }])).rejects.toThrow(
      /500 MiB/,
    );
  });

  test("unpacked size, from what the archive states", async () => {
    const bytes = zipSync({ "a.csv": strToU8(Array.from({ length: 300_000 }, (_, i) => i * i).join()) }, { level: 1 });
    new DataView(bytes.buffer).setUint32(
      bytes.findLastIndex((byte, i) => byte === 0x4b && bytes[i + 1] === 1) + 23,
      2 ** 29,
      true,
    );
    await expect(readMarket([{ name: "a.zip", bytes }])).rejects.toThrow(/unpacks to more than/);
  });

  test("a stray cell far from the table", async () => {
    const book = workbook({ A: [["time", "price"]] }, '<row r="1000000"><c r="XFD1000000"><v>1</v></c></row>');
    await expect(readMarket([book])).rejects.toThrow(/stray cells/);
  });

  test("rows, columns and the length of a row", async () => {
    await expect(readPrices(`${header}${"\n,".repeat(10_000_001)}`)).rejects.toThrow(/10,000,000 rows/);
    await expect(readPrices(`${header}${",".repeat(20_000)}`)).rejects.toThrow(/16,384 columns/);
    await expect(readPrices([...table, "x".repeat(3e6)])).rejects.toThrow(/row 5.*longer than/);
  });

  test("steps, when a mistyped year opens a vast gap", async () => {
    const lines = ["time,price", "2024-01-13T00:00Z,1", "2024-01-13T00:05Z,2", "2124-01-13T00:10Z,3"];
    await expect(readPrices(lines, { gaps: "interpolate" })).rejects.toThrow(/row 4.*5,000,000 steps/);
    expect((await readPrices(lines, { to: "2024-01-13T00:10Z" })).price.length).toBe(2);
  });
});

describe("a plain table", () => {
  test("may keep its holes, but no other text", async () => {
    const { columns } = await readTable(file(["flow,power", ",1", "4,n/a", "5,6"]), { missing: "keep" });
    expect(columns).toEqual([Float64Array.of(NaN, 4, 5), Float64Array.of(1, NaN, 6)]);
    await expect(readTable(file(["flow,power", "3,1", "4,high", "5,6"]), { missing: "keep" })).rejects.toThrow(/row 3/);
  });

  test("is read with the same care", async () => {
    const lines = ["Compressor 2", "point;flow;power", ";kg/s;MW", "a;2;1,25", "", "b;4;2,5", "Measured in spring"];
    expect(await readTable(file(lines))).toEqual({
      header: ["flow kg/s", "power MW"],
      columns: [Float64Array.of(2, 4), Float64Array.of(1.25, 2.5)],
    });
    expect((await readTable(file(["1,2", "3,4"]))).columns).toEqual([Float64Array.of(1, 3), Float64Array.of(2, 4)]);
  });

  test.each([
    [["flow,power", "2,", "4,3"], /row 2: "power" must be a number, but is empty/],
    [["flow,power", "x,1", "4,3", "5,6"], /row 2/],
    [["flow,power", "2,1", "4,3", "5,six"], /row 4/],
    [["flow,power"], /no rows of numbers/],
  ])("%j is refused", async (lines, message) => {
    await expect(readTable(file(lines))).rejects.toThrow(message);
  });
});
