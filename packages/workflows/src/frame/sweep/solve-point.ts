import type { Market } from "@penstock/market-data";
import type { RunControl } from "@penstock/numerics";
import { type Failure, failureOf } from "../failure.js";
import { type Job, type Model, runModel } from "../model.js";
import { resultOf } from "../output/json.js";
import type { Headline } from "../page/presentation.js";
import { isGroup } from "../scenario/kind.js";

/** What the points of a sweep share, and is sent to each worker once. */
export interface SweepSetting {
  question: string;
  market: Market | null;
}

/** A job that has a market only if it is not the shared one. */
export type PointTask = Omit<Job, "market"> & Partial<Pick<Job, "market">>;

export type PointOutcome =
  { result: object; figures: readonly Headline[]; warnings: readonly string[] } | { error: Failure };

/** Solves one point. A failure is part of the outcome, so that it loses no other point. */
export async function solvePoint(
  model: Model,
  { market }: SweepSetting,
  task: PointTask,
  control: RunControl,
): Promise<PointOutcome> {
  try {
    const presentation = await runModel(model, { market, ...task, isSwept: true }, control);
    const { figures, warnings = [] } = presentation;
    return { result: withoutSteps(resultOf(presentation)) as object, figures, warnings };
  } catch (error) {
    return { error: failureOf(error) };
  }
}

function withoutSteps(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutSteps);
  if (!isGroup(value)) return value;
  return Object.fromEntries(
    Object.entries(value)
      .filter(([key, inner]) => !(key === "steps" && isGroup(inner)))
      .map(([key, inner]) => [key, withoutSteps(inner)]),
  );
}
