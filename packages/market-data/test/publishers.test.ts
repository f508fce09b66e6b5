import { describe, expect, test } from "vitest";
import { inspectMarket, readMarket } from "../src/index.js";
import { PUBLISHERS, VALUES } from "./publishers.js";
import { expectSteps, fixture } from "./support.js";

describe.each(Object.entries(PUBLISHERS))(
  "%s",
  (name, { file, options, role = "price", scale = 1, minutes = 60, ...expected }) => {
    const field = role === "price" ? role : `${role}MW`;

    test("is read in its layout, and gives no other series", async () => {
      const market = await readMarket([file], options);
      expectSteps(market, expected.start ?? "2024-01-14T23:00Z", minutes, VALUES.length);
      expect([...market[field]].map((value) => value / scale)).toEqual(VALUES.map((value) => expect.closeTo(value, 9)));
      const [{ layout, series }] = market.sources;
      expect([layout, Object.keys(series), market.currency]).toEqual([
        name.split(":")[0],
        [role],
        expected.currency ?? null,
      ]);
      expect(market.warnings).toEqual([expected.warns ?? []].flat().map((pattern) => expect.stringMatching(pattern)));
      if (expected.unit) expect(series.price.unit).toBe(expected.unit);
    });
  },
);

test("a meter or a yield is read under either role of power, but never as a price", async () => {
  for (const name of ["Enedis", "PVGIS", "PVWatts", "renewables.ninja"]) {
    const { file, options } = PUBLISHERS[name];
    const { demandMW } = await readMarket([file], { ...options, required: ["demand"] });
    expect((await readMarket([file], { ...options, required: ["solar"] })).solarMW).toEqual(demandMW);
    await expect(readMarket([file], { ...options, required: ["price"] })).rejects.toThrow(/no column for the price/);
  }
});

test("JEPX is read from Shift-JIS, in yen", async () => {
  const { start, currency, series } = await inspectMarket([fixture("jepx-shift-jis.csv")]);
  expect([start, currency, series.price.min]).toEqual(["2024-04-14T15:00:00.000Z", "JPY", 10_000]);
});
