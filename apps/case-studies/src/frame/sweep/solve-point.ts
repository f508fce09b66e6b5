import { type Failure, failureOf } from "../failure.js";
import { type Job, type Model, runModel } from "../model.js";
import { resultOf } from "../output/json.js";
import type { Headline } from "../presentation.js";
import { isGroup } from "../scenario/parse-file.js";

/** What all the points of a sweep share. */
export interface SweepSetting extends Omit<Job, "scenario"> {
  command: string;
}

export type PointOutcome =
  { result: object; figures: readonly Headline[]; warnings: readonly string[] } | { error: Failure };

/** Solves one point. A failure is part of the outcome, so that it loses no other point. */
export async function solvePoint(
  model: Model,
  { market, flags }: SweepSetting,
  scenario: unknown,
): Promise<PointOutcome> {
  try {
    const presentation = await runModel(model, { scenario, market, flags }, {});
    const { figures, warnings = [] } = presentation;
    return { result: withoutSteps(resultOf(presentation)), figures, warnings };
  } catch (error) {
    return { error: failureOf(error) };
  }
}

function withoutSteps(fields: object): object {
  const isPlainGroup = (value: unknown): value is object => isGroup(value) && !ArrayBuffer.isView(value);
  return Object.fromEntries(
    Object.entries(fields)
      .filter(([key, value]) => !(key === "steps" && isPlainGroup(value)))
      .map(([key, value]) => [key, isPlainGroup(value) ? withoutSteps(value) : value]),
  );
}
