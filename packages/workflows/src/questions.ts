import { InputError, suggestName } from "@penstock/numerics";
import { advise } from "./advise/question.js";
import { backtest } from "./backtest/question.js";
import { dispatch } from "./dispatch/question.js";
import { economy } from "./economy/question.js";
import type { QuestionDefinition } from "./frame/definition.js";
import type { Question } from "./frame/question.js";
import { inspect } from "./inspect/question.js";
import { prosumer } from "./prosumer/question.js";
import { schedule } from "./schedule/question.js";
import { thresholds } from "./thresholds/question.js";
import { train } from "./train/question.js";

export const definitions: readonly QuestionDefinition[] = [
  schedule,
  backtest,
  advise,
  thresholds,
  dispatch,
  economy,
  prosumer,
  train,
  inspect,
];

/** Every question, with all that a command line or a form needs in order to ask it. */
export const questions: readonly Question[] = definitions;

export function findQuestion(name: string): QuestionDefinition {
  const question = definitions.find((candidate) => candidate.name === name);
  if (question) return question;
  const known = definitions.map((candidate) => candidate.name);
  throw new InputError(`There is no question "${name}". ${suggestName(String(name), known)}`);
}
