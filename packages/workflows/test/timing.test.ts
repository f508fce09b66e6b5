import { expect, test } from "vitest";
import { hourlyFile, read, refusal, result, summary, write } from "./ask.js";

const hours = Array.from({ length: 24 * 8 }, (_, t) => t);
const price = hours.map((t) => Math.round(50 - 25 * Math.cos((Math.PI * (t - 4)) / 12) + 15 * Math.sin(t ** 3)));
const load = hours.map((t) => 0.5 + 0.4 * Math.sin(t * t) * Math.sin(t / 4));
const UTC = ["--zone", "UTC"];
const TEST_FROM = 24 * 5;
const iso = (t) => new Date(Date.UTC(2024, 0, 1) + t * 3_600_000).toISOString();
const scenario = (keys) => ["--scenario", write("store.json", JSON.stringify(keys))];
const flipped = (values, from) => values.map((value, t) => (t < from ? value : 2 * values[0] + 1 - value));
const backtest = (prices, ...more) =>
  result("backtest", hourlyFile("p.csv", { price: prices }), ...UTC, "--test-from", iso(TEST_FROM), ...more);
const site = (values) => ({
  site: { load: hourlyFile("load.csv", { demand: values }) },
  tariff: { import: { perMWh: 40 } },
});

/** No policy's power differs before hour `until`, and the adaptive policy's does differ later. */
function expectSameUntil(until, real, changed) {
  const early = ({ policies }) => Object.values(policies).map(({ steps }) => steps.powerMW.slice(0, until - TEST_FROM));
  expect(early(changed)).toEqual(early(real));
  expect(changed.policies.adaptive.steps.powerMW).not.toEqual(real.policies.adaptive.steps.powerMW);
}

test.each([
  ["live", 24 * 6, ["adaptive", "thresholds", "clock"]],
  ["published", 24 * 5 + 13, ["adaptive", "thresholds", "clock"]],
  ["auction", 24 * 7, ["adaptive", "clock", "yesterday"]],
])("%s: the prices from the seventh day on change no decision before hour %i", async (timing, until, names) => {
  const real = await backtest(price, "--timing", timing);
  expectSameUntil(until, real, await backtest(flipped(price, 24 * 6), "--timing", timing));
  expect(Object.keys(real.policies)).toEqual(names);
});

test("an auction's test that starts in the evening does not learn from that morning", async () => {
  const run = (prices) => {
    const more = [...scenario({ startMWh: 1, tariff: { peakPerMW: 300 } }), "--test-from", iso(TEST_FROM + 18)];
    return backtest(prices, ...more, "--timing", "auction");
  };
  const changed = price.map((each, t) => (t < TEST_FROM ? each : 900 - 8 * each));
  expectSameUntil(TEST_FROM + 6, await run(price), await run(changed));
});

test.each(["live", "published"])("%s: a site's later load changes no decision", async (timing) => {
  const run = (values) => backtest(price, ...scenario(site(values)), "--timing", timing);
  const real = await run(load);
  expectSameUntil(24 * 6 + 5, real, await run(flipped(load, 24 * 6 + 5)));
  const { adaptive, selfConsumption } = real.policies;
  expect(real.gainOverSelfConsumption).toBeCloseTo(adaptive.profit - selfConsumption.profit, 6);
  expect(adaptive.profit).toBeCloseTo(adaptive.site.billWithout - adaptive.site.bill, 1.9);
  expect(adaptive.profit).toBeGreaterThan(selfConsumption.profit);
});

test("a gap that was filled by interpolation shows no policy the price after it", async () => {
  const cut = 24 * 6 + 12;
  const run = (jump) => {
    const rows = hours
      .filter((t) => t < cut - 4 || t >= cut)
      .map((t) => `${iso(t)},${price[t] + (t < cut ? 0 : jump)}`);
    const file = write("gap.csv", ["time,price", ...rows].join("\n"));
    return result("backtest", file, ...UTC, "--test-from", iso(TEST_FROM), "--gaps", "interpolate");
  };
  expectSameUntil(cut, await run(0), await run(-150));
});

test.each([
  ["live", "load", { exportLimitMW: 0.2 }],
  ["published", "generation", { load: 0.5, chargeFromGrid: false, dischargeToGrid: false }],
])("%s: a gap in the site's %s shows no policy the reading after it", async (timing, key, limits) => {
  const cut = 24 * 6 + 19;
  const keys = (jump) => {
    const rows = hours.filter((t) => t < cut - 6 || t >= cut).map((t) => `${iso(t)},${load[t] + (t < cut ? 0 : jump)}`);
    const meter = { file: write("gap.csv", ["time,meter", ...rows].join("\n")), unit: "MW", gaps: "interpolate" };
    const tariff = { import: { perMWh: 40 }, peakPerMW: 20 };
    return [...scenario({ site: { ...limits, [key]: meter }, tariff }), "--timing", timing];
  };
  expectSameUntil(cut, await backtest(price, ...keys(0)), await backtest(price, ...keys(3)));
  const advised = async (jump) =>
    (await result("advise", "p.csv", ...UTC, ...keys(jump), "--now", iso(cut - 2), "--level", "1")).plan;
  expect(await advised(3)).toEqual(await advised(0));
});

