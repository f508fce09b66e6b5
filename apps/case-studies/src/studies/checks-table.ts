import type { Block } from "@penstock/report";
import type { Check } from "./study.js";

const OTHERS = [
  { key: "published", label: "Published" },
  { key: "reference", label: "Reference or limit" },
] as const;

/** A study's checks as a table, followed by the reason for each difference. */
export function checksTable(checks: readonly Check[]): Block[] {
  const verdict = ({ agrees, explanation }: Check): string =>
    agrees ? "agrees" : explanation ? "differs; see below" : "FAILED";
  const explained = checks.filter((check) => check.explanation);
  const others = OTHERS.filter(({ key }) => checks.some((check) => check[key] !== null));
  const headings = ["Figure", "Source", ...others.map(({ label }) => label), "Computed", "Verdict"];
  return [
    {
      kind: "table",
      columns: headings.map((label) => ({ label })),
      rows: checks.map((check) => [
        check.label,
        check.source,
        ...others.map(({ key }) => check[key]),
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
