import type { LifetimeAppraisal } from "@penstock/arbitrage";
import type { Market } from "@penstock/market-data";
import { renderCsv } from "@penstock/report";
import { moneyText } from "../page/market.js";
import { percent } from "../page/numbers.js";
import type { Headline, Presentation } from "../page/presentation.js";
import { ageingSection } from "./ageing-section.js";
import { investmentSection } from "./investment-section.js";
import { spreadSections } from "./spread-section.js";
import type { AppraisedStore } from "./store.js";

/** Adds an appraisal: its figures, the JSON field `finance`, its sections and cash-flows.csv. */
export function withAppraisal(
  presentation: Presentation,
  appraisal: LifetimeAppraisal,
  { finance, ageing }: AppraisedStore,
  market: Pick<Market, "currency">,
): Presentation {
  const { warnings, ...fields } = appraisal;
  const { basis, cashFlows } = appraisal;
  const { currency: unit } = market;
  const value: Headline = {
    label: "Net present value",
    value: appraisal.netPresentValue,
    unit,
    digits: 0,
    best: "highest",
    note: `on the profit of ${basis}`,
  };
  const returns: Headline[] = [
    { label: "Internal rate of return", value: percent(appraisal.internalRateOfReturn), unit: "%", digits: 1 },
    { label: "Payback", value: appraisal.paybackYears, unit: "years", digits: 1 },
    { label: "Discounted payback", value: appraisal.discountedPaybackYears, unit: "years", digits: 1 },
    {
      label: "Levelised cost of storage",
      value: appraisal.levelisedCostPerMWh,
      unit: `${unit ?? "money"}/MWh`,
      digits: 2,
    },
  ];
  if (appraisal.spread)
    returns.push({ label: "Net present value at p90", value: appraisal.netPresentValueAtP90, unit, digits: 0 });
  // A store that ages is judged over its life: the period's profit is always highest with no cost of wear.
  const figures: Headline[] = ageing
    ? [
        value,
        { label: "Life", value: cashFlows.length, unit: "years", digits: 0 },
        {
          label: "First year's profit",
          value: appraisal.annualProfit,
          unit,
          digits: 0,
          note: "before the cost of wear",
        },
        { label: "First year's cycles", value: cashFlows[0].cycles, digits: 0 },
        ...returns,
        ...presentation.figures.map(({ best: _, ...figure }) => figure),
      ]
    : [...presentation.figures, value, ...returns];
  return {
    ...presentation,
    lead: `${presentation.lead} The appraisal uses the profit of ${basis}, and gives a net present value of ${moneyText(appraisal.netPresentValue, market)}.${appraisal.interpolated ? ` Its years are scaled from ${appraisal.solvedHealths.length} solved sizes of the fading store.` : ""}`,
    figures,
    fields: { finance: fields, ...presentation.fields },
    warnings: [...(presentation.warnings ?? []), ...warnings],
    sections: () => [
      ...presentation.sections(),
      investmentSection(appraisal, { finance, ageing }, market),
      ageingSection(appraisal, { finance, ageing }),
      ...spreadSections(appraisal, market),
    ],
    files: () => ({ ...presentation.files?.(), "cash-flows.csv": cashFlowsCsv(appraisal) }),
  };
}

/** Year 0 holds the capital cost, so that a spreadsheet's IRR of the last column is the rate of return. */
function cashFlowsCsv({ cashFlows, capitalCost }: LifetimeAppraisal): string {
  const column = (key: keyof (typeof cashFlows)[number], digits: number, atStart: number | null = null) => [
    atStart,
    ...cashFlows.map((year) => +year[key].toFixed(digits)),
  ];
  return renderCsv({
    year: column("year", 0, 0),
    health: column("health", 6),
    cycles: column("cycles", 2),
    deliveredMWh: column("deliveredMWh", 6),
    capitalCost: [capitalCost, ...cashFlows.map(() => 0)],
    profit: column("profit", 2, 0),
    yearlyCost: column("yearlyCost", 2, 0),
    renewalCost: column("renewalCost", 2, 0),
    salvageValue: column("salvageValue", 2, 0),
    cashFlow: column("cashFlow", 2, -capitalCost),
  });
}
