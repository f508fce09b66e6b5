/** The nearest number to `value` from `low` to `high`. If the two limits cross, it is `low`. */
export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(value, high));
}
