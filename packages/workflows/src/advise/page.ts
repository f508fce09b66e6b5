import { type AssetAdvice, type Bids, type PlannedSteps, serializePolicy } from "@penstock/arbitrage";
import { type Chart, type CsvColumn, formatNumber, renderCsvChunks, type Section } from "@penstock/report";
import { adaptiveFiles, bidSection } from "../backtest/bids.js";
import { knowledgeText } from "../backtest/method.js";
import { clockText, durationText, edgesMs, timeAxis, timeColumns } from "../frame/page/market.js";
import type { Headline, Presentation } from "../frame/page/presentation.js";

export function presentAdvice(advice: AssetAdvice, levelMWh: number, currency: string | null): Presentation {
  const { warnings, startMs, policy, plan, auction, ...fields } = advice;
  const { action, powerMW, price, hours, levelAfterMWh, bids, gridMW } = advice;
  const { zone, battery } = policy;
  const clock = (ms: number): string => clockText(ms, zone);
  const order =
    action === "idle"
      ? "Stay idle"
      : `${action === "charge" ? "Charge" : "Discharge"} at ${formatNumber(Math.abs(powerMW))} MW`;
  const priceUnit = currency ? `${currency}/MWh` : "per MWh";
  const isAlone = plan.hours.length === 1;
  const knew = isAlone && !auction ? knowledgeText(battery) : `Prices are known for the next ${durationText(plan)}.`;
  const section = (heading: string, steps: PlannedSteps, text: string, startMWh: number): Section => {
    const x = edgesMs(steps);
    const chart = (title: string, unit: string, y: Float64Array, step: boolean): Chart => ({
      kind: "chart",
      title,
      x: timeAxis({ zone }),
      y: { label: title, unit },
      marks: [{ kind: "line", step, x, y }],
    });
    const blocks = [
      chart("Price", priceUnit, steps.price, true),
      chart("Power", "MW", steps.powerMW, true),
      chart("Level", "MWh", Float64Array.from([startMWh, ...steps.levelMWh]), false),
    ];
    return { heading, blocks: [{ kind: "text", text }, ...blocks] };
  };
  const bidder = policy.kind === "adaptive" && bids ? policy : undefined;
  const midnightMWh =
    auction && (plan.levelMWh[plan.startMs.findLastIndex((ms) => ms < auction.startMs[0])] ?? levelMWh);
  return {
    title: `What the ${policy.kind} policy would do now`,
    lead: `${order} in the ${formatNumber(60 * hours)} minutes from ${clock(startMs)} (${zone}), says the ${policy.kind} policy. ${knew}`,
    figures: [
      ...(battery.tariff ? [] : [{ label: "Price", value: price, unit: priceUnit, digits: 2 }]),
      ...(bids ? bidFigures(bids, priceUnit) : []),
      { label: "Level before", value: levelMWh, unit: "MWh" },
      { label: "Level after", value: levelAfterMWh, unit: "MWh" },
      ...(gridMW === undefined
        ? []
        : [{ label: gridMW > 0 ? "Export" : "Import", value: Math.abs(gridMW), unit: "MW" }]),
    ],
    fields: {
      policy: policy.kind,
      start: new Date(startMs).toISOString(),
      levelMWh,
      ...fields,
      plan: fieldsOf(plan),
      ...(auction && { auction: fieldsOf(auction) }),
    },
    warnings,
    lines: auction
      ? [
          `The bids for ${clock(auction.startMs[0]).slice(0, 10)} are in bids.csv with --out, and under auction with --json.`,
          "Until midnight, follow today's accepted bids. The plan above does not know them.",
        ]
      : undefined,
    sections: () => [
      ...(isAlone
        ? []
        : [
            section(
              "The plan",
              plan,
              `${knowledgeText(battery)} Positive power is discharge. plan.csv holds these steps.`,
              levelMWh,
            ),
          ]),
      ...(auction
        ? [
            section(
              "Tomorrow's bids",
              auction,
              "The best plan for the expected prices. bids.csv holds it.",
              midnightMWh as number,
            ),
          ]
        : []),
      ...(bidder ? [bidSection(bidder, { currency }, "after this step")] : []),
    ],
    files: () => ({
      ...(bidder ? adaptiveFiles(bidder) : policy.kind === "adaptive" && { "policy.json": serializePolicy(policy) }),
      ...(policy.kind !== "adaptive" && { [`${policy.kind}-policy.json`]: serializePolicy(policy) }),
      "plan.csv": renderCsvChunks(columnsOf(plan)),
      ...(auction && { "bids.csv": renderCsvChunks(columnsOf(auction)) }),
    }),
  };
}

function fieldsOf({ startMs, hours, ...rest }: PlannedSteps): object {
  return { ...timeColumns({ startMs, hours }), ...rest };
}

function columnsOf({ startMs, hours, reserves = [], ...rest }: PlannedSteps): Record<string, CsvColumn> {
  const held = reserves.map(({ name, heldMW }) => [`${name} heldMW`, heldMW]);
  return { ...timeColumns({ startMs, hours }), ...rest, ...Object.fromEntries(held) };
}

function bidFigures({ chargeBelow, dischargeAbove }: Bids, unit: string): Headline[] {
  return [
    { label: "Charge below", value: chargeBelow, unit, digits: 2 },
    { label: "Discharge above", value: dischargeAbove, unit, digits: 2 },
  ];
}
