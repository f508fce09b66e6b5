import { certifyPlant, huntorfSizedPlant, type PlantOptions, schedulePlant } from "@penstock/caes-scheduler";
import type { PriceSeries } from "@penstock/numerics";
import { Lattice } from "../../../packages/caes-scheduler/dist/lattice/lattice.js";
// The kernel is no export of its package, but only apart from the rest of the solver can it be timed.
import { createProblem } from "../../../packages/caes-scheduler/dist/lattice/problem.js";
import { Recursion } from "../../../packages/caes-scheduler/dist/lattice/recursion.js";
import { samplePowers } from "../../../packages/caes-scheduler/dist/lattice/sample-powers.js";
import { Windows } from "../../../packages/caes-scheduler/dist/lattice/windows.js";
import type { BenchCase, Contender } from "../case.js";
import { uniformLatticeProfit } from "../peers/uniform-lattice.js";

/** Each puts both of the example plant's flow limits on the lattice, in kg/s. */
const FLOW_STEPS = [1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 30, 40].map((parts) => 2 / parts);

function scheduled(prices: PriceSeries, options: PlantOptions = {}, name = "schedulePlant"): Contender {
  return { name, run: () => schedulePlant(options, prices).profit };
}

/** A backward pass of the example plant, with flows in steps of 0.25 kg/s. The tables are built in the first run. */
function backwardPass(prices: PriceSeries, kernel: "simd" | "scalar"): Contender {
  const problem = createProblem({}, prices, { kernel });
  const lattice = new Lattice(problem, 0.25 * problem.plant.barPerFlowHour, "inward");
  const recursion = new Recursion(lattice, new Windows(lattice), samplePowers);
  const run = (): number => {
    recursion.load(prices.price.length);
    for (let t = prices.price.length - 1; t >= 0; t--) recursion.stepBack(t);
    return recursion.values(0, 0)[0];
  };
  return { name: `${problem.kernel} kernel`, run };
}

/** Beside the coarsest uniform lattice that comes within `shortfall` of the profit of `schedulePlant`. */
function besideUniform(prices: PriceSeries, shortfall: number): ReturnType<BenchCase["prepare"]> {
  const subject = scheduled(prices);
  let flowStep = Math.min(...FLOW_STEPS);
  const setUp = (): void => {
    const wanted = schedulePlant({}, prices).profit * (1 - shortfall);
    flowStep = FLOW_STEPS.find((step) => uniformLatticeProfit(prices.price, step) >= wanted) ?? flowStep;
  };
  const run = (): number => uniformLatticeProfit(prices.price, flowStep);
  return { subject, peer: { name: "uniform scalar lattice", setUp, run }, agreement: 5e-4 };
}

export const cases: BenchCase[] = [
  {
    title: "Lattice kernel",
    target: { floor: 4, aim: 8 },
    prepare: (market) => ({
      subject: backwardPass(market(91), "simd"),
      peer: backwardPass(market(91), "scalar"),
      agreement: 0,
    }),
  },
  {
    title: "Compressed air, a year, at equal accuracy",
    target: { floor: 6, aim: 30 },
    mostMB: 500,
    prepare: (market) => besideUniform(market(365), 2e-5),
  },
  {
    title: "Compressed air, a year, beside a lattice 0.05% worse",
    prepare: (market) => besideUniform(market(365), 5e-4),
  },
  {
    title: "Compressed air, ten years of hours",
    target: { ceiling: 12 },
    prepare: (market) => ({
      subject: scheduled(market(3650)),
      peer: scheduled(market(365), {}, "one year"),
      agreement: null,
    }),
  },
  {
    title: "Compressed air, a year of five-minute steps",
    mostMB: 500,
    prepare: (market) => ({ subject: scheduled(market(365, 5)) }),
  },
  ...[310_000, 1e6].map(
    (volumeM3): BenchCase => ({
      title: `Compressed air with Huntorf's machines and ${volumeM3.toLocaleString("en")} m³, a year of five-minute steps`,
      mostMB: 500,
      prepare: (market) => ({
        subject: scheduled(market(365, 5), { ...huntorfSizedPlant, cavern: { ...huntorfSizedPlant.cavern, volumeM3 } }),
      }),
    }),
  ),
  {
    title: "Compressed air of Huntorf's size, a year of hours",
    mostMB: 500,
    prepare: (market) => ({ subject: scheduled(market(365), huntorfSizedPlant) }),
  },
  {
    title: "Compressed air, a week, certified",
    prepare(market) {
      const prices = market(7);
      return { subject: { name: "certifyPlant", run: () => certifyPlant({}, prices).upperBound } };
    },
  },
];
