// A trader for whom the next steps are uncertain: a site's load and generation, live prices, or both. At every step it
// solves the stochastic programme of adaptive/plan over the coming day, and then takes the move that is best for what
// the meter shows now. A daily cap becomes a toll on the rest of today, just high enough to keep the plan within it.
import { localClock } from "@penstock/market-data";
import { CELLS } from "../../adaptive/plan/kernel/kernel.js";
import { Planner } from "../../adaptive/plan/planner.js";
import { levelKept, powerToward } from "../../policy/store-step.js";
import type { Problem } from "../../problem/problem.js";
import type { Course, Order, Situation, Trader } from "../course.js";
import { Hindsight } from "../hindsight.js";
import { bestMove } from "./best-move.js";
import { partsAfter } from "./parts.js";
import { type Prospect, prospectsOf } from "./prospect.js";
import { StepCosts } from "./step-costs.js";
import { writeStages } from "./write-stages.js";

/** What a MWh outside a window, and one beyond the import limit, are taken to cost, in ranges of recent prices. Tuned. */
const WINDOW_RANGES = 3;
const BREACH_RANGES = 50;
/** The hours over which a higher peak's charge is spread: now, and in the plan, where later steps share it. Tuned. */
const PEAK_HOURS = { now: 2, ahead: 10 };
/** The halvings in the search for today's toll, and the share of it that is expected tomorrow. Tuned. */
const HALVINGS = 4;
const TOLL_KEPT = 0.9;

const STEP_COLUMNS = [
  "hours",
  "importPrice",
  "exportPrice",
  "loadMW",
  "generationMW",
  "curtailableMW",
  "chargeMW",
  "dischargeMW",
] as const;

/** The present move at one toll, and what is then taken from the store in the rest of today. */
interface Trial {
  toll: number;
  moveMWh: number;
  takenMWh: number;
}

export class SpreadTrader implements Trader {
  private readonly hindsight: Hindsight;
  private readonly prospectAt: (t: number) => Prospect;
  private readonly planner: Planner;
  private readonly costs: StepCosts;
  private readonly day: Int32Array;
  /** The toll that recent days have started with. */
  private usualToll = 0;

  constructor(private readonly course: Course) {
    this.hindsight = new Hindsight(course);
    this.prospectAt = prospectsOf(course);
    this.planner = new Planner(course.battery);
    this.costs = new StepCosts(course.battery);
    this.day = localClock(course.market.startMs, course.market.zone).day;
  }

  decide(t: number, situation: Situation): Order {
    const { course, planner, costs, hindsight, day } = this;
    const { battery, problem } = course;
    const prospect = this.prospectAt(t);
    const range = hindsight.priceRange(t);
    costs.paidPeakMW = hindsight.paidPeakMW(t, situation);
    costs.breachPerMWh = BREACH_RANGES * range;
    const peakPerMW = battery.tariff?.peakPerMW ?? 0;
    costs.peakPerMWh = peakPerMW / PEAK_HOURS.ahead;
    const parts = partsAfter(prospect.known, t - prospect.offset, prospect.stageHours);
    const stages = writeStages(planner, costs, parts, prospect, course.corridor, WINDOW_RANGES * range);
    const isLast = prospect.offset + (parts.at(-1)?.last ?? Infinity) >= day.length - 1;
    const atEnd = isLast ? valuesAtEnd(problem) : hindsight.valuesAtHorizon(t);
    for (const name of STEP_COLUMNS) costs.step[name][0] = problem[name][t];
    costs.peakPerMWh = peakPerMW / PEAK_HOURS.now;
    costs.find();

    const keptMWh = levelKept(battery, situation.levelMWh, problem.hours[t]);
    const todayCount = parts.filter(({ first }) => day[prospect.offset + first] === day[t]).length;
    const yearToll = hindsight.toll(t, situation);
    const [today, later] = [stages.slice(0, todayCount), stages.slice(todayCount)];
    for (const stage of later) stage.toll = yearToll + this.usualToll;
    planner.solve(stages, atEnd, todayCount);
    const atMidnight = planner.byState();
    const tryToll = (toll: number): Trial => {
      for (const stage of today) stage.toll = yearToll + toll;
      const moveMWh = bestMove(planner, costs, planner.solve(today, atMidnight), keptMWh, yearToll + toll);
      const laterMWh = situation.todayLeftMWh < Infinity ? planner.takenMWh(today, keptMWh + moveMWh) : 0;
      return { toll, moveMWh, takenMWh: Math.max(-moveMWh, 0) + laterMWh };
    };
    const { toll, moveMWh } = withinAllowance(tryToll, Math.max(situation.todayLeftMWh, 0), range);
    if (day[t] !== day[t - 1]) this.usualToll += (1 - TOLL_KEPT) * (toll - this.usualToll);
    return { powerMW: powerToward(battery, situation.levelMWh, problem.hours[t], keptMWh + moveMWh) };
  }
}

/** The marginal value of what is left after the last step. The corridor sees to a fixed final level. */
function valuesAtEnd({ battery: { end } }: Problem): Float64Array {
  return new Float64Array(CELLS).fill(typeof end === "object" && "valuePerMWh" in end ? end.valuePerMWh : 0);
}

/** What is taken falls in jumps as the toll rises, so the two trials on either side of the allowance are mixed. */
function withinAllowance(tryToll: (toll: number) => Trial, leftMWh: number, range: number): Trial {
  const isOver = ({ takenMWh }: Trial): boolean => takenMWh > leftMWh * (1 + 1e-9);
  let low = tryToll(0);
  if (!isOver(low)) return low;
  let high = tryToll(range / 8);
  while (isOver(high) && high.toll < 1e4 * range) [low, high] = [high, tryToll(3 * high.toll)];
  if (isOver(high)) return high;
  for (let halving = 0; halving < HALVINGS; halving++) {
    const middle = tryToll((low.toll + high.toll) / 2);
    [low, high] = isOver(middle) ? [middle, high] : [low, middle];
  }
  const share = (leftMWh - high.takenMWh) / (low.takenMWh - high.takenMWh);
  return { toll: high.toll, moveMWh: high.moveMWh + share * (low.moveMWh - high.moveMWh), takenMWh: leftMWh };
}
