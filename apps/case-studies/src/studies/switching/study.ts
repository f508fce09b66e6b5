import { formatNumber } from "@penstock/report";
import {
  evaluateThresholds,
  type SwitchingResult,
  solveSwitching,
  switchingProblem,
} from "@penstock/switching-control";
import { meritOrder, THRESHOLDS } from "@penstock/workflows/internal";
import { againstLimit, againstPaper, type Check, type StudyResult } from "../study.js";
import { PAPER, switchingSections, type TankComparison } from "./page.js";

const PUBLISHED = [
  { slice: 0, name: "first", chargeBelow: -6787.1, dischargeAbove: 8183.25 },
  { slice: 99, name: "last", chargeBelow: -19826.88, dischargeAbove: 11961.3 },
];

function compare(slices: number): TankComparison & { independent: SwitchingResult; tank: SwitchingResult } {
  const independent = solveSwitching({ slices, coupling: "independent" });
  const tank = solveSwitching({ slices });
  const earned = evaluateThresholds(switchingProblem({ slices }), independent.slices)(5000);
  return { slices, claimed: independent.value, earned, optimum: tank.value, independent, tank };
}

function boundChecks({ slices, claimed, earned, optimum }: TankComparison): Check[] {
  const label = `One tank of ${slices} slices is worth`;
  return [
    againstLimit({
      label: `${label} at least what the paper's thresholds earn in it`,
      source: "The exact value of those thresholds",
      computed: optimum,
      atLeast: earned,
    }),
    againstLimit({
      label: `${label} at most what independent slices are`,
      source: "Equations (5)–(6), which relax the tank's order",
      computed: optimum,
      atMost: claimed,
    }),
  ];
}

export function run(): StudyResult {
  const comparisons = [10, 100].map(compare);
  const { independent, tank, claimed, earned, optimum } = comparisons[1];
  const stepped = solveSwitching({ price: meritOrder });
  const checks = [
    ...PUBLISHED.flatMap((published) =>
      THRESHOLDS.map(({ key, label }) =>
        againstPaper({
          label: `${label}, ${published.name} slice, in MW (within 0.1%)`,
          source: `${PAPER}, section 5.1`,
          published: published[key],
          computed: independent.slices[published.slice][key] ?? Infinity,
          tolerance: 1e-3 * Math.abs(published[key]),
        }),
      ),
    ),
    ...comparisons.flatMap(boundChecks),
    againstLimit({
      label: "No departure from any of these rules gains more than this share of its value",
      source: "The variational inequality",
      computed: Math.max(independent.residual, tank.residual, stepped.residual),
      atMost: 1e-10,
    }),
  ];
  return {
    title: "Optimal switching",
    lead: `The paper's equations value its store at ${formatNumber(claimed, 2)}, but they let slices empty out of turn. In one tank its thresholds earn ${formatNumber(earned, 2)}, and the best rule earns ${formatNumber(optimum, 2)}.`,
    figures: [
      { label: "Independent slices", value: claimed, digits: 2 },
      { label: "Their thresholds in one tank", value: earned, digits: 2 },
      { label: "Best rule for one tank", value: optimum, digits: 2 },
    ],
    checks,
    sections: () => switchingSections(independent, tank, comparisons, stepped),
  };
}
