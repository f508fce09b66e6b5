export { type AppraisalResult, appraiseEarnings, type Earnings } from "./appraise-earnings.js";
export { type FinanceOptions, financeSchema } from "./finance.js";
export type { Investment } from "./investment.js";
