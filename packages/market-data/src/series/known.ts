// The best value for a step may lean on later rows: an interpolated gap, a day's mean demand, or an average of shorter
// steps. A backtest settles on those, but must show its policy only what was known by then.
import type { Role } from "../market.js";
import type { Series, Steps } from "./series.js";

/**
 * The latest value of a series that is known as each step of the grid starts, or undefined if those are the `best`
 * values. A price is known from the start of its own step. A power is measured, so a step longer than the grid's
 * must have ended first.
 */
export function knownOn(grid: Steps, role: Role, series: Series, best: Float64Array): Float64Array | undefined {
  const { startMs, endMs, values } = series;
  const spread = series.pieces.flatMap((piece) => piece.spread);
  let [span, known]: [number, Float64Array | undefined] = [0, undefined];
  for (let t = 0, next = 0, latest = NaN; t < best.length; t++) {
    for (; startMs[next] <= grid.startMs[t]; next++) {
      const dueMs = startMs[next] < grid.startMs[t] ? grid.startMs[t] : grid.endMs[t];
      if (role !== "price" && endMs[next] > dueMs) break;
      while (spread[span]?.toMs <= endMs[next]) span++;
      const isEarly = spread[span]?.fromMs < endMs[next];
      if (!Number.isNaN(values[next]) && !isEarly) latest = values[next];
    }
    if (latest === best[t]) continue;
    known ??= best.slice();
    known[t] = latest;
  }
  return known;
}
