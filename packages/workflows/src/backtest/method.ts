import type { AssetBacktest, Battery, ThresholdsPolicy } from "@penstock/arbitrage";
import { describeTrading } from "@penstock/forecast";
import { formatNumber } from "@penstock/report";

/** What a store's policies knew, and when. */
export function knowledgeText({ trading, site, tariff }: Battery): string {
  const isFixed = [tariff?.import, tariff?.export].every(
    (side) => side?.share === 0 || typeof side?.price === "number",
  );
  const prices = isFixed && trading?.timing !== "auction" ? "The tariff is known for ever." : describeTrading(trading);
  const hasMeter = site?.load !== undefined || site?.generation !== undefined;
  return hasMeter ? `${prices} It sees the site's load and generation for the present step only.` : prices;
}

/** A sentence on each policy of a backtest. */
export function policiesText({ policies, fitted }: AssetBacktest, { trading }: Battery): string {
  const forecast = policies.builtInForecast ? "your forecast" : "a forecast from past prices";
  const sentences = [
    "Each policy learns from the data before the test.",
    trading?.timing === "auction"
      ? `Adaptive bids the best plan for ${forecast}, and keeps learning.`
      : trading?.timing === "published" && !policies.selfConsumption
        ? "Adaptive follows the best plan for the published prices and a forecast of the days after them."
        : "Adaptive plans each step against a forecast and its likely errors, and keeps learning.",
    policies.builtInForecast && "Penstock's forecast is the same policy without yours.",
    policies.yesterday && "Yesterday's prices bids as if each day repeated the one before.",
    policies.selfConsumption &&
      "Self-consumption is an inverter's own rule: it stores any surplus and covers any shortfall.",
    fitted.thresholds && `Thresholds ${ruleText(fitted.thresholds)}.`,
    fitted.clock && "Clock repeats the daily pattern that was best in the history.",
  ];
  return sentences.filter(Boolean).join(" ");
}

function ruleText({ chargeBelow, dischargeAbove, demandColumns }: ThresholdsPolicy): string {
  if (chargeBelow === null || dischargeAbove === null) return "found no pair of thresholds that pays";
  const [signal, unit] = demandColumns.length > 0 ? ["excess demand", " MW"] : ["the price", ""];
  return `charges while ${signal} is below ${formatNumber(chargeBelow)}${unit} and discharges above ${formatNumber(dischargeAbove)}${unit}`;
}
