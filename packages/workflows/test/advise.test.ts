import { expect, test } from "vitest";
import { hourlyFile, read, refusal, result, summary, write } from "./ask.js";

const day = (t) => (t % 24 === 3 ? 20 : t % 24 === 18 ? 300 : 100);
const days = (count) => Array.from({ length: 24 * count }, (_, t) => day(t));
const iso = (t) => new Date(Date.UTC(2024, 0, 1) + t * 3_600_000).toISOString();
const scenario = (keys) => ["--scenario", write("store.json", JSON.stringify({ energyMWh: 1, ...keys }))];
const advise = (price, now, level, ...more) =>
  result("advise", hourlyFile("p.csv", { price }), "--zone", "UTC", "--now", iso(now), "--level", `${level}`, ...more);
const published = (keys) => scenario({ trading: { timing: "published" }, ...keys });
const taken = (powerMW) => powerMW.reduce((sum, power) => sum + Math.max(power, 0) / 0.95, 0);

test.each(["live", "published"])("%s: a later price in the data is waited for", async (timing) => {
  const { powerMW, plan } = await advise(days(2).with(19, 900), 18, 1, ...scenario({}), "--timing", timing);
  expect([powerMW, plan.powerMW[1], plan.start.length]).toEqual([0, expect.closeTo(0.95, 9), 30]);
});

test("in the middle of a step, the advice is for the rest of it", async () => {
  const found = await advise(days(1), 3.75, 0.7, ...published());
  expect(found).toMatchObject({ start: iso(3.75), hours: 0.25, powerMW: -1, levelAfterMWh: expect.closeTo(0.9375, 9) });
  expect((await advise(days(3).slice(0, 52), 51.75, 0.7, ...scenario({}))).levelAfterMWh).toBeCloseTo(0.9375, 9);
  const late = ["advise", "p.csv", ...published(), "--level", "0", "--now", iso(60)];
  expect(await refusal("input", ...late)).toMatch(/prices end at 2024-01-03T04:00:00Z/);
});

test("the cycles used and the peak so far limit the plan", async () => {
  const capped = await advise(
    days(2),
    12,
    1,
    ...published({ warranty: { cyclesPerDay: 1 } }),
    "--cycles-today",
    "0.75",
  );
  expect(taken(capped.plan.powerMW.slice(0, 12))).toBeCloseTo(0.25, 5);
  const charging = async (peak) =>
    (await advise(days(2), 3, 0, ...published({ tariff: { peakPerMW: 1e5 } }), "--peak", peak)).powerMW;
  expect([await charging("0"), await charging("0.4")]).toEqual([expect.closeTo(0, 6), expect.closeTo(-0.4, 6)]);
});

test("this month's peak does not loosen the bids for the first of the next", async () => {
  const keys = scenario({ trading: { timing: "auction" }, tariff: { peakPerMW: 1e7 } });
  const { auction } = await advise(days(31), 24 * 30 + 11, 0, ...keys, "--midnight-level", "0", "--peak", "1");
  expect(Math.min(...auction.powerMW)).toBeCloseTo(0, 6);
});

test("a meter that ends as the step starts is continued from its last reading", async () => {
  const sun = (t) => (t % 24 < 7 || t % 24 > 17 ? 0 : t < 72 ? 0.9 : 0.1);
  const at = (from, to, now) => {
    const rows = Array.from({ length: to - from }, (_, k) => `${iso(from + k)},${sun(from + k)}`);
    const generation = { file: write("sun.csv", ["time,solar", ...rows].join("\n")), unit: "MW" };
    return advise(days(4), now, 0, ...published({ site: { generation } }));
  };
  const { gridMW, powerMW, warnings } = await at(0, 84, 84);
  expect([gridMW - powerMW, warnings]).toEqual([expect.closeTo(0.1, 9), []]);
  const night = await at(0, 90, 90);
  expect(night.gridMW - night.powerMW).toBeCloseTo(0, 9);
  expect((await at(80, 84, 84)).warnings.join()).toMatch(/less than a day/);
});

