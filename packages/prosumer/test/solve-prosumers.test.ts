import { InputError } from "@penstock/numerics";
import { describe, expect, test } from "vitest";
import { prosumerSchema, solveProsumers } from "../src/index.js";
import { bruteForce, paperObjective } from "./reference.js";
import { extremeScenarios, plausibleScenarios } from "./scenarios.js";

const near = (value, digits) => expect.closeTo(value, digits);
const both = (prosumer) => [prosumer, prosumer];

describe("the paper's parameters", () => {
  const result = solveProsumers();

  test("give the constants of its table", () => {
    expect(result.constants).toMatchObject({
      K: near(2853.98, 2),
      beta1: near(0.0123214, 7),
      beta2: near(-0.0068985, 7),
      A: near(87.358098, 6),
      B: near(5377.3164, 4),
    });
  });

  test("have an optimum a little cheaper than its first row", () => {
    expect(result.optimum).toMatchObject({
      decision: "wait",
      sizes: both(near(0.949048, 5)),
      trigger: near(139.9555, 4),
      investmentEach: near(1021.69, 2),
      operatingCosts: both(near(1951.15, 2)),
      totalCost: near(4968.093, 3),
    });
    expect(result.optimum.totalCost).toBeLessThan(paperObjective({})(0.948976, 0.948976, 139.987));
    expect(result.warnings).toEqual([]);
  });

  test("make its second row dearer than every lower trigger down to the retail price", () => {
    expect(result.points[0]).toMatchObject({ investmentEach: near(3258.118, 3), totalCost: near(5277.26, 2) });
    const evaluateAt = Array.from({ length: 106 }, (_, k) => ({ trigger: 154.119 + k }));
    const costs = solveProsumers({ evaluateAt }).points.map((point) => point.totalCost);
    expect(costs).toEqual(costs.toSorted((a, b) => a - b));
    expect(result.firstOrderSolutions.filter((s) => s.inRegime).map((s) => s.regime)).toEqual(["below"]);
  });

  test("value waiting against investing today, and exchange against the optimum without it", () => {
    const { sizes } = result.investingNow;
    expect(result.valueOfWaiting).toBeCloseTo(paperObjective({})(...sizes, 87.13) - bruteForce({}), 7);
    expect(result.gainFromExchange).toBeCloseTo(bruteForce({ prosumers: both({ exchange: 0 }) }) - bruteForce({}), 7);
    expect(result.saving).toBeCloseTo(6160 - bruteForce({}), 7);
  });
});

