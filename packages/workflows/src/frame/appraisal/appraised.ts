import type { LifetimeAppraisal } from "@penstock/arbitrage";
import type { Market } from "@penstock/market-data";
import { controlForPart, type RunControl } from "@penstock/numerics";
import type { Job, Model } from "../model.js";
import { withAppraisal } from "./page.js";
import type { AppraisedStore } from "./store.js";
import { withWearTrade } from "./wear-trade.js";

/** The share of the work that the new store takes, when older ones follow it. */
const NEW_STORE_SHARE = 0.3;

/** A question about a store, which a scenario with `finance` also has appraised. */
export function appraised<J extends Job<AppraisedStore, Market>, Solved>(
  model: Model<J, Solved>,
  appraise: (solved: Solved, job: J, control: RunControl) => LifetimeAppraisal | Promise<LifetimeAppraisal>,
): Model<J, { solved: Solved; appraisal?: LifetimeAppraisal }> {
  return {
    ...model,
    async solve(job, control) {
      const { finance, ageing } = job.scenario;
      const share = finance && ageing ? NEW_STORE_SHARE : 1;
      const solved = await model.solve(job, controlForPart(control, 0, share));
      return { solved, appraisal: finance && (await appraise(solved, job, controlForPart(control, share, 1))) };
    },
    present({ solved, appraisal }, job) {
      const presentation = model.present(solved, job);
      if (appraisal) return withAppraisal(presentation, appraisal, job.scenario, job.market);
      if (!job.scenario.ageing) return presentation;
      const warning = "ageing acts only on the years of an appraisal. Add finance: {capitalCost: …} to see them.";
      return { ...presentation, warnings: [...(presentation.warnings ?? []), warning] };
    },
    explainSweep: withWearTrade,
  };
}