test("a window that can no longer be met gets a best effort and a warning", async () => {
  const keys = { chargeMW: 0.2, windows: [{ from: "18:00", to: "20:00", minMWh: 1 }] };
  const { plan, warnings } = await advise(days(1), 17, 0, ...published(keys));
  expect(plan.powerMW.slice(0, 3)).toEqual([-0.2, -0.2, -0.2]);
  expect(warnings.join()).toMatch(/cannot keep to a window's minMWh in 2 steps, the first at 2024-01-01T18:00/);
});

test("an auction's bids for tomorrow start from the level at midnight, and follow the user's forecast", async () => {
  const forecast = write(
    "own.csv",
    ["time,price", ...days(1).map((_, t) => `${iso(72 + t)},${t === 0 ? 500 : 50}`)].join("\n"),
  );
  const bid = (trading) =>
    advise(days(3), 59, 0, ...scenario({ trading }), "--timing", "auction", "--midnight-level", "0.5", "--out", "bids");
  const { auction } = await bid({});
  expect([auction.start[0], auction.start.length, auction.powerMW[18]]).toEqual([iso(72), 24, expect.closeTo(0.95, 9)]);
  expect(read("bids/bids.csv")).toMatch(/^start,hours,price,powerMW,levelMWh\r?\n2024-01-04T00/);
  expect((await bid({ forecast })).auction.powerMW[0]).toBeCloseTo(0.475, 9);
});

test("a site's advice is what its backtest did, from a meter that ends now or from the saved policy", async () => {
  const price = days(6).map((each, t) => each + 10 * Math.sin(t * t));
  const load = price.map((_, t) => 0.3 + 0.2 * Math.sin(t ** 3));
  const keys = (count) =>
    published({
      site: { load: hourlyFile("load.csv", { demand: load.slice(0, count) }) },
      tariff: { import: { perMWh: 150 } },
    });
  const test = ["backtest", hourlyFile("all.csv", { price }), "--zone", "UTC", "--test-from", iso(72)];
  const { powerMW, levelMWh, gridMW } = (await result(...test, ...keys(144))).policies.adaptive.steps;
  const found = await advise(price.slice(0, 120), 92, levelMWh[19], ...keys(93));
  expect(found).toMatchObject({
    powerMW: expect.closeTo(powerMW[20], 6),
    gridMW: expect.closeTo(gridMW[20], 6),
    warnings: [],
  });

  await summary(...test, "--to", iso(90), ...keys(144), "--out", "site");
  expect(JSON.parse(read("site/policy.json")).formatVersion).toBe(2);
  const saved = await advise(price.slice(0, 120), 92, 0.5, "--policy", "site/policy.json");
  expect([saved.plan.start.length, saved.warnings]).toEqual([
    28,
    [expect.stringMatching(/last reading is of 2024-01-04T17/)],
  ]);
});

test("a fixed tariff needs no data, and its periods keep to the clock", async () => {
  const tariff = {
    import: { share: 0, perMWh: 300, periods: [{ from: "02:00", to: "02:30", perMWh: 50 }] },
    export: { share: 0, perMWh: 200 },
  };
  const found = await result(
    "advise",
    ...scenario({ tariff }),
    "--zone",
    "Europe/Berlin",
    "--now",
    "2026-02-03T02:21",
    "--level",
    "0",
  );
  expect(found).toMatchObject({ powerMW: -1, hours: expect.closeTo(0.15, 9), warnings: [] });
});

/** Fits the policies on four days of March whose times all end in +01:00. */
async function fitOnWinterOffsets() {
  const rows = days(4).map((price, t) => `${iso(24 * 60 + t).slice(0, 16)}+01:00,${price}`);
  const file = write("winter.csv", ["time,price", ...rows].join("\n"));
  await summary("backtest", file, "--set", "energyMWh=1", "--set", "minMWh=0.1", "--out", "fit");
}
const fitted = fitOnWinterOffsets();
const fromRow = async (row, level, policy, ...more) => {
  await fitted;
  return result(
    "advise",
    write("row.csv", `time,price (EUR/MWh)\n${row}`),
    "--policy",
    `fit/${policy}`,
    "--level",
    level,
    ...more,
  );
};

test.each(["policy.json", "clock-policy.json"])(
  "%s: a clock that was guessed is warned of, and --zone mends it",
  async (policy) => {
    const evening = "2024-04-02T18:00+02:00,300";
    expect((await fromRow(evening, "1", policy)).warnings.join()).toMatch(/Etc\/GMT-1.*--zone/);
    const mended = await fromRow(evening, "1", policy, "--zone", "Europe/Berlin", "--out", "mended");
    expect(mended.powerMW).toBeCloseTo(0.855, 6);
    expect(JSON.parse(read(`mended/${policy}`)).zone).toBe("Europe/Berlin");
  },
);

test("a level a little outside its limits is warned of, and goes no further out", async () => {
  const at = (price, level) => fromRow(`2024-03-05T00:00+01:00,${price}`, level, "policy.json", "--zone", "+01:00");
  expect(await at(3000, "0.08")).toMatchObject({
    powerMW: 0,
    levelAfterMWh: 0.08,
    warnings: [expect.stringMatching(/minMWh/)],
  });
  expect(await at(-3000, "1.02")).toMatchObject({ powerMW: 0, warnings: [expect.stringMatching(/energyMWh/)] });
  expect(await at(3000, "-0.01")).toMatchObject({ powerMW: 0, warnings: [expect.stringMatching(/minMWh/)] });
  await expect(at(100, "1.06")).rejects.toThrow(/between 0 and energyMWh/);
});

test("one new row updates a policy, and a row from the future is pointed out", async () => {
  await fromRow("2024-03-05T00:00+01:00,77", "1", "policy.json", "--out", "next");
  expect(JSON.parse(read("next/policy.json")).record).toMatchObject({ runs: [{ hours: 1, count: 97 }] });
  expect((await fromRow("2199-01-01T00:00+01:00,77", "1", "clock-policy.json")).warnings.join()).toMatch(
    /future.*--now/,
  );
});

test("single rows follow a market that goes over to shorter steps", async () => {
  await fromRow("2024-03-05T00:00+01:00,77", "1", "policy.json", "--out", "short");
  for (const time of ["00:15", "00:30"]) {
    const row = write("row.csv", `time,price (per MWh)\n2024-03-05T${time}+01:00,77`);
    const advice = await result("advise", row, "--policy", "short/policy.json", "--level", "1", "--out", "short");
    expect(advice.hours).toBe(0.25);
  }
});

test.each(["clock", "thresholds"])(
  "a saved %s policy is held to windows and caps, as in its backtest",
  async (kind) => {
    const price = days(8).map((_, t) => 100 + 80 * Math.cos((Math.PI * (t - 20)) / 12) + 15 * Math.sin(t ** 3));
    const keys = {
      windows: [
        { from: "17:00", to: "20:00", minMWh: 0.8 },
        { from: "02:00", to: "05:00", chargeMW: 0.1 },
      ],
      warranty: { cyclesPerDay: 0.5 },
    };
    const test = ["backtest", hourlyFile("all.csv", { price }), "--zone", "UTC", "--test-from", iso(144)];
    const { policies } = await result(...test, ...scenario(keys), "--out", "held");
    const policy = ["--policy", `held/${kind}-policy.json`];
    const { plan, warnings } = await advise(price, 144, 0, ...policy, "--cycles-today", "0");
    expect(plan.powerMW).toEqual(policies[kind].steps.powerMW.map((power) => expect.closeTo(power, 9)));
    expect([taken(plan.powerMW.slice(24)), warnings]).toEqual([expect.closeTo(0.5, 9), []]);
    const used = await advise(price, 150, 1, ...policy, "--cycles-today", "0.4");
    expect(taken(used.plan.powerMW.slice(0, 18))).toBeCloseTo(0.1, 9);
    const late = await advise(price, 161.9, 0, ...policy);
    expect(late.warnings.join()).toMatch(/--cycles-today.*cannot keep to a window's minMWh/);

    const load = hourlyFile("load.csv", { demand: price.map((_, t) => (t < 150 ? 0.3 : 0.2)) });
    const site = { site: { load, exportLimitMW: 0 } };
    const metered = await advise(price, 164, 1, ...policy, ...scenario(site));
    expect(metered).toMatchObject({ powerMW: expect.closeTo(0.2, 9), gridMW: expect.closeTo(0, 9) });
    await expect(advise(price, 162, 1, ...policy, "--set", "energyMWh=3")).rejects.toThrow(/energyMWh 1, but.* 3/);
    await summary(...test, ...scenario(site), "--out", "held");
    await expect(advise(price, 162, 1, ...policy)).rejects.toThrow(/no readings of site.load.*--scenario/);
  },
);

test("bids are warned of once they were due, on the market's clock", async () => {
  const keys = scenario({ trading: { timing: "auction", at: "11:30" } });
  const at = async (hour) =>
    (await advise(days(3).slice(0, 71), hour, 0, ...keys, "--midnight-level", "0", "--zone", "Europe/Berlin")).warnings;
  expect([await at(58.4), await at(58.5)]).toEqual([[], [expect.stringMatching(/due at 11:30 \(Europe\/Berlin\)/)]]);
});
