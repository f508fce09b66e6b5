// What a warranty, a peak charge, reserves and a limited connection add to a schedule's page.
import { earningsByMonth, type MonthlyEarnings, totalEarnings } from "@penstock/arbitrage";
import { formatNumber, renderCsvChunks } from "@penstock/report";
import { moneyText, timeColumns } from "../../frame/page/market.js";
import { percent } from "../../frame/page/numbers.js";
import type { Headline, Presentation } from "../../frame/page/presentation.js";
import { peakSections, warrantySections, worthLines, worthSections } from "./limits.js";
import { marketsCsv, marketsSection } from "./markets.js";
import type { Solved } from "./solved.js";

/** Whether some of the profit comes from anything but trading energy. */
export function hasOtherMarkets({ reserves, peaks }: Solved["plan"]): boolean {
  return reserves !== undefined || peaks !== undefined;
}

export function withCoupling(page: Presentation, solved: Solved): Presentation {
  const { plan, battery, market } = solved;
  let earned: MonthlyEarnings[] | undefined;
  const months = (): MonthlyEarnings[] => (earned ??= earningsByMonth(battery, market, plan));
  const reserveRevenue = plan.reserves ? totalEarnings(months()).reserveRevenue : 0;
  const [profit, ...others] = page.figures;
  const figures: Headline[] = [
    plan.gap === undefined ? profit : { ...profit, note: `${profit.note}; ${proofOf(plan.gap)}` },
    ...(plan.reserves ? [{ label: "From reserves", value: reserveRevenue, unit: market.currency, digits: 2 }] : []),
    ...others,
  ];
  const reserveNote = ` Reserves pay ${moneyText(reserveRevenue, market)}, if every bid is accepted.`;
  return {
    ...page,
    lead: page.lead + (plan.reserves ? reserveNote : ""),
    figures,
    lines: [...(page.lines ?? []), ...worthLines(solved)],
    sections: () => [
      ...(hasOtherMarkets(plan) ? [marketsSection(solved, months())] : []),
      ...peakSections(solved, months),
      ...warrantySections(solved),
      ...page.sections().toSpliced(1, 0, ...worthSections(solved)),
    ],
    files: () => ({
      ...page.files?.(),
      ...(hasOtherMarkets(plan) && { "markets.csv": marketsCsv(solved, months()) }),
      ...(plan.reserves && { "reserves.csv": reservesCsv(solved) }),
    }),
  };
}

/** Rounded up, so that it stays true. */
function proofOf(gap: number): string {
  return `within ${formatNumber(Math.max(Math.ceil(100 * (percent(gap) ?? 0)), 1) / 100)}% of the best`;
}

function reservesCsv({ plan: { reserves = [] }, market }: Solved): Iterable<string> {
  const columns = reserves.flatMap(({ name, steps }) =>
    Object.entries(steps).map(([key, values]) => [`${name} ${key}`, values]),
  );
  return renderCsvChunks({ ...timeColumns(market), ...Object.fromEntries(columns) });
}
