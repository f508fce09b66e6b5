import { isoInstant } from "@penstock/market-data";
import { InputError } from "@penstock/numerics";
import type { LearningPolicy } from "../adaptive/adaptive-policy.js";
import { HOUR_MS, observationAt } from "../policy/market-series.js";
import type { MarketSeries, Observation } from "../policy/policy.js";

/** Shows the policy the steps that are new to it, and returns what is amiss with them. */
export function catchUp(
  policy: LearningPolicy,
  recent: MarketSeries,
  stepAt = (t: number): Observation => observationAt(recent, t),
): string[] {
  const now = observationAt(recent, recent.price.length - 1);
  const { latest, record } = policy;
  if (now.startMs < latest.startMs) {
    throw new InputError(
      `The data's last step starts at ${isoInstant(now.startMs)}, but the policy has already seen the one at ` +
        `${isoInstant(latest.startMs)}. Give it newer data, or use a policy fitted to earlier data.`,
    );
  }
  let next = 0;
  while (recent.startMs[next] <= latest.startMs) next++;
  const warnings: string[] = [];
  if (recent.startMs[next - 1] === latest.startMs && recent.price[next - 1] !== latest.price) {
    const clash = `At ${isoInstant(latest.startMs)} the data's price is ${recent.price[next - 1]}, but the policy saw ${latest.price}. Check that it is the same market.`;
    if (now.startMs === latest.startMs) throw new InputError(clash);
    warnings.push(clash);
  }
  const seenUntilMs = latest.startMs + latest.hours * HOUR_MS;
  if (recent.startMs[next] > seenUntilMs + 1000) {
    const span = `${isoInstant(Math.round(seenUntilMs))} to ${isoInstant(recent.startMs[next])}`;
    warnings.push(`The policy has no prices from ${span}, and takes them to be usual. Give it those steps too.`);
  }
  const missing = record.demandColumns.filter((name) => !recent[name]);
  if (missing.length > 0 && policy.isLive) {
    warnings.push(
      `The policy was fitted with ${missing.join(" and ")}, which the data lacks, so it takes demand to be usual.`,
    );
  }
  for (let t = next; t < recent.price.length; t++) policy.observe(stepAt(t));
  return warnings;
}
