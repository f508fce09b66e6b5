import { answerOf, type Failure } from "@penstock/workflows/internal";
import { explain } from "../failure.js";
import { checksTable } from "./checks-table.js";
import type { Check, Study } from "./study.js";

export interface StudyTask {
  /** The study's place in the list of all studies. */
  index: number;
  render: boolean;
}

export interface StudyOutcome {
  name: string;
  /** The study's answer, in a sentence or two. */
  finding: string | null;
  checks: Check[];
  warnings: readonly string[];
  solveMs: number;
  error: Failure | null;
  /** The report's files, by name. */
  files: Record<string, string[]>;
}

export function failedStudy(name: string, error: unknown): StudyOutcome {
  return { name, finding: null, checks: [], warnings: [], solveMs: 0, error: explain(error), files: {} };
}

/** Runs a study to the end. A failure is part of the outcome, so that it stops no other study. */
export async function runStudy(study: Study, render: boolean): Promise<StudyOutcome> {
  try {
    const { run } = await study.load();
    const started = performance.now();
    const { checks, ...result } = await run();
    const solveMs = performance.now() - started;
    const presentation = {
      ...result,
      fields: { name: study.name, solveMs, checks },
      sections: () => [...result.sections(), { heading: "Checks", blocks: checksTable(checks) }],
    };
    const files = render ? await answerOf(presentation).files() : {};
    const unexplained = checks.filter((check) => !check.agrees && !check.explanation).map((check) => check.label);
    return {
      name: study.name,
      finding: result.lead,
      checks,
      warnings: result.warnings ?? [],
      solveMs,
      error:
        unexplained.length > 0 ? { code: "bug", message: `These checks failed: ${unexplained.join("; ")}.` } : null,
      files: Object.fromEntries(Object.entries(files).map(([name, chunks]) => [name, [...chunks]])),
    };
  } catch (error) {
    return failedStudy(study.name, error);
  }
}
