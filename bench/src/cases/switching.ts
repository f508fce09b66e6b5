import { excessDemand } from "@penstock/market-data";
import { traceThresholds } from "@penstock/sensitivity";
import { type SwitchingOptions, solveRule, solveSwitching, switchingProblem } from "@penstock/switching-control";
import type { BenchCase, Contender } from "../case.js";

const sum = (thresholds: readonly (number | null)[]): number =>
  thresholds.reduce((total: number, x) => total + (x ?? 0), 0);

/** Answers are sums of thresholds, which may differ by 1e-6 MW for each slice. */
const toAMicroMegawatt =
  (slices: number) =>
  (subject: number, peer: number): boolean =>
    Math.abs(subject - peer) <= 1e-6 * slices;

function byContinuation(slices: number): Contender {
  const { fundamentals, payoffs } = switchingProblem({});
  const values = Array.from({ length: slices }, (_, i) => i / slices);
  const path = {
    fundamentals,
    payoffs,
    separable: { level: { charge: (z: number) => 1 + 2 * z } },
    along: "level",
    values,
  };
  return { name: "traceThresholds", run: () => sum(traceThresholds(path).chargeBelow) };
}

/** The slices of a run share their values of φ and ψ. */
function fromCold(slices: number): Contender {
  const { fundamentals: exact, payoffs } = switchingProblem({ slices });
  const known = new Map<number, ReturnType<typeof exact.at>>();
  const at = (x: number): ReturnType<typeof exact.at> => {
    const values = known.get(x) ?? exact.at(x);
    known.set(x, values);
    return values;
  };
  const fundamentals = { ...exact, at };
  const { chargeCost, chargeCostSlope } = payoffs;
  const threshold = (slice: number): number | null => {
    const own = {
      ...payoffs,
      chargeCost: (x: number) => chargeCost(x, slice),
      chargeCostSlope: (x: number) => chargeCostSlope?.(x, slice) ?? 0,
    };
    return solveRule({ fundamentals, payoffs: own }).slices[0].chargeBelow;
  };
  const run = (): number => {
    known.clear();
    return sum(Array.from({ length: slices }, (_, slice) => threshold(slice)));
  };
  return { name: "solveRule on each slice", run };
}

function scenario(options: SwitchingOptions, name = "solveSwitching"): Contender {
  return { name, run: () => solveSwitching(options).value };
}

export const cases: BenchCase[] = [
  ...[100, 1000].map(
    (slices): BenchCase => ({
      title: `${slices} switching slices by continuation`,
      target: { floor: 3, aim: 10 },
      prepare: () => ({ subject: byContinuation(slices), peer: fromCold(slices), agreement: toAMicroMegawatt(slices) }),
    }),
  ),
  { title: "Switching, 100 independent slices", prepare: () => ({ subject: scenario({ coupling: "independent" }) }) },
  { title: "Switching, one tank of 100 slices", prepare: () => ({ subject: scenario({}) }) },
  {
    title: "Switching, one tank of 1000 slices",
    prepare: () => ({ subject: scenario({ slices: 1000 }), peer: scenario({}, "100 slices"), agreement: null }),
  },
  {
    title: "Switching, one tank of 10,000 slices",
    target: { ceiling: 15, aim: 10 },
    prepare: () => ({
      subject: scenario({ slices: 10_000 }),
      peer: scenario({ slices: 1000 }, "1000 slices"),
      agreement: null,
    }),
  },
  {
    title: "Switching, 100 slices learned from a year of hours, without intervals",
    prepare(market) {
      const year = market(365);
      const series = { hours: year.hours, price: year.price, x: excessDemand(year) };
      return {
        subject: { name: "solveSwitching", run: () => solveSwitching({ bootstrap: { replicates: 0 } }, series).value },
      };
    },
  },
];
