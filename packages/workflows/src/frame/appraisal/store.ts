import type { Battery } from "@penstock/arbitrage";

/** The keys of any kind of store that an appraisal's page describes. */
export type AppraisedStore = Pick<Battery, "finance" | "ageing">;
