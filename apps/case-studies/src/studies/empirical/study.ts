// Learns the switching rule from simulated demand, where the true process is known, so that every estimate can be
// set beside the right answer.
import {
  type DiffusionSeries,
  discountToLevel,
  estimateFundamentals,
  exactFundamentals,
  type Fundamentals,
  fitOrnsteinUhlenbeck,
  simulateDiffusion,
  solveFundamentals,
} from "@penstock/diffusion-fundamentals";
import { type SliceRule, solveRule, solveSwitching } from "@penstock/switching-control";
import { againstLimit, againstPaper, againstReference, type Check, type StudyResult } from "../study.js";
import { type Empirical, empiricalPage, METHODS, type Method, type Trial } from "./page.js";

const SOURCE = "O'Brien and Johnson, section 5.1";
const PROCESS = { kind: "ou", speedPerHour: 0.003, mean: 5000, volatility: 900 } as const;
const DEVIATION = PROCESS.volatility / Math.sqrt(2 * PROCESS.speedPerHour);
const discountPerHour = 1 / 2400;
const payoffs = {
  chargeCost: (x: number): number => 0.001 * x + 20,
  dischargeIncome: (x: number): number => 0.9 * (0.001 * x + 20),
};
const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8];
const SLICES = 20;
/** The skewed process is the exponential of the paper's, with the same median and the same volatility there. */
const SKEW = 0.5;
const FLOOR = PROCESS.mean - DEVIATION / SKEW;

export function run(): StudyResult {
  const exact = exactFundamentals({ process: PROCESS, discountPerHour });
  const series = simulate(10, SEEDS[0]);
  const scenario = {
    discountPerHour,
    slices: SLICES,
    coupling: "independent",
    start: PROCESS.mean,
    price: { kind: "linear" },
  } as const;
  const found: Empirical = {
    median: PROCESS.mean,
    paper: trial("The paper's", 10, exact, simulate),
    short: trial("The paper's", 1, exact, simulate),
    skewed: trial("Skewed", 10, solveSkewed(), simulateSkewed),
    trueSlices: solveSwitching({ ...scenario, process: PROCESS }).slices,
    learned: solveSwitching({ ...scenario, process: { kind: "data" } }, series),
  };
  return { ...empiricalPage(found), checks: checksOf(found, series) };
}

function simulate(years: number, seed: number): DiffusionSeries {
  return simulateDiffusion({ process: PROCESS, stepCount: 8760 * years, seed });
}

function simulateSkewed(years: number, seed: number): DiffusionSeries {
  const { hours, x } = simulate(years, seed);
  return { hours, x: Float64Array.from(x, skew) };
}

function skew(x: number): number {
  return FLOOR + (PROCESS.mean - FLOOR) * Math.exp((SKEW * (x - PROCESS.mean)) / DEVIATION);
}

/** Its drift and volatility follow from Itô's formula. */
function solveSkewed(): Fundamentals {
  return solveFundamentals({
    drift: (x) => PROCESS.speedPerHour * (x - FLOOR) * (SKEW ** 2 - Math.log((x - FLOOR) / (PROCESS.mean - FLOOR))),
    volatility: (x) => (PROCESS.volatility * SKEW * (x - FLOOR)) / DEVIATION,
    discountPerHour,
    domain: [FLOOR, Infinity],
    range: [skew(PROCESS.mean - 3 * DEVIATION), skew(PROCESS.mean + 3 * DEVIATION)],
  });
}

function learn(method: Method, series: DiffusionSeries): Fundamentals {
  if (method !== "fitted-ou") return estimateFundamentals({ estimator: method, discountPerHour }, series);
  return exactFundamentals({ process: fitOrnsteinUhlenbeck({}, series).process, discountPerHour });
}

function trial(process: string, years: number, truth: Fundamentals, draw: typeof simulate): Trial {
  const worthOf = (fundamentals: Fundamentals): number => worth(truth, solveRule({ fundamentals, payoffs }).slices[0]);
  const optimum = worthOf(truth);
  const samples = SEEDS.map((seed) => draw(years, seed));
  const outcome = (method: Method): Trial["methods"][Method] => {
    const learned = samples.map((series) => learn(method, series));
    const shares = learned.map((fundamentals) => (100 * worthOf(fundamentals)) / optimum);
    return {
      example: learned[0],
      mean: shares.reduce((sum, share) => sum + share) / shares.length,
      worst: Math.min(...shares),
    };
  };
  const methods = Object.fromEntries(METHODS.map((method) => [method, outcome(method)])) as Trial["methods"];
  return { process, years, sampleCount: SEEDS.length, truth, methods };
}

/** What an empty slice earns from the median under the true process, as a geometric series of round trips. */
function worth(truth: Fundamentals, { chargeBelow, dischargeAbove }: SliceRule): number {
  if (chargeBelow === null || dischargeAbove === null || chargeBelow <= truth.domain[0]) return 0;
  const up = discountToLevel(truth, chargeBelow, dischargeAbove);
  const down = discountToLevel(truth, dischargeAbove, chargeBelow);
  const trip = up * payoffs.dischargeIncome(dischargeAbove) - payoffs.chargeCost(chargeBelow);
  return (discountToLevel(truth, PROCESS.mean, chargeBelow) * trip) / (1 - up * down);
}

function checksOf({ paper, skewed, learned }: Empirical, series: DiffusionSeries): Check[] {
  const floors = [
    [paper, 98],
    [skewed, 95],
  ] as const;
  const published = [
    ["chargeBelow", "Charge", -6787.1],
    ["dischargeAbove", "Discharge", 8183.25],
  ] as const;
  return [
    ...floors.flatMap(([{ process, methods }, atLeast]) =>
      (["local-drift", "hitting-times"] as const).map((method) =>
        againstLimit({
          label: `${process} process, ${method}: mean share of the optimum in %, at least`,
          source: "The optimal rule of the true process",
          computed: methods[method].mean,
          atLeast,
        }),
      ),
    ),
    ...published.map(([key, verb, figure]) => {
      const [low, high] = learned.intervals?.slices[0][key] ?? [];
      return againstPaper({
        label: `${verb} threshold of the first slice in MW, learned from ten years, to within the width of its interval`,
        source: SOURCE,
        published: figure,
        computed: learned.slices[0][key] ?? Number.NaN,
        tolerance: (high ?? Number.NaN) - (low ?? Number.NaN),
      });
    }),
    againstReference({
      label: "Fitted volatility in MW per √hour, to within 1%",
      source: "The simulated process",
      reference: PROCESS.volatility,
      computed: fitOrnsteinUhlenbeck({}, series).process.volatility,
      tolerance: PROCESS.volatility / 100,
    }),
    againstReference({
      label: "Discount from the median to two deviations above it, by solving the skewed process's equation",
      source: "The closed form of the process that it transforms",
      reference: discountToLevel(paper.truth, PROCESS.mean, PROCESS.mean + 2 * DEVIATION),
      computed: discountToLevel(skewed.truth, PROCESS.mean, skew(PROCESS.mean + 2 * DEVIATION)),
      tolerance: 1e-8,
    }),
  ];
}
