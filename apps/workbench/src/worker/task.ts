// What passes between the page and its worker.
import { ChoiceError, type OpenChoice } from "@penstock/market-data";
import type { Answer, QuestionRequest } from "@penstock/workflows";
import { failureOf } from "@penstock/workflows/internal";

/** A copy of a user's file. Its id changes whenever its bytes do. */
export interface HeldFile {
  id: number;
  blob: Blob;
}

export interface Task {
  question: string;
  /** It names its files, as a command line does. */
  request: Omit<QuestionRequest, "data"> & { data?: readonly string[] };
  files: ReadonlyMap<string, HeldFile>;
}

export type Summary = Pick<Answer, "title" | "lead" | "figures" | "warnings" | "scenario">;

export interface Problem {
  message: string;
  /** What would settle it, if a file left something open. */
  open?: OpenChoice;
}

export type Attempt<Value> = { value: Value; problem?: undefined } | { value?: undefined; problem: Problem };

export function problemOf(error: unknown): Problem {
  return { message: failureOf(error).message, open: error instanceof ChoiceError ? error.open : undefined };
}

/** The held file that a scenario means. A browser knows no folders, so only the last part of a path counts. */
export function heldAs(files: Task["files"], name: string): HeldFile | undefined {
  return files.get(name) ?? files.get(name.replace(/^.*[/\\]/, ""));
}
