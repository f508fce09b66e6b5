import { expect, test } from "vitest";
import { scheduleByWavelets } from "../../src/index.js";
import { cyclingPrices } from "./prices.js";

// The example of docs/models/wavelet-adaptation.md: a cavern, and a store for the heat of compression.
const adiabatic = {
  states: [
    { min: 0, max: 6, start: 3 },
    { min: 0, max: 2, start: 1 },
  ],
  modes: [
    { min: [0, 0], max: [0, 0] },
    { min: [-1, -0.5], max: [-0.5, 0] },
    { min: [0.5, 0], max: [1, 1] },
  ],
  step({ hours, price, mode, inputs: [air, heat], states: [stored, hot] }) {
    const next = [stored - air * hours, hot - heat * hours];
    if (mode === 0) return { cost: 0, next };
    if (mode === 1) return { cost: -price * hours * air * (0.9 + 0.03 * stored), next, limits: [heat - air / 2] };
    const powerMW = air * (0.35 + 0.01 * stored) + heat * (0.9 - (0.4 * heat) / air);
    return { cost: -price * hours * powerMW, next, limits: [air - heat] };
  },
  targets: ([stored, hot]) => [stored - 3, hot - 1],
};

/** The least cost over all plans whose two inputs are multiples of `unit`, by dynamic programming. */
function latticeCost({ hours, price }, unit) {
  const multiples = (min, max) => Array.from({ length: (max - min) / unit + 1 }, (_, k) => min + k * unit);
  const pairs = (min, max) => multiples(min[0], max[0]).flatMap((a) => multiples(min[1], max[1]).map((b) => [a, b]));
  const points = pairs([0, 0], [6, 2]);
  const indexOf = ([a, b]) => (a < 0 || a > 6 || b < 0 || b > 2 ? -1 : (a / unit) * (2 / unit + 1) + b / unit);
  const movesFrom = points.map((states) =>
    adiabatic.modes
      .flatMap(({ min, max }, mode) =>
        pairs(min, max).map((inputs) => adiabatic.step({ hours: hours[0], price: 1, mode, inputs, states })),
      )
      .filter(({ next, limits = [] }) => indexOf(next) >= 0 && limits.every((limit) => limit >= 0))
      .map(({ cost, next }) => ({ cost, to: indexOf(next) })),
  );
  let toGo = points.map((_, index) => (index === indexOf([3, 1]) ? 0 : Infinity));
  for (const p of price.toReversed()) {
    toGo = movesFrom.map((moves) =>
      moves.reduce((least, { cost, to }) => Math.min(least, p * cost + toGo[to]), Infinity),
    );
  }
  return toGo[indexOf([3, 1])];
}

test("a cavern with a heat store comes within 1% of a two-dimensional lattice", async () => {
  const prices = cyclingPrices(24);
  const { cost, steps } = await scheduleByWavelets(adiabatic, prices);
  expect(cost / latticeCost(prices, 1 / 8)).toBeGreaterThan(0.99);

  let states = [3, 1];
  let replayed = 0;
  prices.price.forEach((price, t) => {
    const inputs = steps.inputs.map((column) => column[t]);
    const outcome = adiabatic.step({ hours: 1, price, mode: steps.mode[t], inputs, states });
    states = outcome.next;
    replayed += outcome.cost;
    const { min, max } = adiabatic.modes[steps.mode[t]];
    const margins = [states[0], 6 - states[0], states[1], 2 - states[1], ...(outcome.limits ?? [])];
    expect(Math.min(...margins, ...inputs.flatMap((x, i) => [x - min[i], max[i] - x]))).toBeGreaterThan(-1e-9);
    expect(steps.states.map((column) => column[t])).toEqual(states.map((state) => expect.closeTo(state, 8)));
  });
  expect(states).toEqual([expect.closeTo(3, 8), expect.closeTo(1, 8)]);
  expect(cost).toBeCloseTo(replayed, 6);
});
