export { cumulativeProfit } from "./cumulative-profit.js";
export { excessDemand } from "./excess-demand.js";
export { inspectMarket, type MarketInspection, type SeriesSummary } from "./inspect-market.js";
export { MAX_FILE_BYTES } from "./limits.js";
export { type Market, type MarketSource, type MarketWith, ROLES, type Role } from "./market.js";
export { type Assumption, ChoiceError, type OpenChoice } from "./open-choice.js";
export type { FileOptions, MarketOptions } from "./options.js";
export { readMarket, readMarkets } from "./read-market.js";
export { type NumericTable, readTable, type TableOptions } from "./read-table.js";
export { readScenarioSeries, seriesFromFiles } from "./scenario-series/read-scenario-series.js";
export {
  type ScenarioSeries,
  type SeriesQuantity,
  type SeriesSource,
  seriesSchema,
  seriesValues,
} from "./scenario-series/schema.js";
export type { SeriesSetting } from "./scenario-series/setting.js";
export { type MonthlySettlement, type Settlement, settle, settleByMonth, type Trades } from "./settle.js";
export type { DataFile } from "./sheets/sheet.js";
export { type SyntheticOptions, syntheticMarket } from "./synthetic/synthetic-market.js";
export { decodeText } from "./text/decode-text.js";
export { isoInstant } from "./time/iso-instant.js";
export { type LocalClock, localClock } from "./time/local-clock.js";
export { parseInstant } from "./time/parse-instant.js";
export { tradedEnergy } from "./traded-energy.js";
