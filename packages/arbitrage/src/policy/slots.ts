export const SLOT_MINUTES = [60, 30, 20, 15, 10, 5] as const;

export type SlotMinutes = (typeof SLOT_MINUTES)[number];

/** Policies keep time in equal slots of the market's clock. This is the longest slot that divides a step, or else 5. */
export function slotMinutesFor(hours: number): SlotMinutes {
  const minutes = Math.round(hours * 60);
  return SLOT_MINUTES.find((slot) => minutes >= slot && minutes % slot === 0) ?? 5;
}

/** The first and last slot that a step covers, counted like `startMinutes` from any midnight. */
export function slotsOfStep(startMinutes: number, hours: number, slotMinutes: number): [first: number, last: number] {
  const start = startMinutes / slotMinutes;
  const length = (hours * 60) / slotMinutes;
  if (length < 0.999) return [Math.floor(start), Math.floor(start)];
  return [Math.round(start), Math.max(Math.round(start), Math.round(start + length) - 1)];
}

/** The remainder that is never negative. */
export function modulo(value: number, period: number): number {
  return ((value % period) + period) % period;
}
