import { InfeasibleError } from "@penstock/numerics";
import { describe, expect, test } from "vitest";
import { batterySchema, earningsByMonth, optimiseBattery, scheduleBattery } from "../../src/index.js";
import { randomCase, timetable } from "./cases.js";
import { optimum, replay, statement } from "./oracle.js";

const lossless = { energyMWh: 1, chargeEfficiency: 1, dischargeEfficiency: 1 };
const hourly = (price, start = "2024-01-01T00:00Z", zone = "UTC") => ({
  ...timetable(start, zone, price.length),
  price,
});

/** Checks a random case against the whole programme, and returns whether it has a plan. */
async function agrees({ options, series }, label) {
  const given = statement(options, series);
  const best = optimum(given, { tangents: options.priceImpactPerMW ? 100 : 0 });
  const solving = optimiseBattery(options, series, { limitWorth: false });
  if (best === null)
    return expect(solving, label)
      .rejects.toThrow(InfeasibleError)
      .then(() => false);

  const plan = await solving;
  const [earned, bound] = [plan.profit + plan.endValue, plan.upperBound].map((sum) => sum - plan.site.billWithout);
  // The oracle's own tangents overstate its optimum by at most this.
  const overstated = (options.priceImpactPerMW ?? 0) * 0.03 ** 2 * series.hours.reduce((sum, h) => sum + h);
  expect(replay(given, plan), label).toBeCloseTo(earned, 5);
  expect(earned, label).toBeLessThan(best + 1e-4);
  expect(bound, label).toBeGreaterThan(best - overstated - 1e-4);
  expect(plan.gap, label).toBeLessThan(1e-3);
  const months = earningsByMonth(given.battery, series, plan);
  expect(
    months.reduce((sum, { profit }) => sum + profit, 0),
    label,
  ).toBeCloseTo(plan.profit, 6);
  return true;
}

describe("against one programme over the whole horizon, a plan is feasible, within 0.1% and truly bounded", () => {
  test("on short runs with any keys, over a clock change or the end of a year", async () => {
    let feasible = 0;
    for (let seed = 1; seed <= 30; seed++) feasible += +(await agrees(randomCase(seed, 14), `seed ${seed}`));
    expect(feasible).toBeGreaterThan(25);
  });

  test("where export pays more than import costs, so that the exact recursion gives the bound", async () => {
    for (let seed = 201; seed <= 212; seed++) {
      const { options, series } = randomCase(seed, 14);
      const tariff = { ...options.tariff, export: { share: 0, perMWh: 45 } };
      const warranty = { cyclesPerDay: 3, ...options.warranty };
      await agrees(
        { options: { ...options, tariff, warranty, reserves: [], priceImpactPerMW: undefined }, series },
        `seed ${seed}`,
      );
    }
  });

  test("on runs that are long enough to be cut into parts", async () => {
    for (let seed = 101; seed <= 112; seed++) {
      const { options, series } = randomCase(seed, 56, 6);
      // These two make the oracle slow, and have no part in the cutting.
      const tariff = { ...options.tariff, export: undefined };
      const quick = { ...options, tariff, priceImpactPerMW: undefined, chargeMW: 4, dischargeMW: 4 };
      expect(await agrees({ options: quick, series }, `seed ${seed}`)).toBe(true);
    }
  });
});

test("a store with none of the keys takes the exact path, and scheduleBattery names the way for the others", async () => {
  const series = hourly([10, 50, 20, 120]);
  expect(await optimiseBattery({ warranty: {}, reserves: [] }, series)).toEqual(scheduleBattery({}, series));
  for (const keys of [
    { warranty: { cyclesPerYear: 0 } },
    { tariff: { peakPerMW: 1 } },
    { reserves: [{ name: "a", direction: "up", price: 1 }] },
  ]) {
    expect(() => scheduleBattery(keys, series)).toThrow(/^(warranty|tariff|reserves).* Use await optimiseBattery/);
  }
});

test("a small store gets the plan of a large one, to scale", async () => {
  const series = hourly([-30, -30, 50, 20, 120, 60]);
  const reserves = [{ name: "a", direction: "both", price: 9, sustainHours: 0.5, calledShare: 0.1 }];
  const perMW = async (size) => {
    const store = { chargeMW: size, dischargeMW: size, energyMWh: size, startMWh: size / 2, reserves };
    return (await optimiseBattery(store, series)).profit / size;
  };
  for (const size of [1e-5, 1e5]) expect((await perMW(size)) / (await perMW(1))).toBeCloseTo(1, 3);
});

test("a price per block is spread over the block's true length, and a part block earns its share", async () => {
  const reserves = [{ name: "FCR", direction: "down", price: 60, pricePer: "block", blockHours: 4 }];
  const prices = async (start) => {
    const plan = await optimiseBattery({ energyMWh: 1e-9, reserves }, hourly(Array(7).fill(0), start, "Europe/Berlin"));
    return [...plan.reserves[0].steps.price];
  };
  expect(await prices("2024-03-30T22:00Z")).toEqual([15, 20, 20, 20, 15, 15, 15]);
  expect(await prices("2024-10-27T00:00Z")).toEqual([12, 12, 12, 15, 15, 15, 15]);
});

