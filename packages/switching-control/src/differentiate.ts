import type { Fundamentals } from "@penstock/diffusion-fundamentals";
import { clamp } from "@penstock/numerics";
import { countBelow } from "./count-below.js";

/** Of the process's own scale. Near ε^(1/5), where truncation and rounding errors balance. */
const STEP_SHARE = 5e-4;

/** f′(x) from the quartic through five evenly spaced points, which shift and close up to stay between two kinks. */
export function differentiate(
  f: (x: number) => number,
  x: number,
  kinks: readonly number[],
  { domain, range }: Fundamentals,
): number {
  const piece = countBelow(kinks, x);
  const low = kinks[piece - 1] ?? -Infinity;
  const high = kinks[piece] ?? Infinity;
  const scale = Math.min((range[1] - range[0]) / 8 + 1e-3 * Math.abs(x), x - domain[0], domain[1] - x);
  const step = Math.min(STEP_SHARE * scale, (high - low) / 4);
  const first = clamp(x - 2 * step, low, high - 4 * step);
  const f0 = f(first);
  const [f1, f2, f3, f4] = [1, 2, 3, 4].map((k) => f(first + k * step) - f0);
  const t = (x - first) / step;
  const second = (f2 - 2 * f1) * (t - 0.5);
  const third = ((f3 - 3 * f2 + 3 * f1) * (3 * t * t - 6 * t + 2)) / 6;
  const fourth = ((f4 - 4 * f3 + 6 * f2 - 4 * f1) * (((2 * t - 9) * t + 11) * t - 3)) / 12;
  return (f1 + second + third + fourth) / step;
}
