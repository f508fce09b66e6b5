// Maximises value(peak) − charge · peak, where the value never falls as the peak rises. So no peak between a and b
// earns more than value(b) − charge · a, and the range with the highest such bound is halved until that is close enough.
import type { Month } from "../coupling.js";
import { leastPeakMW } from "../model/peak.js";
import type { Effort } from "./improve.js";
import type { Task } from "./task.js";

const MOST_HALVINGS = 1000;

export function bestPeak(
  task: Task,
  month: Month,
  valueUnder: (peakMW: number) => number,
  { costGap, seconds }: Effort,
): { peakMW: number; bound: number } {
  const { loadMW, generationMW, curtailableMW, chargeMW } = task.problem;
  const { peakPerMW } = task.coupling;
  const stopAt = task.secondsLeft() - seconds;
  const low = leastPeakMW(task, month);
  let high = low;
  for (let t = month.from; t < month.to; t++)
    high = Math.max(high, loadMW[t] - generationMW[t] + curtailableMW[t] + chargeMW[t]);

  const ranges = [{ low, high, value: valueUnder(high) }];
  const boundOf = (range: (typeof ranges)[0]): number => range.value - peakPerMW * range.low;
  let best = { peakMW: high, net: ranges[0].value - peakPerMW * high };
  for (;;) {
    const top = ranges.reduce((most, range) => (boundOf(range) > boundOf(most) ? range : most));
    const isOpen = boundOf(top) - best.net > costGap && ranges.length < MOST_HALVINGS;
    if (!isOpen || task.secondsLeft() < stopAt) return { peakMW: best.peakMW, bound: boundOf(top) };
    const peakMW = (top.low + top.high) / 2;
    const value = valueUnder(peakMW);
    if (value - peakPerMW * peakMW > best.net) best = { peakMW, net: value - peakPerMW * peakMW };
    ranges.push({ low: top.low, high: peakMW, value });
    top.low = peakMW;
  }
}
