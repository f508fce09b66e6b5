// How files were understood, as the same tables in the terminal and on the page.
import type { MarketInspection } from "@penstock/market-data";
import { formatNumber } from "@penstock/report";
import type { Presentation } from "../frame/page/presentation.js";
import { alignColumns } from "../frame/page/text.js";

interface Listing {
  heading: string;
  columns: string[];
  rows: (string | number | null)[][];
}

const MOST_TERMINAL_ROWS = 6;
const MOST_NAMES = 12;
const MOST_STEP_LENGTHS = 3;

export function presentInspection(inspection: MarketInspection): Presentation {
  const { start, end, stepCount, zone, warnings, ...rest } = inspection;
  const lengths = rest.stepLengths.map(({ minutes }) => formatNumber(minutes));
  const listings = listingsOf(inspection).filter(({ rows }) => rows.length > 0);
  const used = rest.sources.flatMap(({ series }) =>
    Object.values(series).flatMap(({ column }) => [column, ...column.split(" + ")]),
  );
  const unused = rest.columns.filter((name) => !used.includes(name));
  const others = `Columns not used: ${shortList(unused, MOST_NAMES)}`;
  return {
    title: "How the files were understood",
    lead: `${formatNumber(stepCount)} ${stepCount === 1 ? "step" : "steps"} from ${utcText(start)} to ${utcText(end)} UTC.`,
    figures: [
      { label: "Layout", value: [...new Set(rest.sources.map(({ layout }) => layout))].join(", ") },
      { label: "Market's clock", value: zone },
      { label: "Step", value: shortList(lengths, MOST_STEP_LENGTHS), unit: "min" },
      { label: "Missing values", value: Object.values(rest.series).reduce((sum, { missing }) => sum + missing, 0) },
    ],
    fields: { start, end, stepCount, zone, ...rest },
    warnings,
    lines: [...listings.flatMap(terminalLines), ...(unused.length > 0 ? [others, ""] : [])].slice(0, -1),
    sections: () => [
      ...listings.map(({ heading, columns, rows }) => ({
        heading,
        blocks: [{ kind: "table" as const, columns: columns.map((label) => ({ label })), rows }],
      })),
      ...(unused.length > 0 ? [{ heading: "Other columns", blocks: [{ kind: "text" as const, text: others }] }] : []),
    ],
  };
}

function listingsOf({ series, gaps, clockChanges, sources }: MarketInspection): Listing[] {
  return [
    {
      heading: "Series",
      columns: ["Role", "Column", "Unit", "Mean", "Lowest", "Highest", "Missing"],
      rows: Object.entries(series).map(([role, { column, unit, mean, min, max, missing }]) => [
        role,
        column,
        unit,
        mean,
        min,
        max,
        missing,
      ]),
    },
    {
      heading: "Gaps",
      columns: ["Role", "From (UTC)", "To (UTC)", "Steps"],
      rows: gaps.map(({ role, start, end, stepCount }) => [role, utcText(start), utcText(end), stepCount]),
    },
    {
      heading: "Clock changes",
      columns: ["At (UTC)", "Shift"],
      rows: clockChanges.map(({ at, shiftMinutes }) => [
        utcText(at),
        `${Math.abs(shiftMinutes)} min ${shiftMinutes > 0 ? "forward" : "back"}`,
      ]),
    },
    {
      heading: "Files",
      columns: ["File", "Layout", "Times", "Units as written"],
      rows: sources.map(({ file, layout, zone, series }) => [
        file.replace(/^.*[/\\]/, ""),
        layout,
        zone,
        Object.entries(series)
          .map(([role, { unit }]) => `${role} ${unit}`)
          .join(", "),
      ]),
    },
  ];
}

function terminalLines({ heading, columns, rows }: Listing): string[] {
  const shown = rows
    .slice(0, MOST_TERMINAL_ROWS)
    .map((row) => row.map((cell) => (typeof cell === "number" ? formatNumber(cell) : (cell ?? "-"))));
  const rest = rows.length > shown.length ? ["  …and more, which --json lists"] : [];
  return [heading, ...alignColumns([columns, ...shown]), ...rest, ""];
}

function shortList(items: readonly string[], most: number): string {
  return [...items.slice(0, most), ...(items.length > most ? ["…"] : [])].join(", ");
}

function utcText(instant: string): string {
  return instant.slice(0, 16).replace("T", " ");
}
