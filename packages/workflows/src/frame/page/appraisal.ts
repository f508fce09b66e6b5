import type { AppraisalResult } from "@penstock/arbitrage";
import type { Market } from "@penstock/market-data";
import { moneyText } from "./market.js";
import { percent } from "./numbers.js";
import type { Headline, Presentation } from "./presentation.js";

/** Adds an investment appraisal: its figures, the JSON field `finance`, and a section that says what it rests on. */
export function withAppraisal(
  presentation: Presentation,
  appraisal: AppraisalResult,
  market: Pick<Market, "currency">,
): Presentation {
  const { warnings, ...finance } = appraisal;
  const { basis, internalRateOfReturn: rate } = finance;
  const figures: Headline[] = [
    {
      label: "Net present value",
      value: finance.netPresentValue,
      unit: market.currency,
      digits: 0,
      best: "highest",
      note: `on the profit of ${basis}`,
    },
    { label: "Internal rate of return", value: percent(rate), unit: "%", digits: 1 },
    { label: "Payback", value: finance.paybackYears, unit: "years", digits: 1 },
  ];
  const [profit, cash, capital] = [finance.annualProfit, finance.annualCashFlow, finance.capitalCost].map((sum) =>
    moneyText(sum, market),
  );
  const text = `The appraisal uses the profit of ${basis}, ${profit} a year, and supposes that every year of the store's life earns the same. That leaves ${cash} a year after running costs, against a capital cost of ${capital}. Figures are before tax, and payback is not discounted.`;
  return {
    ...presentation,
    lead: `${presentation.lead} The appraisal uses the profit of ${basis}.`,
    figures: [...presentation.figures, ...figures],
    fields: { finance, ...presentation.fields },
    warnings: [...(presentation.warnings ?? []), ...warnings],
    sections: () => [...presentation.sections(), { heading: "As an investment", blocks: [{ kind: "text", text }] }],
  };
}
