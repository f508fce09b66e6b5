import type { AdviceResult, Bids, FittedPolicy } from "@penstock/arbitrage";
import { formatNumber } from "@penstock/report";
import { adaptiveFiles, bidSection } from "../backtest/bids.js";
import type { Headline, Presentation } from "../frame/page/presentation.js";

export function presentAdvice(
  advice: AdviceResult,
  policy: FittedPolicy,
  levelMWh: number,
  currency: string | null,
): Presentation {
  const { warnings, startMs, ...fields } = advice;
  const { action, powerMW, price, hours, levelAfterMWh, bids } = advice;
  const { zone } = policy;
  // Swedish writes dates and times as ISO 8601 does.
  const start = new Date(startMs).toLocaleString("sv-SE", { timeZone: zone, dateStyle: "short", timeStyle: "short" });
  const order =
    action === "idle"
      ? "Stay idle"
      : `${action === "charge" ? "Charge" : "Discharge"} at ${formatNumber(Math.abs(powerMW))} MW`;
  const priceUnit = currency ? `${currency}/MWh` : "per MWh";
  return {
    title: `What the ${policy.kind} policy would do now`,
    lead: `${order} in the ${formatNumber(60 * hours)} minutes from ${start} (${zone}), says the ${policy.kind} policy.`,
    figures: [
      { label: "Price", value: price, unit: priceUnit, digits: 2 },
      ...(bids ? bidFigures(bids, priceUnit) : []),
      { label: "Level before", value: levelMWh, unit: "MWh" },
      { label: "Level after", value: levelAfterMWh, unit: "MWh" },
    ],
    fields: { policy: policy.kind, start: new Date(startMs).toISOString(), levelMWh, ...fields },
    warnings,
    sections: () => (policy.kind === "adaptive" ? [bidSection(policy, { currency }, "after this step")] : []),
    files: () => (policy.kind === "adaptive" ? adaptiveFiles(policy) : {}),
  };
}

function bidFigures({ chargeBelow, dischargeAbove }: Bids, unit: string): Headline[] {
  return [
    { label: "Charge below", value: chargeBelow, unit, digits: 2 },
    { label: "Discharge above", value: dischargeAbove, unit, digits: 2 },
  ];
}
