import { expect, test } from "vitest";
import * as z from "zod";
import { localClock, readMarket, readScenarioSeries, seriesSchema } from "../../src/index.js";
import { expectSteps, file } from "../support.js";

const schema = z
  .strictObject({
    load: seriesSchema("load", ""),
    generation: seriesSchema("generation", ""),
    others: z.array(z.strictObject({ price: seriesSchema("price", "") })),
  })
  .partial();

/** A file with a row for each step. A value of null drops its row. */
function rows(header, from, minutes, count, value, zone = "Z") {
  const lines = Array.from({ length: count }, (_, t) => {
    const ms = Date.parse(from) + t * minutes * 60_000;
    return value(t, ms) === null ? [] : `${new Date(ms).toISOString().slice(0, 16)}${zone},${value(t, ms)}`;
  });
  return file([`time,${header}`, ...lines.flat()]);
}

const prices = (from, count, zone?) =>
  readMarket([rows("price (EUR/MWh)", from, 60, count, (t) => 10 + t)], { required: ["price"], zone });
const read = (stated, files, setting) =>
  readScenarioSeries(schema.parse(stated), { open: (name) => [files[name]], ...setting });
const DAY = "2024-01-10T00:00Z";

test("the run has the finest steps, over the time that the series share", async () => {
  const files = { meter: rows("load (kW)", "2024-01-10T01:00Z", 30, 20, (t) => 1000 * t) };
  const { scenario, market } = await read({ load: { file: "meter", scale: 2 }, generation: 3 }, files, {
    market: await prices(DAY, 3),
  });
  expectSteps(market, "2024-01-10T01:00Z", 30, 4);
  expect([...market.price]).toEqual([11, 11, 12, 12]);
  expect(scenario).toEqual({ load: Float64Array.of(0, 2, 4, 6), generation: 3 });
  expect(market.warnings).toEqual([]);
  expect(market.sources.map(({ key }) => key)).toEqual([undefined, "load"]);
});

test("a series that may start late leaves the market whole, and is NaN until it starts", async () => {
  const open = () => [rows("price (EUR/MWh)", "2024-01-10T01:00Z", 60, 2, (t) => 5 + t)];
  const own = seriesSchema("price", "", { mayStartLate: true }).parse("own");
  const { scenario } = await readScenarioSeries({ own }, { open, market: await prices(DAY, 3) });
  expect([...scenario.own]).toEqual([NaN, 5, 6]);
});

test("dropping more than a day is warned of, and sharing nothing is refused", async () => {
  const files = { meter: rows("load (kW)", DAY, 60, 24, () => 1) };
  const { market } = await read({ load: "meter" }, files, { market: await prices(DAY, 72) });
  expect(market.warnings).toEqual([expect.stringMatching(/Only the time.*load runs.*repeat: true/)]);
  await expect(read({ load: "meter" }, files, { market: await prices("2025-01-01", 5) })).rejects.toThrow(
    /share no time.*load runs from 2024-01-10.*repeat: true/,
  );
});

test("a gap matters only within the run, names its key, and is not known before it closes", async () => {
  const files = { meter: rows("load (MW)", DAY, 60, 9, (t) => (t === 4 ? null : t)) };
  await read({ load: "meter" }, files, { market: await prices(DAY, 3) });
  const setting = { market: await prices(DAY, 6) };
  await expect(read({ load: "meter" }, files, setting)).rejects.toMatchObject({
    message: expect.stringMatching(/^load: .*load\.gaps: interpolate/),
    open: { scenarioKey: "load.gaps" },
  });
  const { scenario, market } = await read({ load: { file: "meter", gaps: "interpolate" } }, files, setting);
  expect([scenario.load[4], market.knownSeries.load[4]]).toEqual([4, 3]);
});

test("times with no zone are read on the market's clock, with a warning", async () => {
  const files = { meter: rows("load (MW)", DAY, 60, 9, (t) => t, "") };
  const { scenario, market } = await read({ load: "meter" }, files, { market: await prices(DAY, 2, "Europe/Berlin") });
  expect([...scenario.load]).toEqual([1, 2]);
  expect(market.warnings).toEqual([expect.stringMatching(/Europe\/Berlin.*load\.zone/)]);
});

test("a series with no file is a column of DATA, and without a market the series set the steps", async () => {
  const data = () => [rows("A (kW),B (kW)", DAY, 15, 8, (t) => `${t},${2000 * t}`)];
  const options = { zone: "Europe/Berlin", from: "2024-01-10T02:00" };
  const { scenario, market } = await read({ load: { column: "B" } }, {}, { data, options });
  expectSteps(market, "2024-01-10T01:00Z", 15, 4);
  expect([[...scenario.load], [...market.price], market.zone]).toEqual([[8, 10, 12, 14], [0, 0, 0, 0], options.zone]);
  await expect(read({ load: { column: "B" } }, {}, {})).rejects.toThrow("Set load.file");
});

test("a repeated load keeps its weekdays and its clock, and repeated generation its dates and the sun's time", async () => {
  const zone = "Europe/Berlin";
  const code = (ms) => {
    const { weekday, minuteOfDay } = localClock([ms], zone);
    return 100 * weekday[0] + minuteOfDay[0] / 60;
  };
  const dateAndHour = (ms) => Number(new Date(ms).toISOString().slice(5, 13).replace(/\D/g, ""));
  const year = (header, value) => rows(header, "2018-12-31T23:00Z", 60, 8760, (_, ms) => value(ms));
  const files = { meter: year("load (MW)", code), solar: year("solar (MW)", dateAndHour) };
  const { scenario, market } = await read(
    { load: { file: "meter", repeat: true }, generation: { file: "solar", repeat: true } },
    files,
    { market: await prices("2023-12-31T23:00Z", 8784, zone) },
  );
  expect(market.startMs.length).toBe(8784);
  const differing = (values, wanted) => [...market.startMs].filter((ms, t) => values[t] !== wanted(ms));
  expect(differing(scenario.load, code)).toEqual([]);
  expect(differing(scenario.generation, dateAndHour).map((ms) => dateAndHour(ms) - (dateAndHour(ms) % 100))).toEqual(
    Array(24).fill(22900),
  );
});

test("a part of a year does not stand for the rest", async () => {
  const files = { solar: rows("solar (kW)", "2019-06-01", 60, 48, () => 1) };
  await expect(
    read({ generation: { file: "solar", repeat: true } }, files, { market: await prices(DAY, 5) }),
  ).rejects.toThrow(/^generation: Nothing stands for 2024-01-10T00:00Z.*whole year/);
});

test("prices in another currency need a rate", async () => {
  const files = { tariff: rows("price (DKK/MWh)", DAY, 60, 3, () => 70) };
  const setting = { market: await prices(DAY, 3) };
  await expect(read({ others: [{ price: "tariff" }] }, files, setting)).rejects.toThrow(
    /others.0.price is in DKK.*EUR/,
  );
  const { scenario } = await read({ others: [{ price: { file: "tariff", scale: 0.5 } }] }, files, setting);
  expect([...scenario.others[0].price]).toEqual([35, 35, 35]);
});

test("looking ahead, a meter may end before the prices, and a forecast after them", async () => {
  const files = { meter: rows("load (MW)", DAY, 60, 2, () => 1), own: rows("price (EUR/MWh)", DAY, 60, 4, () => 5) };
  const { scenario, market } = await read({ load: "meter", others: [{ price: "own" }] }, files, {
    market: await prices(DAY, 3),
    keepsAhead: true,
  });
  expect([...scenario.load, ...market.price]).toEqual([1, 1, NaN, NaN, 10, 11, 12, NaN]);
});
