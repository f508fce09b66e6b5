import type { Market } from "@penstock/market-data";
import type { Asked } from "./asked.js";
import { syntheticStandIn } from "./data/market.js";
import type { Job, Model } from "./model.js";

/**
 * From a resolved scenario and DATA, if there is any, to what the solver takes. Every single run and every point of a
 * sweep passes through here.
 */
export async function prepareJob(
  model: Pick<Model, "synthetic">,
  scenario: unknown,
  data: Market | null,
  asked: Asked,
): Promise<Job> {
  const market = data ?? syntheticStandIn(model.synthetic?.(scenario) ?? null, asked);
  return { scenario, recorded: scenario, market, options: asked.options };
}
