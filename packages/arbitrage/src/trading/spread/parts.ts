// A forecast's stages are counted from now, so they cut across the hours of a tariff and of windows. Each stage is
// therefore planned in parts, over which what is known stays the same. Far ahead, short parts are merged.
import { HOUR_MS } from "../../policy/market-series.js";
import type { Problem } from "../../problem/problem.js";

/** A part lasts at least this share of the time until it starts, and at least a quarter of an hour. */
const SHORTEST_SHARE = 1 / 24;

/** A stretch of one stage, with the means of what is known about it. */
export interface Part {
  readonly stage: number;
  /** The first and last step that it touches. */
  readonly first: number;
  last: number;
  hours: number;
  importPrice: number;
  exportPrice: number;
  chargeMW: number;
  dischargeMW: number;
}

/** The parts of the stages that follow step `t`. They stop where the problem does. */
export function partsAfter(problem: Problem, t: number, stageHours: readonly number[]): Part[] {
  const { hours, importPrice, exportPrice, chargeMW, dischargeMW, minMWh, maxMWh } = problem;
  const columns = [importPrice, exportPrice, chargeMW, dischargeMW, minMWh, maxMWh];
  const rounding = 1 / HOUR_MS;
  const parts: Part[] = [];
  let [step, stepLeft, ahead] = [t + 1, hours[t + 1], 0];
  stageHours.forEach((length, stage) => {
    let part: Part | undefined;
    for (let left = length; left > rounding && step < hours.length; ) {
      const isLongEnough = part && part.hours + rounding >= Math.max(0.25, SHORTEST_SHARE * ahead);
      if (!part || (isLongEnough && columns.some((column) => column[step] !== column[step - 1]))) {
        part = {
          stage,
          first: step,
          last: step,
          hours: 0,
          importPrice: 0,
          exportPrice: 0,
          chargeMW: 0,
          dischargeMW: 0,
        };
        parts.push(part);
      }
      const overlap = Math.min(left, stepLeft);
      part.hours += overlap;
      part.last = step;
      const share = overlap / part.hours;
      part.importPrice += share * (importPrice[step] - part.importPrice);
      part.exportPrice += share * (exportPrice[step] - part.exportPrice);
      part.chargeMW += share * (chargeMW[step] - part.chargeMW);
      part.dischargeMW += share * (dischargeMW[step] - part.dischargeMW);
      left -= overlap;
      ahead += overlap;
      stepLeft -= overlap;
      if (stepLeft <= rounding) stepLeft = hours[++step];
    }
  });
  return parts;
}
