export { type Battery, type BatteryOptions, batterySchema } from "./battery.js";
export { type Appraisal, appraiseInvestment, type Earnings } from "./finance/appraise-investment.js";
export { type BatterySchedule, scheduleBattery } from "./schedule/schedule-battery.js";
