export { excessDemand } from "./excess-demand.js";
export { MAX_FILE_BYTES } from "./limits.js";
export type { Market, MarketSource, MarketWith, Role } from "./market.js";
export { type MonthlySettlement, type Settlement, settle, settleByMonth, type Trades } from "./settle.js";
export { type SyntheticOptions, syntheticMarket } from "./synthetic/synthetic-market.js";
export { decodeText } from "./text/decode-text.js";
export { type LocalClock, localClock } from "./time/local-clock.js";
export { parseInstant } from "./time/parse-instant.js";
