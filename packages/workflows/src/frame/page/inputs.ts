// What a result was made from: on the page, in the JSON and among the warnings.
import type { Market } from "@penstock/market-data";
import type { Block } from "@penstock/report";
import { toYaml } from "../scenario/to-yaml.js";
import { endMs, spanText } from "./market.js";
import type { Presentation } from "./presentation.js";

const MOST_SCENARIO_LINES = 120;
const MOST_FILES_LISTED = 40;
const SYNTHETIC = "The data is synthetic, not a real market's. For figures that you can use, give your own files.";

/** Adds the data's warnings and description, and a last section with the data and the scenario. */
export function withInputs(presentation: Presentation, market: Market | null, scenario?: unknown): Presentation {
  const warnings = [
    ...(market?.synthetic ? [SYNTHETIC] : []),
    ...(market?.warnings ?? []),
    ...(presentation.warnings ?? []),
  ];
  const blocks = (): Block[] => [...(market ? dataBlocks(market) : []), ...(scenario ? [scenarioBlock(scenario)] : [])];
  return {
    ...presentation,
    warnings: [...new Set(warnings)],
    fields: { data: market && dataFields(market), ...presentation.fields },
    sections: () => [...presentation.sections(), { heading: "Inputs used", blocks: blocks() }],
  };
}

/** The time that a market covers, and its money. */
export interface DataSpan extends Pick<Market, "zone" | "currency"> {
  start: string;
  end: string;
  stepCount: number;
}

export function dataSpan(market: Market): DataSpan {
  const { zone, currency, startMs } = market;
  const [start, end] = [startMs[0], endMs(market)].map((ms) => new Date(ms).toISOString());
  return { start, end, stepCount: startMs.length, zone, currency };
}

function dataFields(market: Market): object {
  return { synthetic: market.synthetic, ...dataSpan(market), sources: market.sources };
}

function dataBlocks(market: Market): Block[] {
  const { sources } = market;
  const text = `${market.synthetic ? "Synthetic data" : "Data"}: ${spanText(market)}, on the clock of ${market.zone}.`;
  if (market.synthetic) return [{ kind: "text", text }];
  const unlisted = sources.length - MOST_FILES_LISTED;
  return [
    { kind: "text", text },
    {
      kind: "table",
      caption: unlisted > 0 ? `result.json lists ${unlisted} more.` : undefined,
      columns: [{ label: "File" }, { label: "Layout" }, { label: "Columns" }],
      rows: sources.slice(0, MOST_FILES_LISTED).map(({ file, layout, series, key }) => [
        // A report is passed around, and the folders above a file are nobody else's business.
        file.replace(/^.*[/\\]/, ""),
        layout,
        Object.entries(series)
          .map(([role, { column, unit }]) => `${key ?? role}: ${column} (${unit})`)
          .join("; "),
      ]),
    },
  ];
}

function scenarioBlock(scenario: unknown): Block {
  const lines = toYaml(scenario).trimEnd().split("\n");
  const rest = lines.length > MOST_SCENARIO_LINES ? ["# …and more. result.json holds it whole."] : [];
  return { kind: "code", title: "Scenario", text: [...lines.slice(0, MOST_SCENARIO_LINES), ...rest].join("\n") };
}
