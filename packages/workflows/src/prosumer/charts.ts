import {
  type ProsumerOptions,
  type ProsumerResult,
  type Prosumers,
  prosumerSchema,
  solveProsumers,
} from "@penstock/prosumer";
import { type Chart, formatNumber, type Mark, type Section } from "@penstock/report";
import { evenly, percentText } from "../frame/page/numbers.js";

/** The scenario solved with some changes, or null if they take it past the schema's limits. */
export function solveWith(scenario: Prosumers, changes: ProsumerOptions): ProsumerResult | null {
  const changed = { ...scenario, evaluateAt: [], withinYears: [], ...changes };
  return prosumerSchema.safeParse(changed).success ? solveProsumers(changed) : null;
}

export function costChart(result: ProsumerResult, scenario: Prosumers, unit: string): Chart {
  const { optimum, constants, costWithoutInvesting } = result;
  const { start } = scenario.price;
  const end = (optimum.trigger ?? start) + 3 / constants.beta1;
  const evaluateAt = evenly(start, end).map((trigger) => ({ trigger }));
  const curve = solveWith(scenario, { evaluateAt })?.points ?? [];
  const isShown = (price: number): boolean => price >= start && price <= end;
  const of = (plans: readonly { trigger: number; totalCost: number }[]): { x: number[]; y: number[] } => ({
    x: plans.map((plan) => plan.trigger),
    y: plans.map((plan) => plan.totalCost),
  });
  const points = result.points.filter((point) => isShown(point.trigger));
  const marks: Mark[] = [
    { kind: "rule", y: costWithoutInvesting, label: "Never investing" },
    { kind: "line", ...of(curve), label: "With the best sizes", color: "blue" },
  ];
  if (isShown(scenario.retailPrice)) marks.push({ kind: "rule", x: scenario.retailPrice, label: "Retail price" });
  if (points.length > 0) marks.push({ kind: "points", ...of(points), label: "Evaluated", color: "orange" });
  if (optimum.decision !== "never") marks.push({ kind: "points", ...of([optimum]), label: "Optimum", color: "green" });
  return {
    kind: "chart",
    title: "Total cost against the trigger price",
    caption: "The left end is today's price, which means investing now.",
    x: { label: "Trigger price", unit },
    y: { label: "Total cost", unit: null },
    marks,
  };
}

export function waitSections({ optimum, wait }: ProsumerResult, scenario: Prosumers): Section[] {
  if (optimum.decision !== "wait") return [];
  const withinYears = evenly(0, Math.min(4 * (wait.medianYears ?? Infinity), 4 / scenario.discountPerYear));
  const curve = solveWith(scenario, { withinYears })?.wait.chanceWithin ?? [];
  const years = (value: number | null): string => (value === null ? "infinite" : `${formatNumber(value)} years`);
  return [
    {
      heading: "The wait",
      blocks: [
        {
          kind: "chart",
          title: "The chance of reaching the trigger",
          caption: `The chance of ever reaching it is ${percentText(wait.chanceEver)}. The median wait is ${years(wait.medianYears)}, and the mean is ${years(wait.meanYears)}.`,
          x: { label: "Within", unit: "years" },
          y: { label: "Chance", unit: "%", domain: [0, 100] },
          marks: [
            { kind: "line", x: curve.map((at) => at.years), y: curve.map((at) => 100 * at.chance), color: "blue" },
          ],
        },
        {
          kind: "table",
          columns: [
            { label: "Within", unit: "years" },
            { label: "Chance", unit: "%", digits: 1 },
          ],
          rows: wait.chanceWithin.map((at) => [at.years, 100 * at.chance]),
        },
      ],
    },
  ];
}
