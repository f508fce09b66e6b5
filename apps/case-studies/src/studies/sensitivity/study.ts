import { formatNumber } from "@penstock/report";
import {
  controlSurface,
  type FactorModel,
  marchThresholds,
  type ThresholdColumns,
  thresholdSlopes,
  traceThresholds,
} from "@penstock/sensitivity";
import { solveSwitching, switchingProblem } from "@penstock/switching-control";
import { columnsOf, THRESHOLDS } from "@penstock/workflows/internal";
import { againstLimit, againstPaper, againstReference, type Check, type StudyResult } from "../study.js";
import { PAPER } from "../switching/page.js";
import { sensitivitySections } from "./page.js";

const PUBLISHED_ERRORS = { chargeBelow: 69.76, dischargeAbove: 86.56 };

const shift = (x: number, celsius: number): number => x + (20 - celsius) ** 2 * (55 + (x + 40000) / 1500);

function paperModel(): FactorModel {
  return {
    fundamentals: switchingProblem({}).fundamentals,
    payoffs({ celsius }) {
      const price = (x: number): number => 20 + 0.001 * shift(x, celsius);
      return { chargeCost: price, dischargeIncome: (x) => 0.9 * price(x) };
    },
    separable: { level: { charge: (share) => 1 + 2 * share } },
  };
}

/** The largest distance between two columns of thresholds, over the length of the second. */
function largestGap(found: readonly (number | null)[], exact: readonly (number | null)[]): number {
  return Math.max(...exact.map((x, i) => Math.abs((found[i] ?? Infinity) - (x ?? -Infinity))));
}

function continuationCheck(traced: ThresholdColumns, celsius: number): Check {
  const exact = columnsOf(solveSwitching({ coupling: "independent", temperature: { celsius } }).slices);
  return againstLimit({
    label: `At ${celsius} °C, continuation is at most this many MW from the optimum of any slice`,
    source: "Policy iteration on each slice",
    computed: Math.max(...THRESHOLDS.map(({ key }) => largestGap(traced[key], exact[key]))),
    atMost: 1e-6,
  });
}

function slopeChecks(model: FactorModel): Check[] {
  const step = 1e-5;
  const { slopes } = thresholdSlopes({ ...model, at: { celsius: 20, level: 0 } });
  const near = traceThresholds({ ...model, at: { celsius: 20 }, along: "level", values: [-step, step] });
  return THRESHOLDS.map(({ key, label }) =>
    againstReference({
      label: `${label}: slope with the level at 0 by (13)–(14), in MW for the whole store`,
      source: "Central differences of two solves",
      computed: slopes.level[key] ?? Infinity,
      reference: ((near[key][1] ?? 0) - (near[key][0] ?? 0)) / (2 * step),
      tolerance: 0.1,
    }),
  );
}

export function run(): StudyResult {
  const model = paperModel();
  const levels = Array.from({ length: 100 }, (_, i) => i / 100);
  const path = { ...model, at: { celsius: 20 }, along: "level", values: levels };
  const traced = traceThresholds(path);
  const marched = marchThresholds(path);
  const surface = controlSurface({
    ...model,
    over: { celsius: Array.from({ length: 16 }, (_, i) => 5 + i), level: levels },
  });
  const [chargeBelow, dischargeAbove] = THRESHOLDS.map(({ key }) =>
    surface[key].map((x, row) => (x === null ? null : shift(x, surface.factors.celsius[row]))),
  );
  const shifted = { chargeBelow, dischargeAbove };
  const errors = THRESHOLDS.map(({ key, label }) =>
    againstPaper({
      label: `${label}: largest error of marching, in MW (within 2%)`,
      source: `${PAPER}, section 5.1`,
      published: PUBLISHED_ERRORS[key],
      computed: largestGap(marched[key], traced[key]),
      tolerance: 0.02 * PUBLISHED_ERRORS[key],
    }),
  );
  const mild = continuationCheck(traced, 20);
  const rises = THRESHOLDS.map(({ key, label }) =>
    againstLimit({
      label: `${label}: the first slice's rise in shifted demand from 20 °C to 5 °C, in MW, is at least`,
      source: `${PAPER}, section 5.2`,
      computed: (shifted[key][0] ?? -Infinity) - (traced[key][0] ?? Infinity),
      atLeast: 0,
    }),
  );
  const marchingError = Math.max(...errors.map(({ computed }) => computed));
  return {
    title: "How the thresholds move",
    lead: `Across 100 storage levels, the paper's marching scheme strays up to ${formatNumber(marchingError, 0)} MW from the optimal thresholds. Continuation stays within about ${mild.computed.toExponential(0)} MW, and solves only ${traced.directSolves} of the levels from cold.`,
    figures: [
      { label: "Largest error of marching", value: marchingError, unit: "MW", digits: 2 },
      { label: "Points on the control surface", value: chargeBelow.length },
      { label: "Solved from cold", value: surface.directSolves },
    ],
    checks: [...errors, ...slopeChecks(model), mild, continuationCheck(surface, 5), ...rises],
    sections: () => sensitivitySections({ levels, traced, marched, surface, shifted }),
  };
}
