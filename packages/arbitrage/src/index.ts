export { type Battery, type BatteryOptions, batterySchema } from "./battery.js";
export { type BatterySchedule, scheduleBattery } from "./schedule/schedule-battery.js";
