import type { Market, SyntheticOptions } from "@penstock/market-data";
import type { RunControl } from "@penstock/numerics";
import type { Asked } from "./asked.js";
import type { Presentation } from "./page/presentation.js";
import type { Stated } from "./scenario/kind.js";

/** One thing to solve. It is plain data, so that a sweep can send it to another thread. */
export interface Job<Scenario = unknown, Data extends Market | null = Market | null, Options = object> {
  /** What the solver takes. */
  scenario: Scenario;
  /** The scenario that the result records and the page shows. */
  recorded: unknown;
  market: Data;
  /** The values of the question's own `options`. */
  options: Options;
  /** Whether it is one point of a sweep, which has no use for further solves that vary the scenario. */
  isSwept?: boolean;
}

/** How a question solves a scenario and presents the solution. The frame supplies all the rest. */
export interface Model<J extends Job = Job, Solved = unknown> {
  /** The synthetic market to use when there is no DATA, or null if this scenario then needs none. */
  synthetic?(scenario: J["scenario"]): SyntheticOptions | null;
  /** The scenario's series may end before the prices or after them, and are NaN where they do not reach. */
  readonly keepsAhead?: boolean;
  /** Fills in what the user left out, where the schema's default would not suit their DATA. */
  adaptToData?(stated: Stated, market: Market): Stated;
  /** Makes the job, where a scenario's series do not belong on the steps of DATA. */
  prepare?(scenario: J["scenario"], data: J["market"], asked: Asked): Promise<J>;
  /** The call into a package. Its time is the result's `solveMs`. */
  solve(job: J, control: RunControl): Solved | Promise<Solved>;
  present(solved: Solved, job: J): Presentation;
  /** Adds to a sweep's presentation what its points mean together. */
  explainSweep?(sweep: Presentation, points: readonly SolvedPoint[], market: Market | null): Presentation;
}

/** The swept keys' values at one point, and its JSON result without the steps. */
export interface SolvedPoint {
  set: Record<string, number>;
  result: object;
}

/** Solves a job and times the solver. The fields of the presentation gain the scenario and that time. */
export async function runModel(model: Model, job: Job, control: RunControl): Promise<Presentation> {
  control.signal?.throwIfAborted();
  const started = performance.now();
  const solved = await model.solve(job, control);
  const solveMs = performance.now() - started;
  const presentation = model.present(solved, job);
  return { ...presentation, fields: { scenario: job.recorded, solveMs, ...presentation.fields } };
}
