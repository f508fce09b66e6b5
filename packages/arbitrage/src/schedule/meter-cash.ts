// What the grid pays in one step as a function of the store's power, after the best curtailment. Curtailing is a
// second use of power, which earns nothing, so this is a best split between the grid and it.
import { cashAt, leastGridMW, mostGridMW } from "../problem/meter.js";
import type { Problem } from "../problem/problem.js";
import { BestSplit } from "./best-split.js";
import { Curve } from "./curve.js";
import { isConcave } from "./curve-shape.js";

/** The grid powers at which tangents stand in for the square of a price impact: each step's centre, plus each offset. */
export interface Tangents {
  readonly centreMW: Float64Array;
  readonly offsetsMW: Float64Array;
}

export class MeterCash {
  private readonly grid: Curve;
  private readonly cut: Curve;
  private readonly best: Curve;
  private readonly split: BestSplit;

  constructor(
    private readonly problem: Problem,
    private readonly tangents: Tangents | undefined,
    resolutionMW: number,
  ) {
    this.grid = new Curve(resolutionMW);
    this.cut = new Curve(resolutionMW);
    this.best = new Curve(resolutionMW);
    this.split = new BestSplit(resolutionMW);
  }

  /**
   * Cash per hour over at least the powers from `low` to `high`. The curve lasts until the next call.
   *
   * @param direction The sign of the power whose rules apply.
   */
  between(t: number, low: number, high: number, direction: number): Curve {
    const { problem, grid, cut, best } = this;
    const surplus = problem.generationMW[t] - problem.loadMW[t];
    const curtailable = problem.curtailableMW[t];
    // Grid power is counted from the surplus, so that a large load costs the store's moves no digits.
    const top = Math.min(mostGridMW(problem, t, direction) - surplus, high);
    // Unless a price is negative, only what the connection cannot take is cut.
    const mayPayToCut =
      curtailable > 0 && (this.tangents || Math.min(problem.importPrice[t], problem.exportPrice[t]) < 0);
    const from = Math.max(
      leastGridMW(problem, t, direction) - surplus,
      mayPayToCut ? low - curtailable : Math.min(low, top),
    );
    const to = Math.max(top, from);
    const impact = problem.battery.priceImpactPerMW ?? 0;
    grid.begin(from, cashAt(from + surplus, problem.importPrice[t], problem.exportPrice[t], impact));
    if (from < -surplus) this.addSide(t, problem.importPrice[t], surplus, from, Math.min(to, -surplus));
    if (to > -surplus) this.addSide(t, problem.exportPrice[t], surplus, Math.max(from, -surplus), to);
    if (!mayPayToCut) {
      grid.extend(high, 0);
      return grid;
    }

    cut.begin(0, 0);
    cut.push(curtailable, 0);
    if (isConcave(grid)) this.split.ofConcave(grid, cut, best);
    else this.split.ofAny(grid, cut, best, false);
    return best;
  }

  /** Continues the grid's cash at one price. A price impact is met by its tangents, which include both ends. */
  private addSide(t: number, price: number, surplus: number, from: number, to: number): void {
    const { grid, tangents } = this;
    if (!tangents) {
      grid.extend(to, price);
      return;
    }
    const steepness = 2 * (this.problem.battery.priceImpactPerMW ?? 0);
    const centre = tangents.centreMW[t] - surplus;
    let at = from;
    for (const offset of tangents.offsetsMW) {
      const next = centre + offset;
      if (next <= at) continue;
      if (next >= to) break;
      grid.extend((at + next) / 2, price - steepness * (at + surplus));
      at = next;
    }
    grid.extend((at + to) / 2, price - steepness * (at + surplus));
    grid.extend(to, price - steepness * (to + surplus));
  }
}
