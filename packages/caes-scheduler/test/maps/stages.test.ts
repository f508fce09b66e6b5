import { randomLcg } from "d3-random";
import { describe, expect, test } from "vitest";
import { fitStageNetworks } from "../../src/index.js";
import { spread } from "../../src/maps/range.js";
import { exampleStages } from "../../src/maps/stages/schema.js";
import { createStage } from "../../src/maps/stages/stage.js";
import { Train } from "../../src/maps/stages/train.js";

const K = 0.4 / 1.4;

describe.each(["compressor", "turbine"])("a %s", (side) => {
  const sign = side === "compressor" ? 1 : -1;
  const stages = exampleStages(side);
  const train = new Train({ side, designKgS: 6, stages });

  test.each([1, 2, 3, 5])("of %i stages with fixed efficiencies and no limit in reach has the closed form", (count) => {
    const wide = { flowPenalty: 0, speedPenalty: 0, surge: 0.01, choke: 3, minSpeed: 0.1, maxSpeed: 1.5 };
    const unequal = Array.from({ length: count }, (_, i) => ({
      ...wide,
      designRatio: 2.5,
      inletK: 300 + 10 * i,
      peakEfficiency: 0.88 - 0.01 * sign * i,
    }));
    // By the inequality of the means, Σ cᵢ·πᵢ^(±k) is least when its terms are equal.
    const c = unequal.map(({ inletK, peakEfficiency }) => 1005 * inletK * peakEfficiency ** -sign);
    const ratio = 0.9 * 2.5 ** count;
    const term = (c.reduce((a, b) => a * b) * ratio ** (sign * K)) ** (1 / count);
    const work = sign * (count * term - c.reduce((a, b) => a + b));
    expect(new Train({ side, designKgS: 6, stages: unequal }).specificEnergy(5, ratio) / work).toBeCloseTo(1, 10);
  });

  const built = stages.map((stage, i) =>
    createStage(
      side,
      stage,
      stages.slice(0, i).reduce((product, { designRatio }) => product * designRatio, 1),
    ),
  );

  /** The best of the splits on a fine grid that break no limit, or Infinity. */
  function bruteForce(flow, ratio, i = 0, lower = 1) {
    const isLast = i === stages.length - 1;
    const { designRatio } = stages[i];
    const own = { low: 0.6 * designRatio * lower, high: 1.3 * designRatio * lower };
    let best = Infinity;
    for (const upper of isLast ? [ratio] : spread(own, side === "turbine" ? 20_000 : 400)) {
      const { work, excess } = built[i].run(flow / 6, lower, upper);
      if (excess === 0) best = Math.min(best, sign * work + (isLast ? 0 : bruteForce(flow, ratio, i + 1, upper)));
    }
    return best;
  }

  test("runs each stage at its peak efficiency at the design point", () => {
    const { designRatio, inletK, peakEfficiency } = stages[0];
    const work = sign * 1005 * inletK * (designRatio ** (sign * K) - 1) * peakEfficiency ** -sign;
    expect(built[0].run(1, 1, designRatio).work).toBeCloseTo(work, 6);
  });

  test("splits the pressure as well as brute force does, also where limits bind", () => {
    const random = randomLcg(1);
    for (const share of [0.02, 0.02, 0.3, 0.5, 0.7, 0.98, 0.98, 0.98]) {
      const flow = 1.8 + 6.5 * random();
      const { low, high } = train.ratioRange(flow);
      const ratio = low + share * (high - low);
      const work = train.specificEnergy(flow, ratio);
      const advantage = (bruteForce(flow, ratio) - sign * work) / work;
      expect(advantage).toBeGreaterThan(-1e-7);
      expect(advantage).toBeLessThan(3e-4);
    }
  });

  test.each([1.8, 2.4, 5, 8.5])("at %f kg/s has a split just inside its envelope and none just outside", (flow) => {
    const { low, high } = train.ratioRange(flow);
    const runs = [0.999 * low, 1.01 * low, 0.99 * high, 1.001 * high].map(
      (ratio) => bruteForce(flow, ratio) < Infinity,
    );
    expect(runs).toEqual([false, true, true, false]);
  });

  test("has no split beyond its range of flows", () => {
    const { low, high } = train.flowRange();
    for (const ratio of spread({ low: 30, high: 80 }, 11)) {
      expect([bruteForce(0.999 * low, ratio), bruteForce(1.001 * high, ratio)]).toEqual([Infinity, Infinity]);
    }
  });
});

test("a stage whose penalties use up its efficiency is refused", () => {
  const stages = [{ designRatio: 4, inletK: 300, peakEfficiency: 0.8, flowPenalty: 5 }];
  expect(() => fitStageNetworks({ side: "compressor", stages })).toThrow(/stages\.0\.peakEfficiency must be at least/);
});
