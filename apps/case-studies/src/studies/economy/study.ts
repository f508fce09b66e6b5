import {
  bellmanPolicy,
  type Economy,
  type EconomyOptions,
  type EconomyResult,
  economyProblem,
  economySchema,
  solveBellman,
  solveEconomy,
} from "@penstock/collocation";
import { formatNumber } from "@penstock/report";
import { presentEconomy } from "@penstock/workflows/internal";
import { againstLimit, againstReference, type Check, type StudyResult } from "../study.js";
import { responseSection, type StorageResponse } from "./page.js";

const PAPER_NODES = { storage: 4, weather: 10, quadrature: 20, rule: "legendre" } as const;
const PAPER = "Durmaz, Energy Storage and Renewable Energy: An Economic Approach";
const FINE_NODES = { storage: 24, weather: 40, quadrature: 60 };

export function run(): StudyResult {
  const economy = economySchema.parse({ nodes: PAPER_NODES });
  const result = solveEconomy(economy);
  const page = presentEconomy(result, economy);
  const responses = storageResponses(economy, result.longRun.meanFossil);
  const changes = responses.map(({ feature, points }) => {
    const [first, last] = [points[0], points[points.length - 1]].map(({ result }) => result.longRun.meanStored);
    return `from ${formatNumber(first, 3)} to ${formatNumber(last, 3)} with ${feature}`;
  });
  return {
    title: "The storage economy by collocation",
    lead: `${page.lead} Mean stored energy goes ${new Intl.ListFormat("en-GB").format(changes)}. The calibration is ours.`,
    figures: page.figures,
    warnings: page.warnings,
    sections: () => [...page.sections(), ...responses.map(responseSection)],
    checks: [growthCheck(), iterationCheck(economy), ...nodeChecks(result), ...responses.map(riseCheck)],
  };
}

function storageResponses({ weather, fossil }: Economy, output: number): StorageResponse[] {
  const vary = (values: number[], options: (x: number) => EconomyOptions): StorageResponse["points"] =>
    values.map((x) => ({ x, result: solveEconomy({ ...options(x), nodes: FINE_NODES, simulation: { paths: 400 } }) }));
  const price = fossil.linearCost + fossil.quadraticCost * output;
  /** The marginal cost price + slope·(Q − output) + bend·(Q − output)². */
  const costs = (slope: number, bend: number): EconomyOptions => ({
    fossil: {
      linearCost: price - slope * output + bend * output ** 2,
      quadraticCost: slope - 2 * bend * output,
      cubicCost: bend,
    },
  });
  const mean = weather.alpha / (weather.alpha + weather.beta);
  return [
    {
      feature: "prudence",
      source: PAPER,
      measure: "Relative prudence",
      setting: "Relative prudence is risk aversion plus 1, so the two rise together.",
      points: vary([1.5, 2, 3, 5, 9], (prudence) => ({ riskAversion: prudence - 1 })),
    },
    {
      feature: "the convexity of fossil cost",
      source: "A steeper marginal cost pays more for smoothing",
      measure: "Slope of marginal cost",
      setting: "Marginal cost pivots about the mean fossil output. A slope of 0 is a linear cost.",
      points: vary([0, 0.5, 1, 2, 3], (slope) => costs(slope, 0)),
    },
    {
      feature: "the convexity of marginal cost",
      source: PAPER,
      measure: "Cubic cost",
      setting:
        "Marginal cost bends upward, and keeps its level and slope at the mean fossil output. All points share the same weather, so their differences are surer than the band suggests.",
      points: vary([0, 0.6, 1.2, 1.8, 2.4], (bend) => costs(fossil.quadraticCost, bend)),
    },
    {
      feature: "intermittency",
      source: PAPER,
      measure: "Standard deviation of the weather",
      setting: `The mean weather stays at ${mean}.`,
      points: vary([0.05, 0.1, 0.2, 0.3, 0.4], (deviation) => {
        const shapes = (mean * (1 - mean)) / deviation ** 2 - 1;
        return { weather: { alpha: mean * shapes, beta: (1 - mean) * shapes } };
      }),
    },
  ];
}

function riseCheck({ feature, source, points }: StorageResponse): Check {
  const stored = points.map(({ result }) => result.longRun.meanStored);
  return againstLimit({
    label: `Steps in ${feature} that raise mean stored energy, at least`,
    source,
    computed: stored.filter((level, i) => i > 0 && level > stored[i - 1]).length,
    atLeast: points.length - 1,
  });
}

/** With log utility, output k^α and no capital left over, the best policy saves a share αδ of output. */
function growthCheck(): Check {
  const [capitalShare, discountFactor, capital] = [0.3, 0.95, 0.2];
  const growth = {
    states: [{ low: 0.1, high: 0.3, nodes: 14 }],
    discountFactor,
    controlBounds: () => [[0.1, 0.3] as const],
    reward: (state: readonly number[], saved: readonly number[]) => Math.log(state[0] ** capitalShare - saved[0]),
    transition: (_: readonly number[], saved: readonly number[]) => saved,
  };
  return againstReference({
    label: "Saving in a growth model, by the same solver",
    source: "The closed form under log utility",
    computed: bellmanPolicy(growth, solveBellman(growth))([capital]).control[0],
    reference: capitalShare * discountFactor * capital ** capitalShare,
    tolerance: 1e-6,
  });
}

function iterationCheck(economy: Economy): Check {
  const [newton, iterated] = (["newton", "function-iteration"] as const).map(
    (method) => solveBellman(economyProblem(economy), { method }).expectedValue.coefficients[0],
  );
  return againstReference({
    label: "First coefficient of the expected value, by Newton's method",
    source: "Function iteration",
    computed: newton,
    reference: iterated,
    tolerance: 2 * economy.tolerance,
  });
}

function nodeChecks({ points, welfare, eulerError }: EconomyResult): Check[] {
  const fine = solveEconomy({ nodes: FINE_NODES });
  const source = "The same economy on 24 × 40 nodes with 60 Gauss–Jacobi points";
  return [
    againstReference({
      label: "Value of an empty store in poor weather, on the paper's nodes",
      source,
      computed: points[0].value,
      reference: fine.points[0].value,
      tolerance: 1e-4,
    }),
    againstReference({
      label: "Gain in utility from storage, on the paper's nodes",
      source,
      computed: welfare.gain,
      reference: fine.welfare.gain,
      tolerance: 1e-4,
    }),
    againstLimit({
      label: "Largest Euler error on the paper's nodes, as a share of consumption, at most",
      source: "The Euler equation, between the nodes",
      computed: eulerError.max,
      atMost: 0.005,
    }),
  ];
}
