import { brokenLimits } from "../trading/broken-limits.js";

/** A warning for each limit that an advised plan breaks. */
export function planWarnings(...planned: Parameters<typeof brokenLimits>): string[] {
  return brokenLimits(...planned).map((broken) => `The plan cannot keep to ${broken}. It comes as near as it can.`);
}
