import type { ProsumerResult, Prosumers } from "@penstock/prosumer";
import { formatNumber } from "@penstock/report";
import { moneyUnit } from "../frame/page/market.js";
import { percentText } from "../frame/page/numbers.js";
import type { Presentation } from "../frame/page/presentation.js";
import { costChart, waitSections } from "./charts.js";
import { factorSections } from "./factors.js";
import { conditionsSection, resultTable } from "./tables.js";

export function presentProsumers(result: ProsumerResult, scenario: Prosumers, currency: string | null): Presentation {
  const { optimum, warnings, ...rest } = result;
  const unit = `${moneyUnit({ currency })}/MWh`;
  const money = { unit: currency, digits: 2 };
  const size = { digits: 4, note: "output ÷ demand" };
  return {
    title: "When two prosumers should invest in PV, and how much",
    lead: `${decisionText(result, scenario)} Sums are per MWh of each one's yearly demand.`,
    figures: [
      { label: "Trigger price", value: optimum.trigger, unit: currency && unit },
      { label: "First plant", value: optimum.sizes[0], ...size },
      { label: "Second plant", value: optimum.sizes[1], ...size },
      {
        label: "Total cost",
        value: optimum.totalCost,
        ...money,
        best: "lowest",
        note: "expected, discounted to today",
      },
      { label: "Value of waiting", value: result.valueOfWaiting, ...money, note: "against now or never" },
      { label: "Gain from exchange", value: result.gainFromExchange, ...money },
    ],
    fields: { optimum, ...rest, calibration: null },
    warnings,
    sections: () => [
      { heading: "The decision", blocks: [costChart(result, scenario, unit), resultTable(result)] },
      ...waitSections(result, scenario),
      ...factorSections(scenario, unit),
      conditionsSection(result),
    ],
  };
}

function decisionText({ optimum, wait, saving, costWithoutInvesting }: ProsumerResult, { price }: Prosumers): string {
  const today = formatNumber(price.start);
  if (optimum.decision === "never") {
    return `Never invest: from today's selling price of ${today}, no plan is expected to save even half a cent of the ${formatNumber(costWithoutInvesting, 2)} that buying from the grid costs.`;
  }
  const plan = `Each pays ${formatNumber(optimum.investmentEach, 2)}, and together they expect to save ${formatNumber(saving, 2)} against never investing.`;
  if (optimum.decision === "now") return `Invest now, at today's selling price of ${today}. ${plan}`;
  const odds = wait.chanceEver < 1 ? `The chance that it ever does is ${percentText(wait.chanceEver)}. ` : "";
  const median = wait.medianYears === null ? "" : `The median wait is ${formatNumber(wait.medianYears)} years. `;
  return `Wait until the selling price rises from ${today} to ${formatNumber(optimum.trigger)}. ${odds}${median}${plan}`;
}
