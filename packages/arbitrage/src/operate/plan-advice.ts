import type { TradingRound } from "@penstock/forecast";
import { clamp } from "@penstock/numerics";
import { calledMWh } from "../coupled/called.js";
import { resolveCoupling } from "../coupled/resolve-coupling.js";
import { levelAfter } from "../policy/store-step.js";
import { bestGridMW } from "../problem/meter.js";
import { ownForecast } from "../trading/best-trader.js";
import { allowedPower } from "../trading/corridor.js";
import { Hindsight } from "../trading/hindsight.js";
import { planAhead } from "../trading/rounds/plan-ahead.js";
import { roundProblems } from "../trading/rounds/round-problem.js";
import { SpreadTrader } from "../trading/spread/spread-trader.js";
import { varyingSiteKey } from "../trading/store-series.js";
import type { AdviceRequest, AssetAdvice, PlannedSteps } from "./advice.js";
import type { AdviceCourse } from "./advice-course.js";
import { auctionWarnings } from "./auction-warnings.js";
import type { MeasuredLevel } from "./measured-level.js";
import { planWarnings } from "./plan-warnings.js";
import { situationOf } from "./situation.js";

type Planned = Pick<AssetAdvice, "plan" | "auction" | "gridMW" | "warnings">;

/**
 * The present step is decided as in a backtest. The rest is the best plan from there, if loads are the usual ones and
 * prices the expected ones.
 */
export function planAdvice(
  course: AdviceCourse,
  request: AdviceRequest & { nowMs: number },
  level: MeasuredLevel,
): Planned {
  const { battery, problem, corridor, first, knownTo, tomorrow } = course;
  const warnings = [...course.warnings];
  const situation = situationOf(course, request, level.plannedMWh, warnings);
  const pin = (t: number, levelMWh: number): void => {
    [corridor.low[t], corridor.high[t]] = [levelMWh, levelMWh];
  };
  if (course.isLive || varyingSiteKey(battery)) {
    const powerMW = allowedPower(problem, first, new SpreadTrader(course).decide(first, situation).powerMW, {
      levelMWh: level.plannedMWh,
      lowMWh: corridor.low[first],
      highMWh: corridor.high[first],
      leftMWh: Math.min(situation.todayLeftMWh, situation.yearLeftMWh),
    });
    pin(
      first,
      clamp(levelAfter(battery, level.plannedMWh, problem.hours[first], powerMW), battery.minMWh, battery.energyMWh),
    );
  }
  const isAuction = battery.trading?.timing === "auction";
  if (isAuction && request.midnightMWh !== undefined) pin(tomorrow[0] - 1, request.midnightMWh);

  const round = course.rounds().next().value as TradingRound;
  const ahead = (column: Float64Array): Float64Array => column.subarray(first, round.horizon);
  const meter = {
    loadMW: ahead(problem.loadMW),
    generationMW: ahead(problem.generationMW),
    curtailableMW: ahead(problem.curtailableMW),
  };
  const expected = { ...roundProblems(course, undefined, ownForecast(course))(round), ...meter };
  const { powerMW, heldMW } = planAhead(course, new Hindsight(course), first, expected, situation);
  const coupling = resolveCoupling(expected.battery, expected);
  let levelMWh = level.measuredMWh;
  const levels = expected.hours.map((hours, t) => {
    const { up, down } = calledMWh(coupling, heldMW, t, hours);
    levelMWh =
      levelAfter(battery, levelMWh, hours, powerMW[t]) +
      down * battery.chargeEfficiency -
      up / battery.dischargeEfficiency;
    levelMWh = clamp(
      levelMWh,
      Math.min(level.measuredMWh, battery.minMWh),
      Math.max(level.measuredMWh, battery.energyMWh),
    );
    return levelMWh;
  });
  const stepsOf = (from: number, to: number): PlannedSteps => {
    const part = (column: Float64Array): Float64Array => column.slice(from - first, to - first);
    const reserves = battery.reserves?.map(({ name }, k) => ({ name, heldMW: part(heldMW[k]) }));
    return {
      startMs: part(ahead(course.market.startMs).with(0, request.nowMs)),
      hours: part(expected.hours),
      price: part(expected.price),
      powerMW: part(powerMW),
      levelMWh: part(levels),
      ...(reserves && { reserves }),
    };
  };

  const checked = stepsOf(first, Math.max(knownTo, tomorrow[isAuction ? 1 : 0]));
  checked.levelMWh = checked.levelMWh.map((each) => each + level.plannedMWh - level.measuredMWh);
  warnings.push(...planWarnings(expected, checked));
  if (isAuction) warnings.push(...auctionWarnings(course, request, levels[tomorrow[0] - 1 - first]));
  return {
    ...(battery.site && { gridMW: bestGridMW(expected, 0, powerMW[0]) }),
    plan: stepsOf(first, knownTo),
    ...(isAuction && { auction: stepsOf(...tomorrow) }),
    warnings,
  };
}
