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
export { formsOf, type JsonSchema, propertiesOf } from "./frame/scenario/json-schema.js";
export { isGroup, type Stated } from "./frame/scenario/kind.js";
export { parseYaml } from "./frame/scenario/parse-yaml.js";
export { splitAssignment } from "./frame/split-assignment.js";
export { type Preview, previewInput, type StatedSeries } from "./preview-input.js";
export { presentProsumers } from "./prosumer/page.js";
export { plansTable } from "./prosumer/tables.js";
export { kindOf } from "./scenarios.js";
export * from "./thresholds/charts.js";
export { meritOrder } from "./thresholds/kind.js";
