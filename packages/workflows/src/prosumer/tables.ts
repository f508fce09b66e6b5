import type { PlanCosts, ProsumerOptimum, ProsumerResult } from "@penstock/prosumer";
import { type Block, type Cell, formatNumber, type Section, type TableBlock } from "@penstock/report";

const MOST_POINTS_LISTED = 50;

type Plan = Pick<PlanCosts | ProsumerOptimum, "trigger" | "sizes" | "investmentEach" | "operatingCosts" | "totalCost">;

/** The paper's four outputs and the total cost, for each named plan. */
export function plansTable(title: string, caption: string, plans: readonly (readonly [string, Plan])[]): TableBlock {
  const costs = ["Investment each", "Operating cost 1", "Operating cost 2", "Total cost"];
  return {
    kind: "table",
    title,
    caption,
    columns: [
      { label: "Plan" },
      { label: "Trigger", digits: 3 },
      { label: "Size 1", digits: 6 },
      { label: "Size 2", digits: 6 },
      ...costs.map((label) => ({ label, digits: 2 })),
    ],
    rows: plans.map(([name, plan]) => [
      name,
      plan.trigger,
      ...plan.sizes,
      plan.investmentEach,
      ...plan.operatingCosts,
      plan.totalCost,
    ]),
  };
}

export function resultTable({ optimum, investingNow, points, costWithoutInvesting }: ProsumerResult): TableBlock {
  const unlisted = points.length - MOST_POINTS_LISTED;
  const caption = `The investment is as paid on the day; the other costs are discounted to today. Never investing costs ${formatNumber(costWithoutInvesting, 2)}.`;
  return plansTable("Plans", unlisted > 0 ? `${caption} result.json lists ${unlisted} more points.` : caption, [
    [`Optimum: ${optimum.decision}`, optimum],
    ...(optimum.decision === "now" ? [] : [["Investing now", investingNow] as const]),
    ...points.slice(0, MOST_POINTS_LISTED).map((point, i) => [`Evaluated point ${i + 1}`, point] as const),
  ]);
}

export function conditionsSection({ firstOrderSolutions, optimum, constants }: ProsumerResult): Section {
  const labelled = (...labels: string[]): { label: string }[] => labels.map((label) => ({ label }));
  const { K, beta1, beta2, A, B, logA, logB } = constants;
  const orPower = (value: number | null, log: number): Cell => value || `exp(${formatNumber(log)})`;
  const side = (label: string, key: keyof PlanCosts["sideConditions"][number]): Cell[] => [
    label,
    ...optimum.sideConditions.map((conditions) => conditions[key]),
  ];
  const sideTable: Block = {
    kind: "table",
    title: "Side conditions on the day of investing",
    columns: [{ label: "Condition" }, { label: "Prosumer 1", digits: 2 }, { label: "Prosumer 2", digits: 2 }],
    rows: [
      side("Cost per year", "costPerYear"),
      side("Without exchange", "costWithoutExchange"),
      side("Selling all output", "costSellingAll"),
      side("The cost is below the retail price", "belowRetail"),
      side("Exchange pays just when the price is below retail", "exchangeCondition"),
      side("Selling all is no worse just when it is not", "sellingCondition"),
    ],
  };
  return {
    heading: "Conditions and constants",
    blocks: [
      {
        kind: "table",
        title: "First-order solutions",
        caption:
          "Each regime has its own formula. A solution can be the optimum only if it lies in its regime and is not below today's price.",
        columns: labelled(
          "Regime",
          "Trigger",
          "Size 1",
          "Size 2",
          "Cost has a local",
          "In its regime",
          "Above today's price",
        ),
        rows: firstOrderSolutions.map(({ regime, trigger, sizes, extremum, inRegime, aboveStart }) => [
          `${regime} retail`,
          trigger,
          ...sizes,
          extremum,
          inRegime,
          aboveStart,
        ]),
      },
      ...(optimum.decision === "never" ? [] : [sideTable]),
      {
        kind: "table",
        title: "Derived constants",
        columns: labelled("K", "β₁", "β₂", "A", "B"),
        rows: [[K, beta1, beta2, orPower(A, logA), orPower(B, logB)]],
      },
    ],
  };
}
