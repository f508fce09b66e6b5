export { type LiveFit, LiveForecaster, type Outlook, type SeenSteps } from "./live/live-forecaster.js";
export { CENTRAL_STATE, STATES } from "./live/stage-model.js";
export { SLOT_MINUTES, type SlotMinutes, slotMinutesFor, slotsOfStep } from "./slots.js";
