import { answerByModel } from "./frame/answer-by-model.js";
import { checkRequest } from "./frame/check-request.js";
import type { ModelQuestion } from "./frame/definition.js";
import type { Host } from "./frame/host.js";
import { type Answer, answerOf } from "./frame/output/answer.js";
import type { QuestionRequest } from "./frame/request.js";
import { type PointTask, type SweepSetting, solvePoint } from "./frame/sweep/solve-point.js";
import { findQuestion } from "./questions.js";

/**
 * Answers one of `questions` as the command of that name does, and returns all that the command would print and write.
 *
 * @example
 * const answer = await answerQuestion("schedule", { scenario: { energyMWh: 4 }, data: [{ name: "prices.csv", bytes }] });
 */
export async function answerQuestion(name: string, request: QuestionRequest = {}, host: Host = {}): Promise<Answer> {
  host.signal?.throwIfAborted();
  const question = findQuestion(name);
  const asked = await checkRequest(question, request, host);
  return answerOf(
    question.sweeps
      ? await answerByModel((await question.load()).model, asked)
      : await (await question.load()).answer(asked),
  );
}

/** What each of a host's `Workers` does with a task. Its arguments and its result survive `structuredClone`. */
export async function solveSweepPoint(shared: unknown, task: unknown): Promise<unknown> {
  const setting = shared as SweepSetting;
  const { model } = await (findQuestion(setting.question) as ModelQuestion).load();
  return solvePoint(model, setting, task as PointTask, {});
}
