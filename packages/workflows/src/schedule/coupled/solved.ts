import type { Battery, OptimisedSchedule } from "@penstock/arbitrage";
import type { MarketWith } from "@penstock/market-data";

/** A store's schedule, and what it was solved for. */
export interface Solved {
  readonly plan: OptimisedSchedule;
  readonly battery: Battery;
  readonly market: MarketWith<"price">;
}
