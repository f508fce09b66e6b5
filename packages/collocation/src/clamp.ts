export function clamp(x: number, low: number, high: number): number {
  return Math.max(low, Math.min(x, high));
}
