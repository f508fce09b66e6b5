import { type CsvColumn, type ReportDocument, renderCsvChunks, renderHtml } from "@penstock/report";
import type { Headline, Presentation } from "../page/presentation.js";
import { jsonChunks, resultOf } from "./json.js";

/** A text that is made piece by piece as it is read, and may be read again. `[...chunks].join("")` is the whole. */
export type Chunks = Iterable<string>;

/** All that a question has to say. The fields are ready at once; each method does its work when it is called. */
export interface Answer {
  readonly title: string;
  /** The answer, in a sentence or two. */
  readonly lead: string;
  readonly figures: readonly Headline[];
  readonly warnings: readonly string[];
  /** What the command prints under the figures, for a fixed-width font. */
  readonly lines: readonly string[];
  /** The scenario that was solved, with its defaults, as the result records it. */
  readonly scenario?: Readonly<Record<string, unknown>>;
  /** The JSON result as plain data. For millions of steps, prefer `json`. */
  result(): Record<string, unknown>;
  /** What `--json` prints. */
  json(): Chunks;
  /** The report, for `renderHtml`. */
  document(): ReportDocument;
  /** The output folder, by name: report.html, result.json and the tables. */
  files(): Promise<Record<string, Chunks>>;
}

export function answerOf(presentation: Presentation): Answer {
  const { title, lead, figures, warnings = [], lines = [] } = presentation;
  const json = (): Chunks => jsonChunks(resultOf(presentation));
  const document = (): ReportDocument => ({
    title,
    lead,
    figures,
    notices: warnings,
    sections: presentation.sections(),
  });
  return {
    title,
    lead,
    figures,
    warnings,
    lines,
    scenario: (presentation.fields as Pick<Answer, "scenario">).scenario,
    result: () => JSON.parse([...json()].join("")),
    json,
    document,
    async files() {
      const { steps } = presentation.fields as { steps?: Record<string, CsvColumn> };
      const files = {
        "report.html": await renderHtml(document(), { interactive: true }),
        "result.json": json(),
        ...(steps && { "steps.csv": renderCsvChunks(steps) }),
        ...presentation.files?.(),
      };
      return Object.fromEntries(
        Object.entries(files).map(([name, text]) => [name, typeof text === "string" ? [text] : text]),
      );
    },
  };
}
