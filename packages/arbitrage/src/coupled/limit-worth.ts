// What each limit costs: the gain when it is raised a little, and by a whole unit. A shadow price would not do, since a
// round cap such as one cycle a day sits on a kink, where it may give the loss from lowering the limit instead.
import { checkpoint, controlForPart, type RunControl } from "@penstock/numerics";
import type { Solution } from "@penstock/programme";
import { curtailable } from "../problem/resolve-problem.js";
import { bestPlan } from "../schedule/best-plan.js";
import type { LimitWorth } from "./accounts.js";
import { bestCoupledPlan, type CoupledPlan } from "./best-coupled-plan.js";
import type { Model } from "./model/draft.js";
import { shareOfYear } from "./resolve-coupling.js";
import { solveLookingAhead } from "./search/look-ahead.js";
import { cycleCredit } from "./search/prices.js";
import { total } from "./search/task.js";

type Limited = Pick<Model, "problem" | "coupling">;

/** "A little", as a share of a cycle or of the store's power. */
const LITTLE = 0.01;

interface Limit {
  readonly key: LimitWorth["limit"];
  readonly little: number;
  raise(by: number): Limited;
}

function limitsOf({ problem, coupling }: Limited): Limit[] {
  const { site, warranty, energyMWh, minMWh, chargeMW, dischargeMW } = problem.battery;
  const limits: Limit[] = [];
  if (warranty?.cyclesPerDay !== undefined) {
    const raise = (by: number): Limited => {
      const days = coupling.days.map((day) => ({ ...day, mostMWh: day.mostMWh + by * (energyMWh - minMWh) }));
      return { problem, coupling: { ...coupling, days } };
    };
    limits.push({ key: "warranty.cyclesPerDay", little: LITTLE, raise });
  }
  if (warranty?.cyclesPerYear !== undefined) {
    const raise = (by: number): Limited => {
      const more = by * (energyMWh - minMWh);
      const years = coupling.years.map((year) => ({
        ...year,
        mostMWh: year.mostMWh + more * shareOfYear(problem, year),
      }));
      return { problem, coupling: { ...coupling, years } };
    };
    limits.push({ key: "warranty.cyclesPerYear", little: LITTLE, raise });
  }
  for (const side of ["importLimitMW", "exportLimitMW"] as const) {
    if (site?.[side] === undefined) continue;
    const raise = (by: number): Limited => {
      const raised = { ...site, [side]: (site[side] as number) + by };
      const curtailableMW = curtailable(raised, problem.loadMW, problem.generationMW);
      return { problem: { ...problem, curtailableMW, [side]: problem[side].map((limit) => limit + by) }, coupling };
    };
    limits.push({ key: `site.${side}`, little: LITTLE * (Math.max(chargeMW, dischargeMW) || energyMWh), raise });
  }
  return limits;
}

/** How much more can be earned under a raised limit. `isSmall` if that is likely to be lost in a plan's gap. */
export type Gain = (raised: Limited, control: RunControl, isSmall: boolean) => number;

export function limitWorth(limited: Limited, gainOf: Gain, control: RunControl): LimitWorth[] {
  return limitsOf(limited).map(({ key, little, raise }, i, { length }) => {
    const gainPerUnit = (by: number, half: number): number => {
      const part = controlForPart(control, (i + half) / length, (i + half + 0.5) / length);
      return Math.max(gainOf(raise(by), part, by === little || key === "warranty.cyclesPerYear"), 0) / by;
    };
    const oneMore = gainPerUnit(1, 0);
    return { limit: key, oneMore, atMargin: oneMore > 0 || little > 1 ? gainPerUnit(little, 0.5) : 0 };
  });
}

/** A gain below this share of the value is rounding. */
const ROUNDING = 1e-10;

const beyondRounding = (gain: number, value: number): number =>
  Math.abs(gain) > ROUNDING * Math.abs(value) ? gain : 0;

/** The gain of a problem with no coupling, whose best plan is bounded by `bound`. */
export function exactGain(bound: number): Gain {
  return ({ problem }, control) => beyondRounding(bestPlan(problem, control).upperBound - bound, bound);
}

/**
 * The relaxation's gain can be a fifth out where a raised limit changes the plan throughout. So while there is time, the
 * problem is solved again, and the estimate is moved into the range that the two plans and their bounds prove.
 */
export function coupledGain(plan: CoupledPlan): Gain {
  const { highs, secondsLeft } = plan.search.task;
  const estimateOf = relaxedGain(plan);
  return (raised, control, isSmall) => {
    const estimate = estimateOf(raised, controlForPart(control, 0, 0.5));
    if (isSmall || estimate <= 0 || !plan.isProved || secondsLeft() <= 0) return estimate;
    const settings = { ...controlForPart(control, 0.5, 1), seconds: secondsLeft() / 2 };
    const again = bestCoupledPlan(highs, raised.problem, raised.coupling, settings);
    return Math.min(Math.max(estimate, again.value - plan.upperBound), again.upperBound - plan.value);
  };
}

/**
 * The gain of the relaxation, part by part from the plan's own states and prices. Only a part's own steps get the raised
 * limit, so the look ahead values what they leave behind and adds no gain of its own.
 */
function relaxedGain({ search: { task, looks } }: CoupledPlan): (raised: Limited, control: RunControl) => number {
  const bases: Solution[] = [];
  return (raised, control) =>
    total(looks, ({ cut, part, cyclePrices, basis }, i) => {
      checkpoint(control, i / looks.length);
      const priced = { ...task, cyclePrices: [...cyclePrices] };
      const own = { ...priced, ...raised };
      bases[i] ??= solveLookingAhead(priced, priced, cut, part.entry, basis).solution;
      const { cost } = solveLookingAhead(priced, own, cut, part.entry, bases[i].basis).solution;
      return beyondRounding(bases[i].cost - cost, cost) + cycleCredit(own, cut) - cycleCredit(priced, cut);
    });
}
