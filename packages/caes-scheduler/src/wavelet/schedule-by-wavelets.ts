/**
 * Wavelet grid adaptation (Schäfer et al.) for problem (1a)–(1e): minimise the sum of the steps' costs over a mode and
 * continuous inputs in each step, subject to limits in each step and targets at the end.
 *
 * Steps of similar price share their decision, and the groups are refined where the Haar coefficients of the solution
 * are large. It stops when the objective settles, when no group can be split, or at the time limit.
 */
import {
  ConvergenceError,
  checkpoint,
  checkSeries,
  InfeasibleError,
  InputError,
  type PriceSeries,
  parseOptions,
  type RunControl,
} from "@penstock/numerics";
import { loadHighs } from "@penstock/programme";
import { adaptGrid, type WaveletStop } from "./adapt-grid.js";
import type { WaveletCoefficient } from "./grid/analysis.js";
import { searchLocally } from "./local-search.js";
import { createModel } from "./model.js";
import { isFeasible, type Plan } from "./plan.js";
import { problemSchema, type SchedulingProblem } from "./problem.js";

/** A plan for the user's own problem, step by step. */
export interface ProblemSteps {
  /** An index into the problem's modes. */
  readonly mode: Float64Array;
  /** A column for each input. */
  readonly inputs: Float64Array[];
  /** A column for each state, at the end of the step. */
  readonly states: Float64Array[];
}

/** The best plan that wavelet grid adaptation found. It is feasible, and is not proved to be the optimum. */
export interface WaveletResult {
  readonly cost: number;
  readonly steps: ProblemSteps;
  /** The degrees of freedom of each grid, and the cost reached on it. */
  readonly iterations: { readonly dofs: number; readonly cost: number }[];
  readonly stoppedBy: WaveletStop;
  /** What the final local search saved on the best iteration. */
  readonly localSearchGain: number;
  readonly warnings: string[];
}

/** An iteration in full. */
export interface WaveletIterate {
  readonly dofs: number;
  readonly cost: number;
  readonly steps: ProblemSteps;
  readonly coefficients: readonly WaveletCoefficient[];
}

/** Progress and cancellation, and a way to watch the iterations. */
export interface WaveletControl<Iterate> extends RunControl {
  /** Called after each iteration, with its feasible plan. */
  readonly onIteration?: (iterate: Iterate) => void;
}

/** The most of steps × modes × (inputs + 1) × (states + 1), which sizes the programmes: 20,000 steps of a plant. */
const MOST_SIZE = 240_000;

/** Gains below this share of the cost are not pursued on a grid. Tuned; the paper's solver stops at 1%. */
const GRID_PRECISION = 3e-3;

/**
 * Schedules the user's own process against known prices. This is a heuristic: the plan is feasible, but nothing says
 * how far it is from the best. The same input gives the same plan, unless the time limit is reached.
 *
 * @throws InfeasibleError if it finds no feasible plan, and ConvergenceError if the time runs out before it does.
 */
export async function scheduleByWavelets(
  options: SchedulingProblem,
  prices: PriceSeries,
  control: WaveletControl<WaveletIterate> = {},
): Promise<WaveletResult> {
  const problem = parseOptions(problemSchema, options);
  const { states, modes, wavelet: settings } = problem;
  const stepCount = checkSeries({ hours: prices?.hours, price: prices?.price });
  const mostSteps = Math.floor(MOST_SIZE / (modes.length * (modes[0].min.length + 1) * (states.length + 1)));
  if (stepCount > mostSteps) {
    throw new InputError(
      `Wavelet adaptation takes at most ${mostSteps} steps of this problem, but the prices have ${stepCount}. ` +
        "Schedule a shorter period, or use longer steps.",
    );
  }
  const model = createModel(problem, prices);
  const highs = await loadHighs();

  const startMs = performance.now();
  let done = 0;
  const secondsLeftOf = (share: number) => (): number => {
    checkpoint(control, done);
    return share * settings.timeLimitSeconds - (performance.now() - startMs) / 1000;
  };
  // The local search gains far more in a second than a fine grid does, so most of the time is kept for it.
  const adaptationShare = settings.localSearch ? 1 / 3 : 1;

  const iterations: WaveletResult["iterations"] = [];
  const tools = { highs, model, precision: GRID_PRECISION, secondsLeft: secondsLeftOf(adaptationShare) };
  const { best, stoppedBy } = adaptGrid(tools, prices, settings, ({ dofs, plan, coefficients }) => {
    iterations.push({ dofs, cost: plan.cost });
    done += (adaptationShare - done) / 4;
    control.onIteration?.({ dofs, cost: plan.cost, steps: columns(plan), coefficients });
  });
  const limit = `wavelet.timeLimitSeconds (${settings.timeLimitSeconds})`;
  if (!isFeasible(best)) {
    throw stoppedBy === "time-limit"
      ? new ConvergenceError(`The time ran out before a feasible plan was found. Raise ${limit}.`)
      : new InfeasibleError("No feasible plan was found, even with every step free. Check the limits and the targets.");
  }

  const secondsLeft = secondsLeftOf(1);
  const onProgress = (share: number): void => {
    done = adaptationShare + (1 - adaptationShare) * share;
  };
  const plan = settings.localSearch ? searchLocally({ highs, model, secondsLeft }, best, onProgress) : best;
  const isCutShort = stoppedBy === "time-limit" || (settings.localSearch && secondsLeft() <= 0);
  checkpoint(control, 1);
  return {
    cost: plan.cost,
    steps: columns(plan),
    iterations,
    stoppedBy: isCutShort ? "time-limit" : stoppedBy,
    localSearchGain: best.cost - plan.cost,
    warnings: isCutShort
      ? [`The time limit cut the search short, so this is the best plan so far. Raise ${limit}.`]
      : [],
  };
}

function columns({ decisions, states }: Plan): ProblemSteps {
  return {
    mode: Float64Array.from(decisions, ({ mode }) => mode),
    inputs: decisions[0].inputs.map((_, i) => Float64Array.from(decisions, ({ inputs }) => inputs[i])),
    states: states[0].map((_, i) => Float64Array.from(states.slice(1), (after) => after[i])),
  };
}
