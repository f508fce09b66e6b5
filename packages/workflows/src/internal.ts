// What the apps of this repository borrow, mostly for the case studies' pages. It is not published, and is no promise.

export { accountsOf } from "./backtest/accounts.js";
export { presentBacktest } from "./backtest/page.js";
export { presentDispatch } from "./dispatch/page.js";
export { presentEconomy } from "./economy/page.js";
export { type Failure, failureOf } from "./frame/failure.js";
export { answerOf } from "./frame/output/answer.js";
export { withInputs } from "./frame/page/inputs.js";
export { edgesMs, moneyUnit, timeAxis } from "./frame/page/market.js";
export { evenly, percent, percentText } from "./frame/page/numbers.js";
export type { Presentation } from "./frame/page/presentation.js";
export { alignColumns, figureText } from "./frame/page/text.js";
export { splitAssignment } from "./frame/split-assignment.js";
export { presentProsumers } from "./prosumer/page.js";
export { plansTable } from "./prosumer/tables.js";
export * from "./thresholds/charts.js";
export { meritOrder } from "./thresholds/kind.js";
