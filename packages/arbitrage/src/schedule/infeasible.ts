import { InfeasibleError } from "@penstock/numerics";
import { leastPowerMW, mostPowerMW } from "../problem/meter.js";
import type { Problem } from "../problem/problem.js";
import { timeOf, wordsFor } from "../problem/words.js";
import { levelSlack } from "./rounding.js";
import { StepCash } from "./step-cash.js";

/** Says which limit cannot be met and when, by following the highest and the lowest level that the store can reach. */
export function whyInfeasible(problem: Problem): InfeasibleError {
  const { battery, minMWh, maxMWh, end } = problem;
  const cash = new StepCash(problem);
  const slack = levelSlack(battery);
  let [lowest, highest] = [problem.startMWh, problem.startMWh];
  for (let t = 0; t < minMWh.length; t++) {
    if (!cash.moveTo(t)) return refusal(meterFault(problem, t));
    const { x, last } = cash.curve;
    [lowest, highest] = [lowest * cash.kept - x[last], highest * cash.kept - x[0]];
    if (highest < minMWh[t] - slack || lowest > maxMWh[t] + slack || minMWh[t] > maxMWh[t] + slack) {
      return refusal(levelFault(problem, t, lowest, highest));
    }
    [lowest, highest] = [Math.max(lowest, minMWh[t]), Math.min(highest, maxMWh[t])];
  }
  const { amount, energy } = wordsFor(battery);
  const target = end.levelMWh[0] > highest ? end.levelMWh[0] : end.levelMWh[end.levelMWh.length - 1];
  return new InfeasibleError(
    `The store cannot reach its final level of ${energy(target)}: it can end only between ${amount(lowest)} and ${energy(highest)}. Change end, raise the power limits or use a longer period.`,
  );
}

const refusal = (fault: string): InfeasibleError => new InfeasibleError(`No plan is feasible: ${fault}`);

/** A step in which the connection needs more of the store than it has. */
function meterFault(problem: Problem, t: number, lacks = "power"): string {
  const { power, key, limit } = wordsFor(problem.battery);
  const shortfall = problem.loadMW[t] - problem.generationMW[t];
  const lack = `and the store has too little ${lacks} for the rest`;
  return leastPowerMW(problem, t) > 0
    ? `the load cannot be served ${timeOf(problem, t)}. The site needs ${power(shortfall)}, ${limit("site.importLimitMW", problem.importLimitMW[t])} gives less, ${lack}. Raise that limit or ${key(lacks === "power" ? "dischargeMW" : "startMWh")}, or use a larger store.`
    : `${timeOf(problem, t)} the site has ${power(-shortfall - problem.curtailableMW[t])} that it cannot cut, ${limit("site.exportLimitMW", problem.exportLimitMW[t])} takes less, ${lack}. Raise that limit, or check that site.load is not negative.`;
}

/** A step after which no level within its limits can be reached. */
function levelFault(problem: Problem, t: number, lowest: number, highest: number): string {
  const { battery } = problem;
  const { energy, key, limit } = wordsFor(battery);
  const [least, most, time] = [problem.minMWh[t], problem.maxMWh[t], timeOf(problem, t)];
  if (least > most) {
    return `${time} one window's ${limit("minMWh", least)} is above another's ${limit("maxMWh", most)}. Change one of them.`;
  }
  if (highest < least) {
    if (leastPowerMW(problem, t) > 0 && (least === battery.minMWh || highest < battery.minMWh))
      return meterFault(problem, t, "energy");
    return least > battery.minMWh
      ? `a window's ${limit("minMWh", least)} cannot be met ${time}, when the store can hold at most ${energy(highest)}. Lower it, start it later, or let the store charge more before it.`
      : `self-discharge takes the level below ${limit("minMWh", least)} ${time}, even at full charge. Raise ${key("chargeMW")} or lower ${key("minMWh")}.`;
  }
  if (mostPowerMW(problem, t) < 0 && most === battery.energyMWh) return meterFault(problem, t, "room");
  return `a window's ${limit("maxMWh", most)} cannot be met ${time}, when the store must hold at least ${energy(lowest)}. Raise it, start it later, or let the store discharge more before it.`;
}
