import { renderCsv } from "@penstock/report";
import { alignColumns, type Presentation } from "@penstock/workflows/internal";
import { checksTable } from "./checks-table.js";
import type { StudyOutcome } from "./run-study.js";
import type { Study } from "./study.js";

/** The index of the case studies: a link to each report, and every published figure beside ours. */
export function presentStudies(studies: readonly Study[], outcomes: readonly StudyOutcome[]): Presentation {
  const checks = outcomes.flatMap(({ name, checks }) => checks.map((check) => ({ study: name, ...check })));
  const agreeing = checks.filter((check) => check.agrees).length;
  const explained = checks.filter((check) => !check.agrees && check.explanation).length;
  const failed = outcomes.filter((outcome) => outcome.error);
  const status = ({ error, checks }: StudyOutcome): string =>
    error ? "FAILED" : `${checks.filter((check) => check.agrees).length} of ${checks.length} checks agree`;
  const columns = ["study", "label", "source", "published", "reference", "computed", "agrees", "explanation"] as const;
  return {
    title: "Penstock case studies",
    lead: `${outcomes.length - failed.length} of ${outcomes.length} case studies passed. They run on the papers' parameters and on synthetic data, and check their figures against the papers and against independent methods.`,
    figures: [
      { label: "Checks that agree", value: agreeing },
      { label: "Differences explained", value: explained },
      { label: "Failed studies", value: failed.length },
    ],
    fields: {
      solveMs: outcomes.reduce((sum, { solveMs }) => sum + solveMs, 0),
      studies: outcomes.map(({ files: _, ...outcome }) => outcome),
    },
    warnings: failed.map(({ name, error }) => `The study ${name} failed. ${error?.message}`),
    lines: alignColumns(outcomes.map((outcome) => [outcome.name, status(outcome)])),
    sections: () => [
      {
        heading: "Reports",
        blocks: [
          {
            kind: "table",
            columns: [{ label: "Study" }, { label: "Subject" }, { label: "Outcome" }],
            rows: outcomes.map((outcome, i) => [
              "report.html" in outcome.files
                ? { text: outcome.name, href: `${outcome.name}/report.html` }
                : outcome.name,
              studies[i].summary,
              status(outcome),
            ]),
          },
        ],
      },
      ...outcomes.flatMap(({ finding, checks }, i) =>
        finding === null
          ? []
          : { heading: studies[i].summary, blocks: [{ kind: "text", text: finding } as const, ...checksTable(checks)] },
      ),
    ],
    files: () => ({
      "checks.csv": renderCsv(
        Object.fromEntries(columns.map((key) => [key, checks.map((check) => check[key] ?? null)])),
      ),
      ...Object.fromEntries(
        outcomes.flatMap(({ name, files }) => Object.entries(files).map(([file, text]) => [`${name}/${file}`, text])),
      ),
    }),
  };
}
