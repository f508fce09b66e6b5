// What each limit costs: the gain when it is raised a little, and by a whole unit. A shadow price would not do, since a
// round cap such as one cycle a day sits on a kink, where it may give the loss from lowering the limit instead.
import { checkpoint, controlForPart, type RunControl } from "@penstock/numerics";
import { curtailable } from "../problem/resolve-problem.js";
import type { LimitWorth } from "./accounts.js";
import type { CoupledPlan } from "./best-coupled-plan.js";
import type { Model } from "./model/draft.js";
import { shareOfYear } from "./resolve-coupling.js";
import { solveLookingAhead } from "./search/look-ahead.js";
import { cycleCredit } from "./search/prices.js";
import { total } from "./search/task.js";

type Limited = Pick<Model, "problem" | "coupling">;

/** "A little", as a share of a cycle or of the store's power. */
const LITTLE = 1e-3;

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
    limits.push({ key: "warranty.cyclesPerYear", little: 10 * LITTLE, raise });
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

/** `gainOf` says how much more can be earned under a raised limit. */
export function limitWorth(
  limited: Limited,
  gainOf: (raised: Limited, control: RunControl) => number,
  control: RunControl,
): LimitWorth[] {
  return limitsOf(limited).map(({ key, little, raise }, i, { length }) => {
    const [atMargin, oneMore] = [little, 1].map((by, j) => {
      const share = controlForPart(control, (i + j / 2) / length, (i + (j + 1) / 2) / length);
      return Math.max(gainOf(raise(by), share) / by, 0);
    });
    return { limit: key, oneMore, atMargin };
  });
}

/**
 * The gain of the relaxation, part by part from the plan's own states and prices. Only a part's own steps get the raised
 * limit, so the look ahead values what they leave behind and adds no gain of its own.
 */
export function relaxedGain({
  search: { task, looks },
}: CoupledPlan): (raised: Limited, control: RunControl) => number {
  const solve = (own: Limited, i: number, basis = looks[i].basis) => {
    const { cut, part, cyclePrices } = looks[i];
    return solveLookingAhead({ ...task, cyclePrices: [...cyclePrices] }, { ...task, ...own }, cut, part.entry, basis)
      .solution;
  };
  let bases: ReturnType<typeof solve>[] | undefined;
  return (raised, control) => {
    bases ??= looks.map((_, i) => solve(task, i));
    const known = bases;
    return total(looks, ({ cut, cyclePrices }, i) => {
      checkpoint(control, i / looks.length);
      const credit = (own: Limited): number => cycleCredit({ ...task, ...own, cyclePrices: [...cyclePrices] }, cut);
      const gain = known[i].cost - solve(raised, i, known[i].basis).cost;
      return (Number.isFinite(gain) ? gain : 0) + credit(raised) - credit(task);
    });
  };
}
