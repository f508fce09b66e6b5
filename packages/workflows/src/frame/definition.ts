// What a question's folder gives the frame. Its job is loaded only when the question is asked.
import type { Asked } from "./asked.js";
import type { Model } from "./model.js";
import type { Presentation } from "./page/presentation.js";
import type { Question } from "./question.js";
import type { KindDefinition } from "./scenario/kind.js";

interface Defined extends Question {
  /** Its place in `--help` and in the workbench, from 1. */
  readonly place: number;
  readonly kinds: readonly KindDefinition[];
}

/** A question that solves a scenario. The frame reads the scenario and DATA, and sweeps. */
export interface ModelQuestion extends Defined {
  readonly sweeps: true;
  load(): Promise<{ model: Model }>;
}

/** A question that takes its own course. */
export interface OtherQuestion extends Defined {
  readonly sweeps: false;
  load(): Promise<{ answer(asked: Asked): Promise<Presentation> }>;
}

export type QuestionDefinition = ModelQuestion | OtherQuestion;

/** The DATA of most questions. Each adds the series that it reads. */
export const MARKET_FILES = {
  form: "market",
  description: "market files or folders; without them, built-in data that is labelled synthetic",
} as const;
