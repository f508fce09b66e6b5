import type { PlantModel } from "../plant/plant.js";
import { flowBetween, type Path, type Run } from "./runs.js";

/**
 * The best feasible path that is, at each time, on one of two paths. So it is never worse than `kept`, which must be
 * feasible, and it takes from `proposed` only the parts that are feasible and better.
 *
 * @returns The path, and how much more than `kept` it earns.
 */
export function splice(
  plant: PlantModel,
  runs: readonly Run[],
  kept: Path,
  proposed: Path,
): { path: Path; gained: number } {
  const { minBar, maxBar, startBar } = plant.scenario.cavern;
  const slack = 1e-12 * maxBar;
  const earning = (run: Run, from: number, to: number): number => {
    const flow = flowBetween(run, from, to);
    const bar = startBar + from;
    return !Number.isNaN(flow) && run.machine.canRun(flow, bar) ? run.gain * run.machine.powerMW(flow, bar) : -Infinity;
  };
  /** Bit 0: the best way to the kept path comes from the proposed one. Bit 1: so does the best way to the proposed. */
  const cameFromProposed = new Uint8Array(runs.length);
  let onKept = 0;
  let onProposed = -Infinity;
  for (let i = 0; i < runs.length; i++) {
    const run = runs[i];
    const { machine } = run;
    const base = run.gain * machine.powerMW(flowBetween(run, kept[i], kept[i + 1]), startBar + kept[i]);
    const bar = startBar + proposed[i + 1];
    const allowed = bar >= minBar - slack && bar <= maxBar + slack;
    const leaving = allowed ? onKept + earning(run, kept[i], proposed[i + 1]) - base : -Infinity;
    const staying = allowed ? onProposed + earning(run, proposed[i], proposed[i + 1]) - base : -Infinity;
    const returning = onProposed + earning(run, proposed[i], kept[i + 1]) - base;
    cameFromProposed[i] = (returning > onKept ? 1 : 0) | (staying > leaving ? 2 : 0);
    onKept = Math.max(onKept, returning);
    onProposed = Math.max(leaving, staying);
  }
  const path = kept.slice();
  let isProposed = plant.scenario.end === "free" && onProposed > onKept;
  const gained = isProposed ? onProposed : onKept;
  for (let i = runs.length; i > 0; i--) {
    if (isProposed) path[i] = proposed[i];
    isProposed = (cameFromProposed[i - 1] & (isProposed ? 2 : 1)) !== 0;
  }
  return { path, gained };
}
