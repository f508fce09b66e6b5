// Times such as 12:00+01:00 name no zone, so a policy fitted on a winter's data has a clock that never changes.
import { localClock } from "@penstock/market-data";
import { modulo } from "@penstock/numerics";
import { LearningPolicy } from "../adaptive/adaptive-policy.js";
import { clockPolicy } from "../baselines/clock-policy.js";
import { thresholdsPolicy } from "../baselines/thresholds-policy.js";
import { MINUTES_PER_DAY } from "../policy/market-series.js";
import type { FittedPolicy } from "./policy-json.js";

export function isFixedOffset(zone: string): boolean {
  return /^(Etc\/)?(UTC|GMT)?([+-][\d:]+)?$/i.test(zone);
}

/** A policy on a fixed offset, moved to a place's clock. Any other stays, since a zone also says how files are read. */
export function policyInZone(policy: FittedPolicy, zone: string | undefined): FittedPolicy {
  if (zone === undefined || isFixedOffset(zone) || !isFixedOffset(policy.zone)) return policy;
  const shift = smallestShift(policy.zone, zone);
  if (policy instanceof LearningPolicy)
    return new LearningPolicy(policy.battery, policy.record.copy(zone), policy.slotMinutes);
  if (policy.kind === "thresholds") return thresholdsPolicy(policy.battery, zone, policy);
  if (policy.kind !== "clock") return policy;
  const { targetsMWh } = policy;
  const slots = Math.round((shift * targetsMWh.length) / MINUTES_PER_DAY);
  return clockPolicy(
    policy.battery,
    zone,
    targetsMWh.map((_, slot) => targetsMWh[modulo(slot - slots, targetsMWh.length)]),
  );
}

/** The minutes by which one clock is ahead of another, in the season in which they are closest. */
function smallestShift(from: string, to: string): number {
  const seasons = [Date.UTC(2025, 0, 15), Date.UTC(2025, 6, 15)];
  const [before, after] = [localClock(seasons, from), localClock(seasons, to)];
  const [winter, summer] = seasons.map(
    (_, i) => MINUTES_PER_DAY * (after.day[i] - before.day[i]) + after.minuteOfDay[i] - before.minuteOfDay[i],
  );
  return Math.abs(winter) <= Math.abs(summer) ? winter : summer;
}
