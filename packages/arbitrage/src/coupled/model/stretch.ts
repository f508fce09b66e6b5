// Some steps of the problem as a mixed-integer programme, which minimises the opposite of their worth. The yearly cap
// and the two ends are left to the caller.
import type { Programme, Term } from "@penstock/programme";
import { leastPowerMW, mostPowerMW } from "../../problem/meter.js";
import { continuesBlock, type Span } from "../coupling.js";
import type { Draft, Model, Step } from "./draft.js";
import { addPeakCharges } from "./peak.js";
import { addPriceImpact } from "./price-impact.js";
import { addReserveEndurance, addReserveHeadroom, addReserveRevenue } from "./reserves.js";
import { addConnectionLimits, addSiteRules, addTariff } from "./site.js";
import { addDirections, addEndValue, addLevelBalance, addWear } from "./store.js";
import { addCycleCaps } from "./warranty.js";

export interface Stretch extends Draft {
  /**
   * The columns that it shares with the steps before and after it: the level, and the amount of each block that goes on.
   * There are none at the problem's own ends.
   */
  readonly entry: readonly number[];
  readonly exit: readonly number[];
  /** Each step's row of the level's balance. */
  readonly balances: readonly number[];
  /** Of the programme, just after it was added. */
  readonly size: { readonly columns: number; readonly rows: number };
  /** What its steps earn in a solution, without any price that the caller has added since. */
  worth(values: Float64Array): number;
}

export function addStretch(programme: Programme, model: Model, { from, to }: Span): Stretch {
  const { problem, coupling, detail } = model;
  const firstColumn = programme.columns.cost.length;
  const steps = addSteps(programme, model, { from, to });
  const draft: Draft = { programme, problem, coupling, detail, from, to, steps, caps: [] };
  const balances = addLevelBalance(draft);
  addWear(draft);
  addTariff(draft);
  addPriceImpact(draft);
  addConnectionLimits(draft);
  addSiteRules(draft);
  addDirections(draft);
  addPeakCharges(draft);
  addReserveRevenue(draft);
  addReserveHeadroom(draft);
  addReserveEndurance(draft);
  addCycleCaps(draft, coupling.days);
  if (to === problem.hours.length) addEndValue(draft);

  const shared = (t: number, level: number, { held }: Step): number[] =>
    t % problem.hours.length === 0 ? [] : [level, ...held.filter((_, k) => continuesBlock(coupling.reserves[k], t))];
  const [first, last] = [steps[0], steps[steps.length - 1]];
  const costs = programme.columns.cost.slice(firstColumn);
  return {
    ...draft,
    entry: shared(from, first.before, first),
    exit: shared(to, last.after, last),
    balances,
    size: { columns: programme.columns.cost.length, rows: programme.rows.lower.length },
    worth: (values) => costs.reduce((sum, cost, j) => sum - cost * values[firstColumn + j], 0),
  };
}

function addSteps(programme: Programme, { problem, coupling }: Model, { from, to }: Span): Step[] {
  const { battery, startMWh, minMWh, maxMWh, generationMW, loadMW, curtailableMW } = problem;
  const levelAfter = (t: number): number =>
    t < 0 ? programme.addColumn(startMWh, startMWh) : programme.addColumn(minMWh[t], maxMWh[t]);
  const steps: Step[] = [];
  for (let t = from; t < to; t++) {
    const previous = steps.at(-1);
    const before = previous?.after ?? levelAfter(t - 1);
    const charge = programme.addColumn(0, Math.max(-leastPowerMW(problem, t), 0));
    const discharge = programme.addColumn(0, Math.max(mostPowerMW(problem, t), 0));
    const held = coupling.reserves.map((reserve, k) => {
      if (previous && continuesBlock(reserve, t)) return previous.held[k];
      if (t === 0 && reserve.openMW !== undefined) return programme.addColumn(reserve.openMW, reserve.openMW);
      return programme.addColumn(0, Math.min(reserve.maxMW, battery.chargeMW + battery.dischargeMW));
    });
    const grid: Term[] = [
      [discharge, 1],
      [charge, -1],
    ];
    const surplus = generationMW[t] - loadMW[t];
    if (surplus || curtailableMW[t]) grid.push([programme.addColumn(surplus - curtailableMW[t], surplus), 1]);
    steps.push({ t, charge, discharge, before, after: levelAfter(t), held, grid });
  }
  return steps;
}
