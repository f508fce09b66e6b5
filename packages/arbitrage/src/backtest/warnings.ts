import { brokenLimits } from "../trading/broken-limits.js";
import type { StoreAccount } from "./account.js";
import type { Trial } from "./trial.js";

/** The end of the test is worth a warning once the energy that it strands is worth this share of the ceiling. */
const NOTABLE_SHARE = 0.05;

/** A warning if the end of the test, which only perfect foresight sees coming, weighs on a policy's capture. */
export function endRuleWarnings({ problem }: Trial, ceiling: StoreAccount, policy: StoreAccount): string[] {
  if (problem.battery.end !== "free" || ceiling.profit <= 0) return [];
  const strandedMWh = (policy.steps.levelMWh.at(-1) ?? 0) - (ceiling.steps.levelMWh.at(-1) ?? 0);
  const medianPrice = problem.price.toSorted()[problem.price.length >> 1];
  if (strandedMWh <= 0 || strandedMWh * medianPrice < NOTABLE_SHARE * ceiling.profit) return [];
  return [
    `The adaptive policy is not told when the test ends, and still holds ${+strandedMWh.toPrecision(3)} MWh that ` +
      `perfect foresight has sold. To count that energy, set end: {valuePerMWh: ${+medianPrice.toPrecision(2)}}.`,
  ];
}

/** A policy that cannot foresee the site's load can be caught with too little in the store, or too much. */
export function limitWarnings({ problem }: Trial, name: string, { steps }: StoreAccount): string[] {
  return brokenLimits(problem, steps).map(
    (broken) => `The ${name} policy could not keep to ${broken}. Its profit bears no penalty for that.`,
  );
}