test("a gap in a reserve's prices shows no bidder the price after it", async () => {
  const cut = 24 * 6;
  const run = (jump) => {
    const rows = hours.filter((t) => t < cut - 6 || t >= cut).map((t) => `${iso(t)},${t < cut ? 5 : 5 + jump}`);
    const prices = { file: write("gap.csv", ["time,price", ...rows].join("\n")), gaps: "interpolate" };
    const reserves = [{ name: "R", direction: "up", price: prices, sustainHours: 1 }];
    return backtest(price, ...scenario({ reserves }), "--timing", "auction");
  };
  expectSameUntil(cut + 24, await run(0), await run(500));
});

test("an hourly meter is followed in each quarter of its own hour", async () => {
  const rows = Array.from({ length: 4 * 54 }, (_, t) => `${iso(t / 4)},${price[t >> 2]}`);
  const file = write("quarters.csv", ["time,price", ...rows].join("\n"));
  const keys = scenario({ ...site(load), startMWh: 2 });
  const { policies } = await result("backtest", file, ...UTC, "--test-from", iso(48), ...keys, "--timing", "published");
  const expected = [48, 48, 48, 48, 49].map((t) => expect.closeTo(load[t], 9));
  expect(policies.selfConsumption.steps.powerMW.slice(0, 5)).toEqual(expected);
});

test("a day's mean demand is not shown before the day ends", async () => {
  const run = (extra) => {
    const rows = [3, 9, 1, 8, 2, 7, 4, 6].map(
      (busy, day) => `${iso(24 * day)},${1000 * busy + (day === 6 ? extra : 0)}`,
    );
    const busy = price.map((each, t) => each + 10 * [3, 9, 1, 8, 2, 7, 4, 6][Math.floor(t / 24)]);
    return backtest(busy, write("demand.csv", ["time,demand (MW)", ...rows].join("\n")));
  };
  expectSameUntil(24 * 7, await run(0), await run(30_000));
});

test.each(["live", "published", "auction"])(
  "%s: caps, windows and the end rule hold for every policy",
  async (timing) => {
    const keys = {
      warranty: { cyclesPerDay: 0.8, cyclesPerYear: 220 },
      windows: [{ from: "17:00", to: "19:00", minMWh: 1.5 }],
      tariff: { peakPerMW: 30 },
      startMWh: 0.5,
      end: "start",
    };
    const { policies, warnings } = await backtest(price, ...scenario(keys), "--timing", timing);
    for (const { steps, profit, site } of Object.values(policies)) {
      const taken = [0, 1, 2].map((day) =>
        steps.powerMW.slice(24 * day, 24 * day + 24).reduce((sum, power) => sum + Math.max(power, 0) / 0.95, 0),
      );
      expect(Math.max(...taken)).toBeLessThan(1.6 + 1e-6);
      expect(taken[0] + taken[1] + taken[2]).toBeLessThan((2 * 220 * 3) / 366 + 1e-6);
      expect(Math.min(...steps.levelMWh.filter((_, t) => t % 24 === 17 || t % 24 === 18))).toBeGreaterThan(1.5 - 1e-6);
      const sales = steps.powerMW.reduce((sum, power, t) => sum + power * price[TEST_FROM + t], 0);
      expect(profit).toBeCloseTo(sales + 30 * Math.min(...steps.powerMW), 1.9);
      expect(site.peakImportMW).toBeCloseTo(-Math.min(...steps.powerMW), 9);
    }
    expect(policies.adaptive.steps.levelMWh.at(-1)).toBeCloseTo(0.5, 5);
    expect(warnings.join()).not.toMatch(/adaptive policy could not/);
  },
);

test("reserves are bid with the power, and a block that spans midnight keeps its amount", async () => {
  const prices = hourlyFile("fcr.csv", { price: hours.map((t) => 8 + 6 * Math.sin(t / 3.82)) });
  const fcr = { name: "FCR", direction: "both", price: prices, blockHours: 4, blockStart: "23:00", sustainHours: 0.5 };
  const { policies } = await backtest(price, ...scenario({ startMWh: 1, reserves: [fcr] }), "--timing", "auction");
  const [{ steps, revenue }] = policies.adaptive.reserves;
  expect(revenue).toBeGreaterThan(0);
  for (let t = 1; t < 72; t++) if (t % 4 !== 3) expect(steps.heldMW[t]).toBeCloseTo(steps.heldMW[t - 1], 6);
  steps.heldMW.forEach((held, t) => {
    expect(held + Math.abs(policies.adaptive.steps.powerMW[t])).toBeLessThan(1 + 1e-6);
  });
});

