import type { Market, SyntheticOptions } from "@penstock/market-data";
import type { RunControl } from "@penstock/numerics";
import type { Option } from "commander";
import type { WantedSeries } from "./data.js";
import type { Presentation } from "./presentation.js";
import type { ScenarioKind, Stated } from "./scenario-kind.js";

/** One thing to solve. It is plain data, so that a sweep can send it to another thread. */
export interface Job<Scenario = unknown, Data extends Market | null = Market | null, Flags = object> {
  scenario: Scenario;
  market: Data;
  /** The values of the model's own `options`. */
  flags: Flags;
}

/** What a command that solves a scenario must say about itself. `modelCommand` supplies all the rest. */
export interface Model<J extends Job = Job, Solved = unknown> {
  readonly name: string;
  readonly summary: string;
  /** Command lines for `--help`, without the leading "penstock". */
  readonly examples: readonly string[];
  /** The kinds of scenario that it takes. The first is the default. */
  readonly kinds: readonly ScenarioKind<J["scenario"]>[];
  readonly options?: readonly Option[];
  /** Left out if the command takes no DATA. */
  readonly data?: WantedSeries & {
    /** The synthetic market to use when there is no DATA, or null if this scenario then needs none. */
    synthetic(scenario: J["scenario"]): SyntheticOptions | null;
  };
  /** Fills in what the user left out, where the schema's default would not suit their DATA. */
  adaptToData?(stated: Stated, market: Market): Stated;
  /** The call into a package. Its time is the result's `solveMs`. */
  solve(job: J, control: RunControl): Solved | Promise<Solved>;
  present(solved: Solved, job: J): Presentation;
}

/** Solves a job and times the solver. The fields of the presentation gain the scenario and that time. */
export async function runModel(model: Model, job: Job, control: RunControl): Promise<Presentation> {
  const started = performance.now();
  const solved = await model.solve(job, control);
  const solveMs = performance.now() - started;
  const presentation = model.present(solved, job);
  return { ...presentation, fields: { scenario: job.scenario, solveMs, ...presentation.fields } };
}
