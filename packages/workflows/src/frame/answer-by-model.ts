import { ChoiceError, seriesFromFiles } from "@penstock/market-data";
import type { Asked } from "./asked.js";
import { readData } from "./data/market.js";
import { type Model, runModel } from "./model.js";
import { withInputs } from "./page/inputs.js";
import type { Presentation } from "./page/presentation.js";
import { inSmallUnits } from "./page/small-units.js";
import { prepareJob } from "./prepare-job.js";
import { inKiloKeys } from "./scenario/kilo-keys.js";
import { type Draft, loadScenario, resolveScenario } from "./scenario/load.js";
import { parseAxes } from "./sweep/grid.js";
import { sweep } from "./sweep/sweep.js";

/** Reads the scenario and perhaps DATA, and solves once or over a sweep. */
export async function answerByModel(model: Model, asked: Asked): Promise<Presentation> {
  const axes = parseAxes(asked.sweep ?? []);
  const draft = await loadScenario(asked);
  const data = await readData(asked).catch((error) => {
    if (error instanceof ChoiceError && error.open.option === "columns" && needsOnlySeries(draft)) return null;
    throw error;
  });
  if (data && model.adaptToData) draft.stated = model.adaptToData(draft.stated, data);

  if (axes.length > 0) return sweep(model, draft, axes, data, asked);
  const job = await prepareJob(model, resolveScenario(draft), data, asked);
  const presentation = await runModel(model, job, asked.host);
  if (!draft.kind.isSmall?.(job.recorded)) return withInputs(presentation, job.market, job.recorded);
  return withInputs(inSmallUnits(presentation, job.market?.currency), job.market, inKiloKeys(job.recorded));
}

/** Where market prices play no part, DATA may be a meter's file, which has none. */
function needsOnlySeries(draft: Draft): boolean {
  if (!draft.kind.whyPrices) return false;
  const scenario = resolveScenario(draft);
  return draft.kind.whyPrices(scenario) === null && seriesFromFiles(scenario).length > 0;
}
