// The prosumers' meters. They have steps of their own, since DATA only calibrates the price.
import { type MarketWith, seriesFromFiles } from "@penstock/market-data";
import { measureProsumers, type Prosumers, prosumerSchema } from "@penstock/prosumer";
import type { Asked } from "../frame/asked.js";
import { refuseIdleOptions, syntheticStandIn } from "../frame/data/market.js";
import { readSeries } from "../frame/data/series.js";
import type { Job } from "../frame/model.js";
import { durationText, spanText, totalHours } from "../frame/page/market.js";
import { percentText } from "../frame/page/numbers.js";
import type { Presentation } from "../frame/page/presentation.js";

export interface ProsumerJob extends Job<Prosumers, MarketWith<"price"> | null> {
  meters?: { span: string; warnings: string[] };
}

const NEARLY_A_YEAR_HOURS = 360 * 24;

export async function readMeters(stated: Prosumers, market: ProsumerJob["market"], asked: Asked): Promise<ProsumerJob> {
  const { options } = asked;
  const hasMeters = stated.prosumers.some(({ load }) => load !== undefined);
  const hasFiles = seriesFromFiles(stated).length > 0;
  // With DATA, the reading options are its own.
  const ofMeters = market ? { ...asked, reading: { zone: asked.reading.zone, gaps: asked.reading.gaps } } : asked;
  if (hasFiles) refuseIdleOptions(ofMeters.reading, ["zone", "from", "to", "gaps"]);
  const standIn = hasFiles
    ? null
    : syntheticStandIn(hasMeters ? { days: 365 } : null, market ? { ...asked, reading: {} } : asked);
  const { scenario: read, market: steps } = await readSeries(stated, standIn, ofMeters);
  if (!steps) return { scenario: stated, recorded: stated, market, options };

  const scenario = measureProsumers(read, steps);
  const prosumers = stated.prosumers.map((prosumer, i) => ({ ...prosumer, ...scenario.prosumers[i] }));
  const warnings = [...steps.warnings, ...overruled(stated, scenario)];
  if (steps.synthetic)
    warnings.push("The shares are measured on made-up series. For figures that you can use, give them files.");
  if (totalHours(steps) < NEARLY_A_YEAR_HOURS) {
    warnings.push(`The meters cover ${durationText(steps)}. The shares vary with the season, so use a whole year.`);
  }
  return { scenario, recorded: { ...stated, prosumers }, market, options, meters: { span: spanText(steps), warnings } };
}

function overruled(stated: Prosumers, measured: Prosumers): string[] {
  const [usual] = prosumerSchema.parse({}).prosumers;
  return stated.prosumers.flatMap((prosumer, i) =>
    (["selfConsumption", "exchange"] as const)
      // With a measuredSize, as in an earlier result, the shares were not typed in.
      .filter(
        (key) => !prosumer.measuredSize && prosumer[key] !== usual[key] && prosumer[key] !== measured.prosumers[i][key],
      )
      .map((key) => `prosumers.${i}.${key} is measured from the meters, so its stated value is not used.`),
  );
}

export function withMeters(page: Presentation, { scenario, meters }: ProsumerJob): Presentation {
  if (!meters) return page;
  const lines = scenario.prosumers.map(
    ({ selfConsumption, exchange }, i) =>
      `Prosumer ${i + 1} uses ${percentText(selfConsumption, 1)} of its own output and ${percentText(exchange, 1)} of the other's surplus.`,
  );
  const isBoth = scenario.prosumers.every(({ measuredSize }) => measuredSize !== undefined);
  const source = `${isBoth ? "The shares are" : "One prosumer's use of its own output is"} measured over ${meters.span}.`;
  return {
    ...page,
    lines: [...(page.lines ?? []), ...lines, source],
    warnings: [...meters.warnings, ...(page.warnings ?? [])],
    sections: () =>
      page
        .sections()
        .toSpliced(1, 0, { heading: "The shares", blocks: [{ kind: "text", text: [...lines, source].join(" ") }] }),
  };
}
