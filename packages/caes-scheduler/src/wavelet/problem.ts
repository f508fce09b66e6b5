import * as z from "zod";
import { type WaveletOptions, waveletSchema } from "./settings.js";

/** A quantity that carries over from one step to the next, such as a store's level. The paper's x. */
export interface ProblemState {
  readonly min: number;
  readonly max: number;
  readonly start: number;
}

/** One allowed setting of the paper's binaries y, with the range (1d) of each continuous input d in that setting. */
export interface ProblemMode {
  readonly min: readonly number[];
  readonly max: readonly number[];
  /** Paid in each step that enters this mode from another. */
  readonly startCost?: number;
}

/** A step and what is done in it. The inputs are within the mode's range, and the states within theirs. */
export interface ProblemStep {
  /** The step's index. */
  readonly t: number;
  readonly hours: number;
  readonly price: number;
  /** An index into the problem's modes. */
  readonly mode: number;
  readonly inputs: readonly number[];
  /** The states at the start of the step. */
  readonly states: readonly number[];
}

/** What a step costs and leads to. Every number must be finite, also where a limit is broken. */
export interface ProblemStepOutcome {
  /** The paper's φ. A profit is a negative cost. */
  readonly cost: number;
  /** The states at the end of the step. */
  readonly next: readonly number[];
  /** The paper's g: each must be 0 or more. Their number may depend on the mode and the step, and on nothing else. */
  readonly limits?: readonly number[];
}

/** Problem (1a)–(1e) of Schäfer et al.: choose a mode and inputs for every step, at the least total cost. */
export interface SchedulingProblem {
  readonly states: readonly ProblemState[];
  /** Exactly one holds in each step. The first holds before the first step, and the search starts from it. */
  readonly modes: readonly ProblemMode[];
  /** The model of one step. It should be continuous in the inputs and states, and must not keep or change them. */
  readonly step: (step: ProblemStep) => ProblemStepOutcome;
  /** The paper's h: each must be 0 for the states after the last step. Without it the end is free. */
  readonly targets?: (states: readonly number[]) => readonly number[];
  readonly wavelet?: WaveletOptions;
}

const MOST_STATES = 32;
const MOST_MODES = 64;
const MOST_INPUTS = 32;

const callable = <Signature>(): z.ZodType<Signature> =>
  z.custom<Signature>((value) => typeof value === "function", "must be a function");

const state = z
  .strictObject({ min: z.number(), max: z.number(), start: z.number() })
  .refine(({ min, max }) => min < max, { path: ["max"], message: "must be above min" })
  .refine(({ min, max, start }) => min <= start && start <= max, {
    path: ["start"],
    message: "must lie between min and max",
  });

const inputs = z.array(z.number()).min(1).max(MOST_INPUTS);

const mode = z
  .strictObject({ min: inputs, max: inputs, startCost: z.number().min(0).default(0) })
  .refine(({ min, max }) => min.length === max.length && min.every((low, i) => low <= max[i]), {
    path: ["max"],
    message: "must have one entry for each of min, and none below it",
  });

export const problemSchema = z.strictObject({
  states: z.array(state).max(MOST_STATES),
  modes: z
    .array(mode)
    .min(1)
    .max(MOST_MODES)
    .refine(
      (modes) => modes.every(({ min }) => min.length === modes[0].min.length),
      "must all have the same number of inputs; give an unused input a min and max of 0",
    ),
  step: callable<SchedulingProblem["step"]>(),
  targets: callable<NonNullable<SchedulingProblem["targets"]>>().optional(),
  wavelet: waveletSchema.prefault({}),
});

/** A problem that has passed its checks. */
export type CheckedProblem = z.output<typeof problemSchema>;
