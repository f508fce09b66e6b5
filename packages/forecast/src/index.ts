export { DayAheadForecaster } from "./day-ahead/day-ahead-forecaster.js";
export { type LiveFit, LiveForecaster, type Outlook, type SeenSteps } from "./live/live-forecaster.js";
export { CENTRAL_STATE, STATES } from "./live/stage-model.js";
export { SLOT_MINUTES, type SlotMinutes, slotMinutesFor, slotsOfStep } from "./slots.js";
export { expectedPrices, type RoundPrices, yesterdaysPrices } from "./trading/expected-prices.js";
export { firstTestStep } from "./trading/first-test-step.js";
export { forecastValues } from "./trading/forecast-values.js";
export { type ClockSteps, type TradingRound, tradingRounds } from "./trading/timetable.js";
export { describeTrading, type Trading, tradingSchema, tradingTime } from "./trading/trading-schema.js";