test("reserves leave enough of a year's cycles for the windows of later days", async () => {
  const keys = {
    warranty: { cyclesPerYear: 200 },
    windows: [
      { from: "04:00", to: "05:00", minMWh: 1.5 },
      { from: "22:00", to: "23:00", maxMWh: 0.5 },
    ],
    reserves: [{ name: "R", direction: "up", price: 1, sustainHours: 0.25 }],
    trading: { timing: "auction" },
  };
  const file = hourlyFile("p.csv", { price: price.map((each, t) => (t < 24 ? 50 : each)) });
  const { warnings } = await result("backtest", file, ...UTC, "--test-from", iso(24), ...scenario(keys));
  expect(warnings.join()).not.toMatch(/could not keep/);
});

test("a true forecast of the user's earns nearly all, and the result says what it was worth", async () => {
  const keys = { trading: { timing: "auction", forecast: hourlyFile("forecast.csv", { price }) } };
  const { policies, forecastWorth } = await backtest(price, ...scenario(keys));
  expect(policies.adaptive.capture).toBeGreaterThan(0.97);
  expect(forecastWorth).toBeGreaterThan(0);
  expect(forecastWorth).toBeCloseTo(policies.adaptive.profit - policies.builtInForecast.profit, 6);
});

test.each(["battery", "caes"])("%s: the user's forecast need not span the history", async (kind) => {
  const from = (hour, prices = price) => {
    const rows = hours.slice(hour).map((t) => `${iso(t)},${prices[t] + (t < TEST_FROM ? 0 : 9 * Math.sin(t))}`);
    const forecast = write("own.csv", ["time,price", ...rows].join("\n"));
    return scenario({ kind, trading: { timing: "auction", forecast } });
  };
  const short = await backtest(price, ...from(TEST_FROM));
  expect(short.policies).toEqual((await backtest(price, ...from(0))).policies);
  expect(short.warnings.join()).not.toMatch(/Only the time/);
  await expect(backtest(price, ...from(TEST_FROM + 1))).rejects.toThrow(/trading.forecast only at 2024-01-06T01/);
  const early = { timing: "auction", forecast: hourlyFile("early.csv", { price: price.slice(0, TEST_FROM) }) };
  await expect(backtest(price, ...scenario({ kind, trading: early }))).rejects.toThrow(/trading.forecast ends then/);
  const evening = (prices) => result("backtest", hourlyFile("p.csv", { price: prices }), ...UTC, ...from(24 * 6 + 18));
  const [real, changed] = [await evening(price), await evening(flipped(price, 24 * 6))];
  expect(real.steps.start[0]).toBe(iso(24 * 6 + 18));
  expect(changed.policies.adaptive.steps.powerMW.slice(0, 6)).toEqual(real.policies.adaptive.steps.powerMW.slice(0, 6));
});

test("what a timing cannot serve is refused by name", async () => {
  const refused = (keys, timing) =>
    refusal("input", "backtest", hourlyFile("p.csv", { price }), ...scenario(keys), "--timing", timing);
  expect(await refused(site(load), "auction")).toMatch(/auction.*site\.load/);
  expect(await refused({ reserves: [{ name: "R", direction: "up", price: 5 }] }, "published")).toMatch(
    /reserves.*auction/,
  );
  expect(await refused({ trading: { forecast: 5 } }, "live")).toMatch(/trading\.forecast.*auction/);
});

test("day-ahead files and a guessed clock are pointed out, until the user has said", async () => {
  const file = write(
    "prices.csv",
    read(hourlyFile("p.csv", { price: price.slice(0, 60) })).replace(/price/, "Day-ahead price"),
  );
  expect((await result("backtest", file)).warnings.join()).toMatch(/--zone.*--timing published/);
  expect((await result("backtest", file, ...UTC, "--timing", "live")).warnings.join()).not.toMatch(/--zone|--timing/);
  expect(await summary("backtest", file, "--timing", "auction")).toMatch(/At 12:00 the store knows prices to the end/);
});

test("the clock idles on flat prices, and no warning speaks of negative energy", async () => {
  const flat = (value) => hourlyFile("flat.csv", { price: Array(72).fill(value) });
  const { policies } = await result("backtest", flat(100), "--set", "startMWh=1", "--set", "end=start");
  expect(policies.clock).toMatchObject({ profit: 0, cycles: 0 });
  expect((await result("backtest", flat(-10))).warnings.join()).not.toMatch(/holds -/);
});
