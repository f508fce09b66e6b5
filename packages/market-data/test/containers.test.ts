import { gzipSync, strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { inspectMarket, readMarket } from "../src/index.js";
import { PUBLISHERS, VALUES } from "./publishers.js";
import { file, fixture, hourly, readPrices, workbook } from "./support.js";

/** A workbook with some text of its parts replaced. */
function edited({ name, bytes }, from, to) {
  const parts = Object.entries(unzipSync(bytes)).map(([path, part]) => [
    path,
    strToU8(strFromU8(part).replaceAll(from, to)),
  ]);
  return { name, bytes: zipSync(Object.fromEntries(parts)) };
}

describe("a workbook", () => {
  test.each([
    ["chart-sheet.xlsx", "2024-01-15", 24, 51.041667],
    ["day-rows-euro-peak.xlsx", "2024-01-15", 96, 51.479167],
    ...["hidden-sheet", "date1904-true", "iso-dates", "unit-in-format"].map((name) => [
      `${name}.xlsx`,
      "2024-03-04",
      48,
      87.360208,
    ]),
  ])("%s is read", async (name, day, count, mean) => {
    const { start, stepCount, series } = await inspectMarket([fixture(name)]);
    expect([start, stepCount, series.price.mean]).toEqual([`${day}T00:00:00.000Z`, count, expect.closeTo(mean, 5)]);
  });

  test("passes over a hidden sheet with a warning, unless --sheet names it", async () => {
    const book = fixture("hidden-sheet.xlsx");
    expect((await inspectMarket([book])).assumptions[0]).toMatchObject({ option: "sheet", choices: ["Old"] });
    expect((await inspectMarket([book], { sheet: "Old" })).warnings.join()).toMatch(/^[^:]*sheet "Old": The times/);
  });

  test("on the 1904 system keeps its years even where dates are shown as numbers", async () => {
    expect((await inspectMarket([edited(fixture("date1904-true.xlsx"), ' s="1"', "")])).start).toBe(
      "2024-03-04T00:00:00.000Z",
    );
  });

  test.each([
    ["0.00\\ [$€-407]", "EUR/MWh"],
    ["[Red]0.0\\ \\p\\/\\k\\W\\h;-0", "p/kWh"],
    ["#,##0.00\\ _€", "per MWh"],
    ["0.0,&quot; EUR/kWh&quot;", "per MWh"],
  ])("with the format %s has prices in %s", async (code, unit) => {
    const { sources } = await inspectMarket([
      edited(fixture("unit-in-format.xlsx"), "0.000&quot; ct/kWh&quot;", () => code),
    ]);
    expect(sources[0].series.price.unit).toBe(unit);
  });

  test("counts columns A to Z towards the limit on cells", async () => {
    const book = workbook({ A: [], B: [] }, '<row r="1048576"><c r="Z1048576"><v>1</v></c></row>');
    await expect(readMarket([book])).rejects.toThrow(/30,000,000 cells/);
  });
});

test("a changed digit in an archive fails its checksum", async () => {
  const { bytes } = file(hourly("time,price", 777, 2));
  for (const packed of [zipSync({ "a.csv": bytes }, { level: 0 }), gzipSync(bytes, { level: 0 })]) {
    packed[Buffer.from(packed).indexOf("777")] = 56;
    await expect(readMarket([{ name: "packed", bytes: packed }])).rejects.toThrow(/damaged/);
  }
});

describe("JSON and XML", () => {
  test.each([`${"[".repeat(65)}${"]".repeat(65)}`, `${"<a>".repeat(65)}${"</a>".repeat(65)}`])(
    "have a limit on nesting",
    async (text) => {
      await expect(readPrices(text)).rejects.toThrow(/limit of 64 levels/);
    },
  );

  test("expand no declared entity", async () => {
    const rows = [0, 1].map((t) => `<row><time>2024-01-13T0${t}:00Z</time><price>${t ? "&more;" : 1}</price></row>`);
    await expect(readPrices(['<!DOCTYPE rows [<!ENTITY more "5">]>', "<rows>", ...rows, "</rows>"])).rejects.toThrow(
      /row 2: the price .* is missing/,
    );
  });

  test("are passed over beside data if they hold no series", async () => {
    const { warnings } = await readMarket([file('{"name": "notes"}', "about.json"), PUBLISHERS.aWATTar.file]);
    expect(warnings).toEqual([expect.stringMatching(/about.json: Passed over/)]);
  });

  describe("ENTSO-E's", () => {
    const xml = strFromU8(PUBLISHERS["ENTSO-E"].file.bytes);
    const omitted = xml.replace(/<Point><position>(4|24)<.*/g, "");

    test("omitted point repeats the one before, but on a curve of fixed blocks is a gap", async () => {
      expect([...(await readPrices(omitted)).price]).toEqual(VALUES.with(3, VALUES[2]).with(23, VALUES[22]));
      await expect(readPrices(omitted.replace("A03", "A01"))).rejects.toThrow(/--gaps/);
    });

    test("hourly and quarter-hourly series are not mixed", async () => {
      const [series] = /<TimeSeries>.*<\/TimeSeries>/s.exec(xml);
      const both = xml.replace(series, series + series.replace("PT15M", "PT60M").replace("T05:00Z", "T23:00Z"));
      await expect(readPrices(both)).rejects.toThrow(/--where "resolution=PT15M"/);
      expect([...(await readPrices(both, { where: { resolution: "PT60M" } })).price]).toEqual(VALUES);
    });

    test("reason for an empty answer is quoted", async () => {
      const answer =
        "<Acknowledgement_MarketDocument><Reason><text>No matching data found</text></Reason></Acknowledgement_MarketDocument>";
      await expect(readPrices(answer)).rejects.toThrow(/No matching data found/);
    });
  });
});
