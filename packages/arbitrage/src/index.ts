export type { AppraisalResult, Earnings, LifetimeAppraisal } from "@penstock/appraisal";
export { type AdaptivePolicy, fitAdaptivePolicy } from "./adaptive/adaptive-policy.js";
export type { Bids, BidTable } from "./adaptive/bids.js";
export type { StoreAccount, StoreSteps } from "./backtest/account.js";
export { backtestAsset, backtestBattery } from "./backtest/backtest-battery.js";
export {
  type AssetBacktest,
  type BacktestOptions,
  type BacktestResult,
  type PolicyAccount,
  type PolicyFitters,
  standardPolicies,
} from "./backtest/backtest-result.js";
export { type ClockPolicy, fitClockPolicy } from "./baselines/clock-policy.js";
export { fitThresholdsPolicy, type ThresholdRule, type ThresholdsPolicy } from "./baselines/thresholds-policy.js";
export { type Battery, type BatteryOptions, batterySchema } from "./battery.js";
export type { CyclesUsed, LimitWorth, MonthlyPeak, ReserveAccount, WarrantyAccount } from "./coupled/accounts.js";
export { earningsByMonth, type MonthlyEarnings, totalEarnings } from "./coupled/earnings-by-month.js";
export { type OptimiseControl, type OptimisedSchedule, optimiseBattery } from "./coupled/optimise-battery.js";
export { appraiseBacktest, appraiseSchedule } from "./finance/appraise-battery.js";
export { appraiseInvestment } from "./finance/appraise-investment.js";
export type { AdviceRequest, AssetAdvice, PlannedSteps } from "./operate/advice.js";
export { adviseAsset } from "./operate/advise-asset.js";
export { type AdviceResult, adviseStore } from "./operate/advise-store.js";
export { type FittedPolicy, parsePolicy, serializePolicy } from "./operate/policy-json.js";
export type { DemandColumn } from "./policy/market-series.js";
export type { MarketSeries, Observation, Policy, PolicyFitter } from "./policy/policy.js";
export type { StepSeries } from "./problem/resolve-problem.js";
export type { SiteAccount, SiteSteps } from "./problem/settle-plan.js";
export { settledPrice } from "./problem/settled-price.js";
export { type SiteMonth, siteByMonth } from "./problem/site-by-month.js";
export { isSmallStore } from "./problem/words.js";
export { type BatterySchedule, scheduleBattery } from "./schedule/schedule-battery.js";
