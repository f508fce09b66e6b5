import { localClock } from "@penstock/market-data";
import { InputError, parseOptions } from "@penstock/numerics";
import { type AdaptivePolicy, LearningPolicy } from "../adaptive/adaptive-policy.js";
import { type ClockPolicy, clockPolicy } from "../baselines/clock-policy.js";
import { type ThresholdsPolicy, thresholdsPolicy } from "../baselines/thresholds-policy.js";
import { FORMAT_VERSION, formatVersionFor, savedPolicySchema } from "./policy-format.js";
import { restoreAdaptive, saveAdaptive } from "./saved-adaptive.js";

/** A policy that this package fitted. These can be saved. */
export type FittedPolicy = AdaptivePolicy | ThresholdsPolicy | ClockPolicy;

/** A policy as JSON text. An adaptive policy's text includes the prices and demand that it has learned from. */
export function serializePolicy(policy: FittedPolicy): string {
  const own = ownFields(policy);
  const { kind, battery, zone } = policy;
  const listed = (_: string, value: unknown): unknown => (value instanceof Float64Array ? Array.from(value) : value);
  return `${JSON.stringify({ formatVersion: formatVersionFor(battery), kind, battery, zone, ...own }, listed)}\n`;
}

function ownFields(policy: FittedPolicy): object {
  if (policy instanceof LearningPolicy) return saveAdaptive(policy);
  if (policy?.kind === "clock") return { targetsMWh: policy.targetsMWh };
  if (policy?.kind !== "thresholds") throw new InputError("Only a policy that this package fitted can be saved.");
  const { demandColumns, chargeBelow, dischargeAbove } = policy;
  return { demandColumns, chargeBelow, dischargeAbove };
}

/**
 * The policy that `serializePolicy` saved. It decides exactly as that one would have, now and after further steps.
 *
 * @throws InputError if the text is not a whole policy, or a later release wrote it.
 */
export function parsePolicy(text: string): FittedPolicy {
  const json = readJson(text);
  if (typeof json?.formatVersion === "number" && json.formatVersion > FORMAT_VERSION) {
    throw new InputError(
      `This policy has formatVersion ${json.formatVersion}, and this release reads up to ${FORMAT_VERSION}. Update Penstock.`,
    );
  }
  if (!json?.battery) throw new InputError("This JSON is not a saved policy. A backtest's policy.json is one.");
  try {
    const saved = parseOptions(savedPolicySchema, json);
    // An unknown zone is refused now, and not at the first decision.
    localClock([0], saved.zone);
    if (saved.kind === "adaptive") return restoreAdaptive(saved);
    if (saved.kind === "clock") return clockPolicy(saved.battery, saved.zone, saved.targetsMWh);
    return thresholdsPolicy(saved.battery, saved.zone, saved);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`This policy is damaged; restore it or fit it again.\n${error.message}`);
  }
}

function readJson(text: string): { formatVersion?: unknown; battery?: unknown } | null {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch {
    throw new InputError("A saved policy is JSON text, and this is not, or is cut short. Restore it or fit it again.");
  }
}
