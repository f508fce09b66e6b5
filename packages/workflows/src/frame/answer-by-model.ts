import type { Asked } from "./asked.js";
import { type Model, runModel } from "./model.js";
import { withInputs } from "./page/inputs.js";
import type { Presentation } from "./page/presentation.js";
import { inSmallUnits } from "./page/small-units.js";
import { prepareJob } from "./prepare-job.js";
import { inKiloKeys } from "./scenario/kilo-keys.js";
import { loadScenario, resolveScenario } from "./scenario/load.js";
import { parseAxes } from "./sweep/grid.js";
import { readPlaces } from "./sweep/places.js";
import { sweep } from "./sweep/sweep.js";

/** Reads the scenario and perhaps DATA, and solves once, or over a sweep and for each market. */
export async function answerByModel(model: Model, asked: Asked): Promise<Presentation> {
  const axes = parseAxes(asked.sweep ?? []);
  const draft = await loadScenario(asked);
  const places = await readPlaces(model, draft, asked);
  if (axes.length > 0 || asked.each !== undefined) return sweep(model, draft.kind, axes, places, asked);

  const { data, draft: adapted } = places[0].open();
  const job = await prepareJob(model, resolveScenario(adapted), data, asked);
  const presentation = await runModel(model, job, asked.host);
  if (!draft.kind.isSmall?.(job.recorded)) return withInputs(presentation, job.market, job.recorded);
  return withInputs(inSmallUnits(presentation, job.market?.currency), job.market, inKiloKeys(job.recorded));
}