describe("random scenarios", () => {
  const scenarios = plausibleScenarios(400, 7);
  const results = scenarios.map((scenario) => solveProsumers(scenario));

  test("meet every decision, and plants of size zero", () => {
    expect(new Set(results.map(({ optimum }) => optimum.decision)).size).toBe(3);
    expect(results.some(({ optimum }) => optimum.sizes[0] === 0 && optimum.sizes[1] > 0)).toBe(true);
  });

  test("cost what brute force finds, at a plan that the paper's objective costs alike", () => {
    for (const [i, { optimum, costWithoutInvesting }] of results.entries()) {
      const error = Math.abs(optimum.totalCost - bruteForce(scenarios[i]));
      const rounding = 1e-11 * (costWithoutInvesting + Math.abs(optimum.totalCost));
      expect(error).toBeLessThan(optimum.decision === "never" ? 0.005 : rounding);
      if (optimum.decision === "never") continue;
      const stated = paperObjective(scenarios[i])(...optimum.sizes, optimum.trigger);
      expect(Math.abs(stated - optimum.totalCost)).toBeLessThan(rounding);
    }
  });

  test("have first-order solutions at which their regime's formula is level", () => {
    let checked = 0;
    for (const [i, { firstOrderSolutions, constants }] of results.entries()) {
      for (const { regime, sizes, trigger, inRegime } of firstOrderSolutions) {
        expect(inRegime).toBe(trigger < scenarios[i].retailPrice === (regime === "below"));
        // Starting at the trigger keeps the discount near 1 and moves no stationary point.
        const cost = paperObjective({ ...scenarios[i], price: { ...scenarios[i].price, start: trigger } });
        const step = 1e-4 / Math.max(constants.beta1, -constants.beta2);
        const [before, after] = [-step, step].map((shift) => cost(...sizes, trigger + shift, regime === "below"));
        const scale = constants.K * (1 + sizes[0] ** 2 + sizes[1] ** 2) + Math.abs(before);
        expect(Math.abs(after - before)).toBeLessThan(1e-8 * scale);
        checked++;
      }
    }
    expect(checked).toBeGreaterThan(600);
  });

  test("swap their sizes and costs when the prosumers swap", () => {
    for (const [i, scenario] of scenarios.slice(0, 60).entries()) {
      const { optimum } = solveProsumers({ ...scenario, prosumers: scenario.prosumers.toReversed() });
      expect(optimum.sizes.toReversed()).toEqual(results[i].optimum.sizes.map((size) => near(size, 9)));
      expect(optimum.operatingCosts.toReversed()).toEqual(results[i].optimum.operatingCosts.map((c) => near(c, 5)));
    }
  });

  test("give finite numbers over the whole range that is allowed", () => {
    const unbounded = [];
    for (const scenario of extremeScenarios(1000, 3)) {
      JSON.stringify(solveProsumers(scenario), (key, value) => {
        if (typeof value === "number" && !Number.isFinite(value)) unbounded.push({ key, scenario });
        return value;
      });
    }
    expect(unbounded).toEqual([]);
  });
});

test("with nothing used at home and no fixed cost, the trigger has a closed form and is the only solution", () => {
  const prosumers = both({ selfConsumption: 0, exchange: 0 });
  const { optimum, constants, firstOrderSolutions } = solveProsumers({ prosumers, platformShare: 0, maintenance: 9 });
  const trigger = 2 / constants.beta1 + 3.19 / 0.05 + 9 - 0.05 * 0.15 * constants.K;
  expect(optimum.trigger).toBeCloseTo(trigger, 10);
  expect(firstOrderSolutions).toMatchObject([
    { regime: "below", trigger: near(trigger, 10), inRegime: false, extremum: "minimum" },
    { regime: "above", trigger: near(trigger, 10), inRegime: true, extremum: "minimum" },
  ]);
});

describe("with a local minimum in each regime", () => {
  const scenario = (lcoe, start) => ({
    price: { start, driftPerYear: 0, volatility: 20 },
    maintenance: 100,
    platformShare: 0,
    lcoe,
    prosumers: [0.8, 0].map((selfConsumption) => ({ selfConsumption, exchange: 0 })),
  });

  test.each([
    [20, 1],
    [50, 0],
  ])("the cheaper is chosen at an LCOE of %d", (lcoe, cheaper) => {
    const { optimum, firstOrderSolutions } = solveProsumers(scenario(lcoe, -50));
    const minima = firstOrderSolutions.filter((s) => s.inRegime && s.extremum === "minimum");
    expect(minima.map((s) => s.regime)).toEqual(["below", "above"]);
    expect(optimum.trigger).toBe(minima[cheaper].trigger);
    expect(optimum.totalCost).toBeCloseTo(bruteForce(scenario(lcoe, -50)), 7);
  });

  test("a better one below today's price is pointed out, and a worse one is not", () => {
    expect(solveProsumers(scenario(50, 100)).warnings.join()).toContain("first falls to -36.83");
    expect(solveProsumers(scenario(20, 100)).warnings.join()).not.toContain("falls");
  });
});

