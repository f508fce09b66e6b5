// How one input of a request is understood. Each is read alone, so that it can be shown while another is refused.
import { type Assumption, type Market, type SeriesQuantity, seriesSchema } from "@penstock/market-data";
import { parseOptions } from "@penstock/numerics";
import type { Chart } from "@penstock/report";
import * as z from "zod";
import { checkRequest } from "./frame/check-request.js";
import { readData } from "./frame/data/market.js";
import { readSeries } from "./frame/data/series.js";
import type { Host } from "./frame/host.js";
import { durationText, edgesMs, moneyUnit, spanText, timeAxis } from "./frame/page/market.js";
import type { QuestionRequest } from "./frame/request.js";
import { findQuestion } from "./questions.js";

/** A series of a scenario, as it was written. */
export interface StatedSeries {
  key: string;
  quantity: SeriesQuantity;
  source: unknown;
  /** Show a power in kW. */
  inKilo?: boolean;
}

export interface Preview {
  /** How long it runs, such as "365 days". */
  length: string;
  facts: [name: string, text: string][];
  chart: Chart;
  assumptions: Assumption[];
}

type Line = [label: string, values: Float64Array | undefined];

/** One series of a scenario or, if none is given, the request's DATA, which must then name market files. */
export async function previewInput(
  name: string,
  { data, reading }: QuestionRequest,
  host: Host,
  series?: StatedSeries,
): Promise<Preview> {
  const asked = await checkRequest(findQuestion(name), { data, reading }, host);
  if (!series) {
    const market = (await readData(asked)) as Market;
    const { price, demandMW, windMW, solarMW } = market;
    if (price && !asked.question.data?.required.includes("demand")) {
      return previewOf(market, `${moneyUnit(market)}/MWh`, [["Price", price]]);
    }
    return previewOf(market, "MW", Object.entries({ Demand: demandMW, Wind: windMW, Solar: solarMW }));
  }

  const { key, quantity, source, inKilo } = series;
  const zone = (await readData(asked).catch(() => null))?.zone ?? asked.reading.zone;
  const alone = parseOptions(z.object({ [key]: seriesSchema(quantity, key) }), { [key]: source });
  const read = await readSeries(alone, null, { ...asked, reading: { ...asked.reading, zone } });
  const [market, values] = [read.market as Market, read.scenario[key] as Float64Array];
  if (quantity === "price") return previewOf(market, `${moneyUnit(market)}/MWh`, [["Price", values]]);
  if (quantity === "reservePrice") return previewOf(market, `${moneyUnit(market)}/MW`, [["Price", values]]);
  return previewOf(market, inKilo ? "kW" : "MW", [["Power", inKilo ? values.map((mw) => 1000 * mw) : values]]);
}

function previewOf(market: Market, unit: string, lines: readonly Line[]): Preview {
  const { sources, zone, assumptions = [] } = market;
  const listed = (texts: readonly string[]): string => [...new Set(texts)].join("; ");
  const columns = sources
    .flatMap(({ series }) => Object.values(series))
    .map(({ column, unit }) => (column.endsWith(`(${unit})`) ? column : `${column} (${unit})`));
  const x = edgesMs(market);
  const drawn = lines.flatMap(([label, y]) => (y ? [{ label, y }] : []));
  const isAlone = drawn.length === 1;
  return {
    length: durationText(market),
    facts: [
      ["Layout", listed(sources.map(({ layout }) => layout))],
      ["Column", listed(columns)],
      ["Period", spanText(market)],
      ["Clock", zone],
    ],
    chart: {
      kind: "chart",
      title: "As read",
      x: timeAxis(market),
      y: { label: isAlone ? drawn[0].label : "Power", unit },
      marks: drawn.map(({ label, y }) => ({ kind: "line", x, y, step: true, label: isAlone ? undefined : label })),
    },
    assumptions,
  };
}
