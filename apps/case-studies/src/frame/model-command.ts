import type { Market } from "@penstock/market-data";
import { withInputs } from "../pages/inputs.js";
import { addExamples, type Command } from "./command.js";
import { addDataOptions, type DataFlags, loadMarket, syntheticStandIn } from "./data.js";
import { type Job, type Model, runModel } from "./model.js";
import { addOutputOptions, type OutputFlags, publish } from "./output/publish.js";
import { withProgress } from "./output/terminal.js";
import { addScenarioOptions, loadScenario, resolveScenario, type ScenarioFlags } from "./scenario/load.js";
import { addSweepOptions, type SweepFlags, sweep, sweepAxes } from "./sweep/sweep.js";

type Flags = ScenarioFlags & DataFlags & SweepFlags & OutputFlags;

/** A command that reads a scenario and perhaps DATA, solves once or over a sweep, and publishes the result. */
export function modelCommand<J extends Job, Solved>(model: Model<J, Solved>): Command {
  return {
    name: model.name,
    summary: model.summary,
    model,
    define(program) {
      addScenarioOptions(program, model.kinds);
      for (const option of model.options ?? []) program.addOption(option);
      if (model.data) {
        program.argument(
          "[data...]",
          "market files or folders; without them, built-in data that is labelled synthetic",
        );
        addDataOptions(program, [...model.data.required, ...(model.data.optional ?? [])]);
      }
      addSweepOptions(program);
      addOutputOptions(program);
      addExamples(program, model.examples);
      program.action(() => run(model, program.args, program.opts()));
    },
  };
}

async function run(model: Model, paths: readonly string[], flags: Flags): Promise<void> {
  const axes = sweepAxes(flags);
  const draft = await loadScenario(model.kinds, flags);
  let market: Market | null = null;
  if (model.data && paths.length > 0) {
    market = await loadMarket(paths, flags, model.data);
    draft.stated = model.adaptToData?.(draft.stated, market) ?? draft.stated;
  }
  const marketFor = (scenario: unknown): Market | null =>
    market ?? (model.data ? syntheticStandIn(model.data.synthetic(scenario), flags) : null);

  if (axes.length > 0) return publish(model.name, await sweep(model, draft, axes, marketFor, flags), flags);
  const scenario = resolveScenario(draft);
  const job = { scenario, market: marketFor(scenario), flags };
  const presentation = await withProgress("Solving", (control) => runModel(model, job, control));
  await publish(model.name, withInputs(presentation, job.market, scenario), flags);
}