test("a price past the trigger means now, and an evaluated trigger below it fires today", () => {
  const { optimum, points, valueOfWaiting } = solveProsumers({ price: { start: 200 }, evaluateAt: [{ trigger: 50 }] });
  expect(optimum).toMatchObject({ decision: "now", trigger: 200, totalCost: near(1770.21, 2), discount: 1 });
  expect(points[0]).toMatchObject({ trigger: 50, sizes: optimum.sizes, totalCost: optimum.totalCost });
  expect(valueOfWaiting).toBe(0);
});

test("a falling price that hardly varies means never", () => {
  expect(solveProsumers({ price: { start: 0, volatility: 0.5 } })).toMatchObject({
    optimum: { decision: "never", trigger: null, sizes: [0, 0], operatingCosts: [3080, 3080], totalCost: 6160 },
    saving: 0,
    valueOfWaiting: 0,
    wait: { chanceEver: 0, medianYears: null },
  });
});

test("the answer does not depend on the unit of money", () => {
  for (const unit of [1e-6, 1e-3, 1e4]) {
    const price = { start: 87.13 * unit, driftPerYear: -3.19 * unit, volatility: 34.3 * unit };
    const { optimum } = solveProsumers({ price, retailPrice: 154 * unit, lcoe: 100 * unit });
    expect(optimum.trigger / unit).toBeCloseTo(139.955478828, 8);
  }
});

test("a B beyond the largest double is given by its logarithm", () => {
  const { constants } = solveProsumers({ price: { driftPerYear: 0, volatility: 1 }, retailPrice: 9000 });
  const beta = Math.sqrt(0.1);
  expect(constants).toMatchObject({ B: null, logB: near(9000 * beta - Math.log(0.1 * beta), 9) });
});

test("side conditions are judged for each prosumer on the day of investing", () => {
  const prosumers = [
    { selfConsumption: 0.5, exchange: 0.2 },
    { selfConsumption: 0.25, exchange: 0 },
  ];
  const evaluateAt = [104, 200].map((trigger) => ({ sizes: [1, 2], trigger }));
  const [below, above] = solveProsumers({ prosumers, maintenance: 120, evaluateAt }).points;
  expect(below.sideConditions).toMatchObject([
    { costPerYear: 130, costWithoutExchange: 145, costSellingAll: 170, belowRetail: true, exchangeCondition: true },
    { costPerYear: 161, belowRetail: false, exchangeCondition: false, sellingCondition: true },
  ]);
  expect(above.sideConditions[0]).toMatchObject({ costPerYear: 74, exchangeCondition: true, sellingCondition: true });
});

test.each([
  [{ price: { volatility: 200 } }, /Prosumer 1 is credited with using/],
  [{ cooperationShare: -0.9, lcoe: 1000 }, /investment is negative/],
  [{ discountPerYear: 1e-12 }, /rounding may decide/],
  [{ discountPerYear: 5 }, /discountPerYear is 5, which means 500%/],
])("%j is solved with a warning", (options, warning) => {
  expect(solveProsumers(options).warnings.join("\n")).toMatch(warning);
});

test.each([
  [{ prosumers: [{}, { exchange: 1.2 }] }, "prosumers.1.exchange must be at most 1"],
  [{ prosumers: [{ selfConsumption: -0.1 }, {}] }, "prosumers.0.selfConsumption must be at least 0"],
  [{ prosumers: [{}] }, "prosumers must have at least 2"],
  [{ price: { volatility: 0 } }, "price.volatility must be above 0"],
  [{ lifetimeYears: -1 }, "lifetimeYears must be above 0"],
  [{ discountPerYear: 0 }, "discountPerYear must be above 0"],
  [{ evaluateAt: [{ sizes: [-1, 1], trigger: 100 }] }, "evaluateAt.0.sizes.0 must be at least 0"],
])("%j is refused by name", (options, message) => {
  expect(() => solveProsumers(options)).toThrow(InputError);
  expect(() => solveProsumers(options)).toThrow(message);
});

test("a parsed scenario parses again to itself", () => {
  const scenario = prosumerSchema.parse({});
  expect(prosumerSchema.parse(scenario)).toEqual(scenario);
});