test("without a store, generation is cut to import at a negative price only if that is worth its peak", async () => {
  const site = { load: 1, generation: 1 };
  const billWithout = async (peakPerMW) =>
    (await optimiseBattery({ site, tariff: { peakPerMW } }, hourly([-30, -30, 10]))).site.billWithout;
  expect([await billWithout(50), await billWithout(70)]).toEqual([-10, 0]);
});

describe("what a limit costs", () => {
  const worth = async (options, series) => (await optimiseBattery(options, series)).limitWorth;
  const close = (limit, oneMore, atMargin) => ({
    limit,
    oneMore: expect.closeTo(oneMore, 4),
    atMargin: expect.closeTo(atMargin, 4),
  });

  test("is what the next cycle earns, though a round cap sits on a kink", async () => {
    const series = hourly(Array.from({ length: 240 }, (_, t) => [10, 50, 20, 120][t % 24] ?? 10));
    expect(await worth({ ...lossless, warranty: { cyclesPerDay: 1 } }, series)).toEqual([
      close("warranty.cyclesPerDay", 300, 300),
    ]);
    expect(await worth({ ...lossless, warranty: { cyclesPerDay: 0.5 } }, series)).toEqual([
      close("warranty.cyclesPerDay", 700, 1100),
    ]);
    const share = 240 / 8784;
    expect(await worth({ ...lossless, warranty: { cyclesPerYear: 15 / share } }, series)).toEqual([
      close("warranty.cyclesPerYear", 30 * share, 30 * share),
    ]);
  });

  test("is not what charging and discharging at once would earn at a negative price", async () => {
    // The full store pays 25 to deliver 0.5 MWh, and is then paid 50 to fill. Two hours leave no time for a second cycle.
    const store = { ...lossless, dischargeEfficiency: 0.5, chargeMW: 9, dischargeMW: 9, startMWh: 1 };
    const [{ oneMore }] = await worth({ ...store, warranty: { cyclesPerDay: 0.5 } }, hourly([-50, -50]));
    expect(oneMore).toBeCloseTo(12.5, 1);
  });

  test.each([{}, { cyclesPerDay: 9 }])(
    "is what a wider connection lets through, with the warranty %j",
    async (warranty) => {
      const site = { importLimitMW: 2, exportLimitMW: 0.25 };
      expect((await worth({ ...lossless, site, warranty }, hourly([10, 110]))).slice(-2)).toEqual([
        close("site.importLimitMW", 0, 0),
        close("site.exportLimitMW", 75, 100),
      ]);
    },
  );
});

test("at the time limit the plan so far is feasible, and comes with its gap and a warning", async () => {
  const series = hourly(Array.from({ length: 48 }, (_, t) => -40 - (t % 5)));
  const options = { chargeEfficiency: 0.7, energyMWh: 1.3, warranty: { cyclesPerDay: 20 } };
  const hurried = await optimiseBattery({ ...options, timeLimitSeconds: 1e-9 }, series);
  expect(replay(statement(options, series), hurried)).toBeCloseTo(hurried.profit, 6);
  expect(hurried.gap).toBeGreaterThan(1e-3);
  expect(hurried.upperBound).toBeGreaterThan(scheduleBattery({ ...options, warranty: {} }, series).profit);
  expect(hurried.warnings).toEqual([expect.stringMatching(/timeLimitSeconds .* at most [\d.]+% short/)]);
});

test("progress rises to 1, and an abort stops the search", async () => {
  const { options, series } = randomCase(3, 240);
  const store = { warranty: { cyclesPerYear: 400 }, reserves: options.reserves };
  const seen = [];
  await optimiseBattery(store, series, { onProgress: (done) => seen.push(done) });
  expect(seen.every((done, i) => done >= (seen[i - 1] ?? 0) - 1e-12)).toBe(true);
  expect([seen.length > 10, seen.at(-1)]).toEqual([true, 1]);
  await expect(optimiseBattery(store, series, { signal: AbortSignal.abort(new Error("stop")) })).rejects.toThrow(
    "stop",
  );
});

test("a cap that the site cannot keep to is named, with the time", async () => {
  const load = Array.from({ length: 240 }, (_, t) => (t === 200 ? 1.9 : 0));
  const options = { site: { load, importLimitMW: 1 }, warranty: { cyclesPerDay: 0.1 } };
  await expect(optimiseBattery(options, hourly(load))).rejects.toThrow(/2024-01-09 08:00.*warranty.cyclesPerDay/);
  await expect(optimiseBattery({ ...options, dischargeMW: 0.5 }, hourly(load))).rejects.toThrow(
    /load cannot be served/,
  );
});

test("bad keys name their place and the cure", async () => {
  const reserve = { name: "a", direction: "up", price: 1 };
  const fault = (...reserves) => batterySchema.safeParse({ reserves }).error.issues.map(({ path }) => path.join("."));
  expect(fault({ ...reserve, pricePer: "block" })).toEqual(["reserves.0.blockHours"]);
  expect(fault({ ...reserve, blockHours: 5 })).toEqual(["reserves.0.blockHours"]);
  expect(fault(reserve, reserve)).toEqual(["reserves.1.name"]);
  await expect(optimiseBattery({ warranty: { cyclesPerDay: 1 } }, { hours: [1], price: [1] })).rejects.toThrow(
    /warranty.cyclesPerDay needs a clock/,
  );
});
