import { randomLcg } from "d3-random";

function draws(seed) {
  const next = randomLcg(seed);
  const between = (low, high) => low + (high - low) * next();
  const pick = (...values) => values[Math.floor(values.length * next())];
  const prosumer = () => ({
    selfConsumption: pick(0, 1, next(), next(), next()),
    exchange: pick(0, 1, next(), next()),
  });
  return { between, pick, prosumers: () => [prosumer(), prosumer()] };
}

/** Scenarios that a user might mean, with prices from tens to thousands. */
export function plausibleScenarios(count, seed) {
  const { between, pick, prosumers } = draws(seed);
  return Array.from({ length: count }, () => {
    const scale = pick(1, 1, 40);
    return {
      price: {
        start: scale * between(-50, 300),
        driftPerYear: scale * pick(0, between(-10, 10), between(-3, 3)),
        volatility: scale * 10 ** between(0, 2.3),
      },
      retailPrice: scale * between(30, 400),
      discountPerYear: between(0.02, 0.2),
      lcoe: scale * between(20, 400),
      lifetimeYears: between(5, 40),
      maintenance: scale * pick(0, between(0, 200)),
      cooperationShare: between(-0.4, 0.4),
      platformShare: pick(0, between(0, 0.3), between(0, 1)),
      prosumers: prosumers(),
    };
  });
}

/** Scenarios from the whole range that the schema allows, its ends included. */
export function extremeScenarios(count, seed) {
  const { between, pick, prosumers } = draws(seed);
  const positive = () => pick(1e-12, 1e12, 10 ** between(-12, 12), 10 ** between(-3, 4), 10 ** between(-3, 4));
  const amount = () => pick(0, 5e-324, positive(), positive(), positive());
  const signed = () => pick(1, -1) * amount();
  return Array.from({ length: count }, () => ({
    price: { start: signed(), driftPerYear: signed(), volatility: positive() },
    retailPrice: positive(),
    discountPerYear: positive(),
    lcoe: positive(),
    lifetimeYears: positive(),
    maintenance: amount(),
    cooperationShare: signed(),
    platformShare: amount(),
    prosumers: prosumers(),
    withinYears: [amount()],
    evaluateAt: [{ sizes: [amount(), amount()], trigger: signed() }, { trigger: signed() }],
  }));
}
