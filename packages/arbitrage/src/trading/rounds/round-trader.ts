import type { TradingRound } from "@penstock/forecast";
import type { Operation } from "../../coupled/called.js";
import type { Course, Trader } from "../course.js";
import { Hindsight } from "../hindsight.js";
import { planAhead } from "./plan-ahead.js";
import { type PriceForecast, roundProblems } from "./round-problem.js";

/**
 * A trader for whom nothing is uncertain within a round. It makes the exact plan for the prices that it expects, up to
 * the round's horizon, and follows it until the next round.
 */
export function roundTrader(course: Course, forecast?: PriceForecast, own?: Float64Array): Trader {
  const rounds = course.rounds();
  const problemOf = roundProblems(course, forecast, own);
  const hindsight = new Hindsight(course);
  let round: TradingRound | undefined;
  let plan: Operation;
  return {
    decide(t, situation) {
      if (!round || t >= round.to) {
        round = rounds.next().value as TradingRound;
        plan = planAhead(course, hindsight, t, problemOf(round), situation);
      }
      const step = t - round.from;
      return { powerMW: plan.powerMW[step], heldMW: plan.heldMW.map((held) => held[step]) };
    },
  };
}
