import {
  type BellmanOptions,
  type EconomyOptions,
  economyProblem,
  solveBellman,
  solveEconomy,
} from "@penstock/collocation";
import type { BenchCase, Contender } from "../case.js";

const TOLERANCE = 1e-7;

/** Both methods start from zero, share one maximiser, and stop within the tolerance of the solution. */
function methods(title: string, options: EconomyOptions): BenchCase {
  return {
    title,
    prepare() {
      const problem = economyProblem(options);
      const by = (name: string, method: BellmanOptions): Contender => ({
        name,
        run: () => solveBellman(problem, { ...method, tolerance: TOLERANCE }).expectedValue.coefficients[0],
      });
      return {
        subject: by("Newton", { method: "newton" }),
        peer: by("level-corrected function iteration", { method: "function-iteration", levelCorrected: true }),
        agreement: (newton, iterated) => Math.abs(newton - iterated) <= 2 * TOLERANCE,
      };
    },
  };
}

function whole(name: string, options: EconomyOptions): Contender {
  return { name, run: () => solveEconomy(options).welfare.gain };
}

export const cases: BenchCase[] = [
  methods("Collocation, 4 × 10 nodes", {}),
  methods("Collocation, 24 × 40 nodes", { nodes: { storage: 24, weather: 40, quadrature: 60 } }),
  {
    title: "Storage economy with its paths, 80 × 120 nodes",
    target: { ceiling: 10 },
    prepare: () => ({
      subject: whole("solveEconomy", { nodes: { storage: 80, weather: 120, quadrature: 120 } }),
      peer: whole("24 × 40 nodes", { nodes: { storage: 24, weather: 40, quadrature: 60 } }),
      agreement: 1e-5,
    }),
  },
];
