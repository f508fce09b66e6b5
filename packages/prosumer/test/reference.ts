// The paper's objective, written out term by term, and a brute-force search of it. It shares no code with the solver.
import { prosumerSchema } from "../src/index.js";

export function paperObjective(options) {
  const s = prosumerSchema.parse(options);
  const { start, driftPerYear: theta, volatility: sigma } = s.price;
  const { retailPrice: c, discountPerYear: r, maintenance: a } = s;
  const [i, j] = s.prosumers;
  const K = (2 * s.lcoe * (1 - Math.exp(-r * s.lifetimeYears))) / r;
  const [H, P] = [s.cooperationShare * K, s.platformShare * K];
  const [b1, b2] = [1, -1].map((sign) => (-theta + sign * Math.sqrt(theta ** 2 + 2 * r * sigma ** 2)) / sigma ** 2);
  // A·e^(β₁c) and B·e^(β₂c), from equal value and slope at c.
  const A = (1 / r - (b2 * theta) / r ** 2) / (b1 - b2);
  const B = A - theta / r ** 2;
  return (x, y, v, below = v < c) => {
    const option = below ? A * Math.exp(b1 * (v - c)) + (c - v) / r - theta / r ** 2 : B * Math.exp(b2 * (v - c));
    const used =
      (j.selfConsumption + (1 - j.selfConsumption) * i.exchange) * y +
      (i.selfConsumption + (1 - i.selfConsumption) * j.exchange) * x;
    const invested = H * (x + y) + (K / 2) * (x * x + y * y) + P;
    const running = (x + y) * (a / r - v / r - theta / r ** 2) - used * option;
    return (2 * c) / r + (invested + running) * Math.exp(-b1 * (v - start));
  };
}

/** The least cost on a geometric grid of triggers, refined around the best. Sizes come from parabolas through 3 costs. */
export function bruteForce(options) {
  const { price, retailPrice, discountPerYear } = prosumerSchema.parse(options);
  const cost = paperObjective(options);
  const vertex = (f) => Math.max(0, 1 - (f(2) - f(0)) / (2 * (f(2) - 2 * f(1) + f(0)))) || 0;
  const at = (v) => {
    const sizes = [vertex((x) => cost(x, 0, v)), vertex((y) => cost(0, y, v))];
    return sizes.every(Number.isFinite) ? cost(...sizes, v) : Infinity;
  };
  let grid = Array.from({ length: 1500 }, (_, k) => price.start + 1e-3 * Math.expm1(k / 75));
  let least = (2 * retailPrice) / discountPerYear;
  for (let pass = 0; pass < 6; pass++) {
    const costs = grid.map(at);
    const best = costs.indexOf(Math.min(...costs));
    least = Math.min(least, costs[best]);
    const [low, high] = [grid[Math.max(0, best - 1)], grid[Math.min(grid.length - 1, best + 1)]];
    grid = Array.from({ length: 21 }, (_, k) => low + ((high - low) * k) / 20);
  }
  return least;
}
