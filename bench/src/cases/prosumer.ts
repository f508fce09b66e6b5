import { fitPriceProcess, solveProsumers } from "@penstock/prosumer";
import type { BenchCase, Contender, MarketMaker } from "../case.js";

/** The cheapest plan when the scenario also has this many triggers to evaluate. */
function solving(count: number): Contender {
  const evaluateAt = Array.from({ length: count }, (_, i) => ({ trigger: 90 + (300 * i) / count }));
  return { name: `${count} evaluated plans`, run: () => solveProsumers({ evaluateAt }).optimum.totalCost };
}

function calibrating(market: MarketMaker, years: number): Contender {
  const prices = market(365 * years);
  return { name: `${years * 365} days`, run: () => fitPriceProcess({}, prices).volatility };
}

export const cases: BenchCase[] = [
  { title: "Prosumers, the published scenario", prepare: () => ({ subject: solving(1) }) },
  {
    title: "Prosumers, ten times the evaluated plans",
    target: { ceiling: 15 },
    prepare: () => ({ subject: solving(1000), peer: solving(100), agreement: null }),
  },
  {
    title: "Prosumers, calibration on ten years of hours",
    target: { ceiling: 15 },
    prepare: (market) => ({ subject: calibrating(market, 10), peer: calibrating(market, 1), agreement: null }),
  },
];
