import type { Problem } from "../problem/problem.js";
import type { Trader } from "../trading/course.js";

/** An inverter's own rule: store what the site has to spare, and cover what it lacks. */
export function selfConsumption({ loadMW, generationMW }: Problem): Trader {
  return { decide: (t) => ({ powerMW: loadMW[t] - generationMW[t] }) };
}
