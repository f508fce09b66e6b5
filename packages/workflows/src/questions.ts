import { InputError, suggestName } from "@penstock/numerics";
import type { QuestionDefinition } from "./frame/definition.js";
import type { Question } from "./frame/question.js";
import * as listed from "./question-list.js";

export const definitions: readonly QuestionDefinition[] = Object.values(listed).sort((a, b) => a.place - b.place);

/** Every question, with all that a command line or a form needs in order to ask it. */
export const questions: readonly Question[] = definitions;

export function findQuestion(name: string): QuestionDefinition {
  const question = definitions.find((candidate) => candidate.name === name);
  if (question) return question;
  const known = definitions.map((candidate) => candidate.name);
  throw new InputError(`There is no question "${name}". ${suggestName(String(name), known)}`);
}
