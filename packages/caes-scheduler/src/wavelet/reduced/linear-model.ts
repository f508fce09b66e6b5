/**
 * The reduced problem (4a)–(4e), made linear around a plan.
 *
 * Each group takes one of its choices, and a mix of that choice's moves. Their effects on cost, states and limits are
 * measured on the true model at the plan's states, so the model is piecewise linear in the inputs. It is linear
 * in the states' drift from the plan, which a trust region keeps small.
 */

import { Programme, type Term } from "@penstock/programme";
import { type Mapping, spread } from "../grid/mapping.js";
import type { Decision, Model } from "../model.js";
import { isFeasible, type Plan } from "../plan.js";
import type { ProblemStepOutcome } from "../problem.js";
import { type Choice, DIFFERENCE, shifted } from "./choices.js";
import { addDistances, addOptions, addStartCosts, decide, splitAmongOptions } from "./options.js";

const ROUNDING = 1e-11;

export interface LinearRequest {
  /** What a group may do, given what it does in the plan. */
  readonly choices: (current: Decision) => Choice[];
  /** How far each state may drift from the plan, as a share of its range. */
  readonly drift: number;
  /**
   * Whether drift acts through the mode that is taken, and not through the plan's. That prices the shift of an action
   * to a neighbouring step correctly, at the cost of a harder MILP.
   */
  readonly driftByMode?: boolean;
  /** `cost` seeks the cheapest plan, and `distance` the feasible plan that moves the inputs least. */
  readonly minimise: "cost" | "distance";
}

export interface LinearModel {
  readonly programme: Programme;
  /** The decision in each step that a solution of the programme stands for. */
  readonly decisions: (values: Float64Array) => Decision[];
}

/** What a column does to a step's outcome, per unit. */
interface Effect extends Required<ProblemStepOutcome> {
  readonly column: number;
}

export function linearModel(model: Model, mapping: Mapping, plan: Plan, request: LinearRequest): LinearModel {
  const programme = new Programme();
  const byCost = request.minimise === "cost";
  const elastic = byCost && !isFeasible(plan);
  const options = mapping.map(([t]) =>
    addOptions(programme, request.choices(plan.decisions[t]), plan.decisions[t].mode),
  );
  const optionsAt = spread(mapping, options);
  const drift = plan.states.map((states, t) => {
    const reach = t === 0 ? 0 : request.drift;
    return model.states.map(({ min, max }, i) => {
      const room = (edge: number): number => (edge - states[i]) / (max - min);
      return programme.addColumn(Math.max(room(min), -reach), Math.min(room(max), reach));
    });
  });

  /** The states, each moved a little into its range, with the size of that move as a share of the range. */
  const nudges = (t: number): { states: number[]; share: number }[] =>
    model.states.map(({ min, max }, i) => {
      const share = plan.states[t][i] < (min + max) / 2 ? DIFFERENCE : -DIFFERENCE;
      return { states: plan.states[t].with(i, plan.states[t][i] + share * (max - min)), share };
    });

  function addStep(t: number): void {
    const effects: Effect[] = [];
    const parts = request.driftByMode ? splitAmongOptions(programme, optionsAt[t], drift[t]) : undefined;
    for (const [o, { centre, families, moves, taken }] of optionsAt[t].entries()) {
      const base = model.step(t, centre, plan.states[t]);
      const ofMoves = moves.map(({ by, probe, weight }) =>
        slope(weight, base, model.step(t, shifted(model, centre, by, probe), plan.states[t]), probe),
      );
      const feelsDrift = parts !== undefined || centre.mode === plan.decisions[t].mode;
      const ofDrift = (feelsDrift || base.limits.length > 0 ? nudges(t) : []).map(({ states, share }, i) =>
        slope((parts?.[o] ?? drift[t])[i], base, model.step(t, centre, states), share),
      );
      const next = base.next.map((state, i) => state - plan.states[t + 1][i]);
      effects.push({ ...base, column: taken, next }, ...ofMoves, ...(feelsDrift ? ofDrift : []));
      base.limits.forEach((margin, l) => {
        const [byMoves, byDrift] = [ofMoves, ofDrift].map((list) => list.map((e): Term => [e.column, e.limits[l]]));
        const worstDrift = programme.least(byDrift);
        const worstMove = Math.min(0, ...byMoves.map(([, change]) => change));
        const canBeBroken = margin + worstDrift + worstMove * families.length < -ROUNDING;
        if (!canBeBroken) return;
        // The smallest big M that frees the row when the option is not taken. A part of the drift is then 0 anyway.
        const bigM = parts ? 0 : -worstDrift;
        programme.addRow(-bigM, [[taken, margin - bigM], ...byMoves, ...byDrift], Infinity, elastic);
      });
    }
    if (byCost) for (const { column, cost } of effects) programme.addCost(column, cost);
    model.states.forEach(({ min, max }, i) => {
      const terms = effects.map(({ column, next }): Term => [column, next[i] / (max - min)]);
      programme.addRow(0, [...terms, [drift[t + 1][i], -1]], 0, elastic);
    });
  }

  for (let t = 0; t < model.stepCount; t++) addStep(t);

  const end = model.stepCount;
  const nudged = nudges(end).map(({ states, share }) => ({ misses: model.targets(states), share }));
  model.targets(plan.states[end]).forEach((miss, m) => {
    const terms = nudged.map(({ misses, share }, i): Term => [drift[end][i], (misses[m] - miss) / share]);
    programme.addRow(-miss, terms, -miss, elastic);
  });

  if (byCost) addStartCosts(programme, model, optionsAt);
  else addDistances(programme, model, mapping, options);

  return {
    programme,
    decisions: (values) =>
      spread(
        mapping,
        options.map((group) => decide(model, group, values)),
      ),
  };
}

function slope(
  column: number,
  from: Required<ProblemStepOutcome>,
  to: Required<ProblemStepOutcome>,
  run: number,
): Effect {
  return {
    column,
    cost: (to.cost - from.cost) / run,
    next: to.next.map((state, i) => (state - from.next[i]) / run),
    limits: to.limits.map((limit, l) => (limit - from.limits[l]) / run),
  };
}
