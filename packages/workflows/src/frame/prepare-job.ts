import { type Market, seriesFromFiles } from "@penstock/market-data";
import { InputError } from "@penstock/numerics";
import type { Asked } from "./asked.js";
import { refuseIdleOptions, syntheticStandIn } from "./data/market.js";
import { readSeries } from "./data/series.js";
import type { Job, Model } from "./model.js";
import type { KindDefinition, Stated } from "./scenario/kind.js";

/**
 * From a resolved scenario and DATA, if there is any, to what the solver takes. Every single run and every point of a
 * sweep passes through here.
 */
export async function prepareJob(
  model: Pick<Model, "synthetic" | "keepsAhead" | "prepare">,
  recorded: unknown,
  data: Market | null,
  asked: Asked,
): Promise<Job> {
  if (model.prepare) return model.prepare(recorded, data, asked);
  const kinds: readonly KindDefinition[] = asked.question.kinds;
  const kind = kinds.find(({ name }) => name === (recorded as Stated).kind);
  const market = data ?? withoutData(model, recorded, kind?.whyPrices?.(recorded), asked);
  const read = await readSeries(recorded, market, asked, model.keepsAhead);
  const hint = data && kind?.hintOnData?.(recorded, data);
  const notes = [...(hint ? [hint] : []), ...((read.market && kind?.doubts?.(recorded, read.market)) ?? [])];
  if (read.market && notes.length > 0) read.market = { ...read.market, warnings: [...read.market.warnings, ...notes] };
  return { ...read, recorded, options: asked.options };
}

/** Made-up prices stand in for DATA, but never beside a real series. Where prices play no part, only their clock does. */
function withoutData(
  model: Pick<Model, "synthetic">,
  scenario: unknown,
  whyPrices: string | null | undefined,
  asked: Asked,
): Market | null {
  const [real] = seriesFromFiles(scenario);
  if (real && whyPrices) {
    throw new InputError(`${real} is read from a file, and is never run against synthetic prices. ${whyPrices}`);
  }
  if (!real) return syntheticStandIn(model.synthetic?.(scenario) ?? null, asked, whyPrices === null);
  if (asked.data.length === 0) refuseIdleOptions(asked.reading, ["zone", "from", "to", "gaps"]);
  return null;
}
