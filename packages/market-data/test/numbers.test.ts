import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readMarket } from "../src/index.js";
import { parseNumbers } from "../src/text/numbers.js";
import { file, hourly, readPrices } from "./support.js";

const prices = async (lines: string[], options = {}) => [...(await readPrices(lines, options)).price];

describe("numbers", () => {
  test.each([
    ["1234,5", 1234.5],
    ["1.234,5", 1234.5],
    ["1,234.5", 1234.5],
    ["1\u202f234,5", 1234.5],
    ["1'234.5", 1234.5],
    ["1.234.567", 1234567],
    ["−3.5", -3.5],
    ["(3.5)", -3.5],
    ["3.5-", -3.5],
    ["- 3.5", -3.5],
    ["+3.5", 3.5],
    [".5", 0.5],
    ["1.5E+02", 150],
    ["１２.５", 12.5],
    ["€12.5", 12.5],
    ["-$12.50", -12.5],
    ["($12.50)", -12.5],
    ["12,5 €", 12.5],
    ["12.5 EUR/MWh", 12.5],
    ["1.25 ct/kWh", 12.5],
  ])("%s is %d", async (cell, value) => {
    expect(await prices(hourly("time;price", cell, cell))).toEqual([value, value]);
  });

  test.each(["approx. 12", "12 34", "1.2.3", "12k", "5%", "<5", "0x10", "1e999", "--5", "12-13", "1,23,4", "1e16"])(
    "%s is refused with its row",
    async (cell) => {
      await expect(readPrices(hourly("time;price", 1, cell, 2), { gaps: "interpolate" })).rejects.toThrow(
        /row 3: .* is not a number/,
      );
    },
  );

  test.each(["", "-", "n/e", "N/A", "NaN", "#DIV/0!", "Infinity", "null"])(
    "%j is missing, and never zero",
    async (cell) => {
      await expect(readPrices(hourly("time;price", 1, cell, 3))).rejects.toThrow(/row 3.*--gaps/);
      expect(await prices(hourly("time;price", 1, cell, 3), { gaps: "interpolate" })).toEqual([1, 2, 3]);
    },
  );

  test("1.234 is settled by its column, by the column beside it, or by --decimal", async () => {
    expect(await prices(hourly("time;price", "1.234", "2,5"))).toEqual([1234, 2.5]);
    expect(await prices(hourly("time;price", "1.234", "2.5"))).toEqual([1.234, 2.5]);
    expect(await prices(hourly("time;price;volume", "1.234;0,5", "980;1,5"))).toEqual([1234, 980]);
    await expect(readPrices(hourly("time;price", "1.234", "980"))).rejects.toThrow(/row 2.*--decimal/);
    expect(await prices(hourly("time;price", "1.234", "980"), { decimal: "comma" })).toEqual([1234, 980]);
  });

  test("a publisher's decimal point is not trusted once a spreadsheet has saved the file its own way", async () => {
    const lines = ["SETTLEMENT_DATE;SETTLEMENT_PERIOD;ND", "13-JAN-2024;1;21.783", "13-JAN-2024;2;22.521"];
    await expect(readMarket([file(lines)])).rejects.toThrow(/--decimal/);
    await expect(readPrices(hourly("time,price", "1.250", "950"))).rejects.toThrow(/--decimal/);
    const smard = ["Datum;Uhrzeit;Gesamt[MWh]", "13.01.2024;00:00;10.148", "13.01.2024;01:00;9.950"];
    expect([...(await readMarket([file(smard)])).demandMW]).toEqual([10_148, 9950]);
  });

  test("a number split by the delimiter is refused", async () => {
    for (const cell of ["12,5", "1,234.5", "-0,25", "€1,234.50"])
      await expect(readPrices(hourly("time,price", 1, cell))).rejects.toThrow(/row 3.*split/);
    await expect(readPrices(hourly("time,price,", "12,5", "13,5"))).rejects.toThrow(/split/);
  });

  test("any numbers, in any locale's form, are read correctly or refused", async () => {
    const locales = ["en-US", "de-DE", "fr-FR", "de-CH", "sv-SE", "es-ES", "nl-NL"];
    let read = 0;
    const property = fc.asyncProperty(
      fc.array(fc.oneof(fc.integer({ min: -9999, max: 99_999 }), fc.integer()), { minLength: 2, maxLength: 6 }),
      fc.record({
        locale: fc.constantFrom(...locales),
        decimals: fc.nat(4),
        useGrouping: fc.boolean(),
        isPadded: fc.boolean(),
        isMoney: fc.boolean(),
      }),
      async (integers, { locale, decimals, useGrouping, isPadded, isMoney }) => {
        const values = integers.map((integer) => integer / 10 ** decimals);
        const style = isMoney ? ({ style: "currency", currency: "EUR" } as const) : {};
        const format = new Intl.NumberFormat(locale, {
          ...style,
          useGrouping,
          maximumFractionDigits: decimals,
          minimumFractionDigits: isPadded ? decimals : 0,
        });
        const found = await prices(hourly("time;price", ...values.map(format.format))).catch((error) => {
          expect(error.message).toMatch(/--decimal/);
        });
        if (!found) return;
        expect(found).toEqual(values);
        read++;
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 400 });
    expect(read).toBeGreaterThan(320);
  });

  test("any text is either a number with the same digits, missing or unreadable", () => {
    const property = fc.property(
      fc.string({ unit: fc.constantFrom(..."0123456789.,-+ ()'€x"), maxLength: 12 }),
      (cell) => {
        const { values, unreadable } = parseNumbers([cell]);
        const digits = (text: string) => text.replace(/\D/g, "").replace(/^0+|0+$/g, "");
        if (Number.isNaN(values[0])) expect(unreadable.length).toBe(Number(/\d/.test(cell)));
        else
          expect([digits(values[0].toExponential().split("e")[0]), values[0] < 0]).toEqual([
            digits(cell),
            /[-(]/.test(cell) && values[0] !== 0,
          ]);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 5000 });
  });
});

describe("units", () => {
  test.each([
    ["Price (EUR/kWh)", 12_300, "EUR"],
    ["price_eur_kwh", 12_300, "EUR"],
    ["Preis in ct/kWh", 123, null],
    ["Price (p/kWh)", 123, "GBP"],
    ["Pris (øre/kWh)", 123, null],
    ["Prix (c€/kWh)", 123, "EUR"],
    ["PriceEURperKWH", 12_300, "EUR"],
    ["price per kWh", 12_300, null],
    ["Price [£/MWh]", 12.3, "GBP"],
    ["EUR/MWh", 12.3, "EUR"],
    ["CT price ($/MWh)", 12.3, null],
    ["price NOK/MWh", 12.3, "NOK"],
  ])("12.3 under %s is %d per MWh", async (name, price, currency) => {
    const market = await readPrices(hourly(`time;${name}`, 12.3, 12.3));
    expect([market.price[0], market.currency]).toEqual([price, currency]);
  });

  test.each([
    ["load_kw", 0.5],
    ["Demand (GW)", 500_000],
    ["demandMW", 500],
    ["Verbrauch [kWh]", 2],
    ["Load MWh", 2000],
    ["Load (MWh/h)", 500],
    ["Load [W]", 0.0005],
    ["Load W", 500],
  ])("500 a quarter-hour under %s is %d MW", async (name, power) => {
    const market = await readMarket([file([`time;${name}`, "2024-01-13T00:00Z;500", "2024-01-13T00:15Z;500"])], {
      required: ["demand"],
    });
    expect(market.demandMW[0]).toBe(power);
  });

  test("a unit may stand in a row of its own, in the title or in a column", async () => {
    expect(await prices(hourly("time;price", 1, 2).toSpliced(1, 0, "UTC;ct/kWh"))).toEqual([10, 20]);
    expect(await prices(["Prices in EUR/kWh", ...hourly("time;price", 1, 2)])).toEqual([1000, 2000]);
    expect(await prices(hourly("time;price;unit", "1;EUR/kWh", "2;EUR/kWh"))).toEqual([1000, 2000]);
  });

  test("units may stand above the names", async () => {
    const market = await readMarket([file([";ct/kWh;kW", ...hourly("time;price;load", "1;500", "2;500")])]);
    expect([market.price[0], market.demandMW[0]]).toEqual([10, 0.5]);
  });

  test.each(["Site with a 500 kW array", "A 2MWh battery", "Use in kWh and prices in EUR"])(
    "the title %j scales nothing",
    async (title) => {
      const market = await readMarket([file([title, ...hourly("time;price;load;5 kW solar (MW)", "1;2;3", "1;2;3")])]);
      expect([market.price[0], market.demandMW[0], market.solarMW[0]]).toEqual([1, 2, 3]);
    },
  );

  test("two units in one column are refused", async () => {
    await expect(readPrices(hourly("time;price", "1 €", "2 £"))).rejects.toThrow(/row 3.*one unit/);
  });
});
