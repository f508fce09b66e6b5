import {
  discountToLevel,
  type EstimateFundamentalsOptions,
  estimateFundamentals,
  simulateDiffusion,
} from "@penstock/diffusion-fundamentals";
import type { BenchCase, Contender } from "../case.js";

function learning(estimator: EstimateFundamentalsOptions["estimator"], years: number): Contender {
  const series = simulateDiffusion({ process: { kind: "ou" }, stepCount: 8760 * years });
  const run = (): number =>
    discountToLevel(estimateFundamentals({ estimator, discountPerHour: 1 / 2400 }, series), 5000, 15_000);
  return { name: `${years} years`, run };
}

export const cases: BenchCase[] = (["local-drift", "hitting-times"] as const).map((estimator) => ({
  title: `Diffusion learned by ${estimator}, at ten times the size`,
  target: { ceiling: 15 },
  // Both learn the same process, so they differ only by the sampling noise of the shorter series.
  prepare: () => ({ subject: learning(estimator, 100), peer: learning(estimator, 10), agreement: 0.1 }),
}));
