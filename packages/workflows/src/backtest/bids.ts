// What an operator takes away from an adaptive policy: the policy itself, and its bid table.
import { type AdaptivePolicy, serializePolicy } from "@penstock/arbitrage";
import type { Market } from "@penstock/market-data";
import { type Chart, renderCsv, type Section } from "@penstock/report";
import { moneyUnit } from "../frame/page/market.js";

/** @param when Says which 24 hours these are, such as "after the test". */
export function bidSection(policy: AdaptivePolicy, market: Pick<Market, "currency">, when: string): Section {
  const { hour, fromMWh, toMWh, chargeBelow, dischargeAbove } = policy.bidTable();
  const domain = [Math.min(...chargeBelow), Math.max(...dischargeAbove)] as const;
  const heatMap = (title: string, value: Float64Array): Chart => ({
    kind: "chart",
    title,
    x: { label: "Hour of the day", unit: policy.zone, domain: [0, 24] },
    y: { label: "Level", unit: "MWh" },
    marks: [
      {
        kind: "heatmap",
        x: hour.map((start) => start + 0.5),
        y: fromMWh.map((from, row) => (from + toMWh[row]) / 2),
        value,
        label: "Price",
        unit: `${moneyUnit(market)}/MWh`,
        domain: domain[0] < domain[1] ? domain : undefined,
      },
    ],
  });
  const text = `The adaptive policy's bids for the 24 hours ${when}, if prices follow its forecast. It revises them at every step. bids.csv holds this table, and policy.json the policy, for penstock advise.`;
  return {
    heading: "Bid table",
    blocks: [
      { kind: "text", text },
      heatMap("Charge below this price", chargeBelow),
      heatMap("Discharge above this price", dischargeAbove),
    ],
  };
}

export function adaptiveFiles(policy: AdaptivePolicy): Record<string, string> {
  return {
    "policy.json": serializePolicy(policy),
    ...(policy.isLive && { "bids.csv": renderCsv({ ...policy.bidTable() }) }),
  };
}
