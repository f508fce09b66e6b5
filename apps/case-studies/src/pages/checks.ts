import type { Block } from "@penstock/report";
import type { Check } from "../frame/study.js";

/** A study's checks as a table, followed by the reason for each difference. */
export function checksTable(checks: readonly Check[]): Block[] {
  const verdict = ({ agrees, explanation }: Check): string =>
    agrees ? "agrees" : explanation ? "differs; see below" : "FAILED";
  const explained = checks.filter((check) => check.explanation);
  return [
    {
      kind: "table",
      columns: ["Figure", "Source", "Published", "Reference or limit", "Computed", "Verdict"].map((label) => ({
        label,
      })),
      rows: checks.map((check) => [
        check.label,
        check.source,
        check.published,
        check.reference,
        check.computed,
        verdict(check),
      ]),
    },
    ...[...new Set(explained.map((check) => check.explanation))].map((explanation): Block => {
      const labels = explained.filter((check) => check.explanation === explanation).map((check) => check.label);
      return { kind: "text", text: `${labels.join("; ")}: ${explanation}` };
    }),
  ];
}
