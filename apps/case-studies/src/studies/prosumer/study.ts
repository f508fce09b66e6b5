import { type PlanCosts, prosumerSchema, simulateProsumers, solveProsumers } from "@penstock/prosumer";
import { formatNumber } from "@penstock/report";
import { evenly, plansTable, presentProsumers } from "@penstock/workflows/internal";
import { againstLimit, againstPaper, againstReference, type Check, type StudyResult } from "../study.js";

const PATHS = 2_000_000;
/** Each published constant, and half a unit of its last digit. */
const CONSTANTS = [
  ["K", "K", 2853.98, 5e-3],
  ["beta1", "β₁", 0.0123214, 5e-8],
  ["beta2", "β₂", -0.0068985, 5e-8],
  ["A", "A", 87.358098, 5e-7],
  ["B", "B", 5377.3164, 5e-5],
] as const;
const FIRST = { size: 0.948976, trigger: 139.987, investment: 1021.53, operating: 1951.837 };
const SECOND = { size: 1.635163, trigger: 259.119, investment: 3258.118, operating: 2247.551 };
const OUTPUTS = { size: "Size", trigger: "Trigger", investment: "Investment each", operating: "Operating cost each" };

type Row = typeof FIRST;

export function run(): StudyResult {
  const scenario = prosumerSchema.parse({
    evaluateAt: [FIRST, SECOND].map(({ size, trigger }) => ({ sizes: [size, size], trigger })),
  });
  const result = solveProsumers(scenario);
  const { optimum, points, constants } = result;
  if (optimum.decision === "never") throw new Error("The published parameters must lead to an investment.");
  const page = presentProsumers(result, scenario, "EUR");
  const { retailPrice, price } = scenario;
  const above = bestFor(retailPrice, SECOND.trigger);
  const [atRetail, atSecond] = [above[0], above[above.length - 1]];
  const excess = formatNumber(points[1].totalCost - optimum.totalCost, 2);
  const why = `The second published row is not an optimum. Its size suits its trigger of ${SECOND.trigger}, but that trigger is not the best: the cost falls steadily as the trigger falls, from ${formatNumber(atSecond.totalCost, 2)} there to ${formatNumber(atRetail.totalCost, 2)} at the retail price of ${retailPrice}, where its regime ends. It costs ${excess} more than the optimum, and ${formatNumber(points[1].totalCost - result.investingNow.totalCost, 2)} more than investing today.`;
  const simulated = simulateProsumers(scenario, { sizes: optimum.sizes, trigger: optimum.trigger, paths: PATHS });
  const table = plansTable(
    "The published rows and ours",
    "The paper prints no total cost, so a printed row's is made from its own figures. A recomputed row evaluates the printed sizes and trigger.",
    [
      ["Our optimum", optimum],
      ["First row, as printed", asPrinted(FIRST, points[0])],
      ["First row, recomputed", points[0]],
      ["Second row, as printed", asPrinted(SECOND, points[1])],
      ["Second row, recomputed", points[1]],
    ],
  );
  return {
    title: page.title,
    lead: `${page.lead} The first published row is this optimum to within 0.05%. The second is not an optimum, and costs ${excess} more.`,
    figures: page.figures,
    sections: () => [{ heading: "Beside the paper", blocks: [table, { kind: "text", text: why }] }, ...page.sections()],
    checks: [
      ...CONSTANTS.map(([key, label, published, tolerance]) =>
        againstPaper({
          label,
          source: "The paper's parameters",
          computed: constants[key] ?? Infinity,
          published,
          tolerance,
        }),
      ),
      ...rowChecks("at the optimum", "first", FIRST, optimum, ["size", "trigger", "investment", "operating"]),
      ...rowChecks("at the second row's trigger", "second", SECOND, atSecond, ["size", "investment", "operating"]),
      againstPaper({
        label: "Best trigger at or above the retail price",
        source: "The paper's second row",
        published: SECOND.trigger,
        computed: cheapest(bestFor(retailPrice, 2 * SECOND.trigger)).trigger,
        tolerance: 1,
        explanation: why,
      }),
      againstLimit({
        label: "Total cost of the optimum, at most",
        source: "The cheapest of 1,001 triggers across both regimes",
        computed: optimum.totalCost,
        atMost: cheapest(bestFor(price.start, 2 * SECOND.trigger)).totalCost,
      }),
      againstReference({
        label: "Total cost of the optimum, to 3 standard errors",
        source: `Monte Carlo on ${formatNumber(PATHS)} paths`,
        computed: optimum.totalCost,
        reference: simulated.totalCost,
        tolerance: 3 * simulated.standardError,
      }),
    ],
  };
}

/** The best sizes and their costs at 1,001 evenly spaced triggers. */
function bestFor(from: number, to: number): PlanCosts[] {
  const evaluateAt = evenly(from, to, 1001).map((trigger) => ({ trigger }));
  return solveProsumers({ evaluateAt }).points;
}

function cheapest(plans: readonly PlanCosts[]): PlanCosts {
  return plans.reduce((best, plan) => (plan.totalCost < best.totalCost ? plan : best));
}

function asPrinted({ investment, operating }: Row, recomputed: PlanCosts): PlanCosts {
  const totalCost = 2 * (operating + recomputed.discount * investment);
  return { ...recomputed, investmentEach: investment, operatingCosts: [operating, operating], totalCost };
}

function rowChecks(where: string, ordinal: string, row: Row, plan: PlanCosts, keys: readonly (keyof Row)[]): Check[] {
  const { sizes, trigger, investmentEach, operatingCosts } = plan;
  const ours: Row = { size: sizes[0], trigger, investment: investmentEach, operating: operatingCosts[0] };
  return keys.map((key) =>
    againstPaper({
      label: `${OUTPUTS[key]} ${where}, to 0.05%`,
      source: `The paper's ${ordinal} row`,
      published: row[key],
      computed: ours[key],
      tolerance: 5e-4 * row[key],
    }),
  );
}
