import {
  CENTRAL_STATE,
  LiveForecaster,
  type Outlook,
  STATES,
  slotMinutesFor,
  type TradingRound,
} from "@penstock/forecast";
import type { Problem } from "../../problem/problem.js";
import { resolveProblem } from "../../problem/resolve-problem.js";
import type { Course } from "../course.js";
import { roundProblems } from "../rounds/round-problem.js";
import { followedPrices, mapSeries, varyingSiteKey } from "../store-series.js";

/** A dull day stays dull for longer than a chain from hour to hour can tell, so a load's errors are widened. Tuned. */
const LOAD_SPREAD = 1.4;

/** What may follow one step. */
export interface Prospect {
  /** What is known or expected of the steps from `offset` on. Live prices are left out of it. */
  readonly known: Problem;
  readonly offset: number;
  readonly stageHours: readonly number[];
  /** The live prices that each side of the tariff follows, and the site's load less its generation. */
  readonly importing?: Outlook;
  readonly exporting?: Outlook;
  readonly netLoad?: Outlook;
}

/** The prospect after each step, in order of time. Each is valid until the next. */
export function prospectsOf(course: Course): (t: number) => Prospect {
  const { battery, market, problem, first, isLive } = course;
  const slotMinutes = slotMinutesFor(market.hours[first]);
  const follow = (valueAt: (t: number) => number): Follower => {
    const seen = { zone: market.zone, startMs: [], hours: [], price: [], excessDemandMW: [] } as Seen;
    let forecaster: LiveForecaster | undefined;
    return (t) => {
      for (let s = seen.price.length; s <= t; s++) {
        seen.startMs.push(market.startMs[s]);
        seen.hours.push(market.hours[s]);
        seen.price.push(valueAt(s));
        seen.excessDemandMW.push(null);
      }
      forecaster ??= new LiveForecaster(seen, { slotMinutes, days: 1, hasDemand: false });
      return { ...forecaster.outlook(), stageHours: forecaster.stageHours };
    };
  };
  const [imported, exported] = [battery.tariff?.import, battery.tariff?.export].map((side) =>
    isLive ? followedPrices(side, market.price) : undefined,
  );
  const importing = imported && follow((t) => imported[t]);
  const exporting = exported && exported !== imported ? follow((t) => exported[t]) : undefined;
  const netLoad = varyingSiteKey(battery) ? follow((t) => problem.loadMW[t] - problem.generationMW[t]) : undefined;
  const knownAt = isLive ? withoutPrices(course) : byRound(course);
  return (t) => {
    const [bought, sold, net] = [importing?.(t), exporting?.(t), netLoad?.(t)];
    const stageHours = (bought ?? sold ?? net)?.stageHours ?? [];
    return {
      ...knownAt(t),
      stageHours,
      importing: bought,
      exporting: exported && (sold ?? bought),
      netLoad: net && widened(net),
    };
  };
}

function widened(outlook: Outlook): Outlook {
  const prices = outlook.prices.map((value, i) => {
    const central = outlook.prices[i - (i % STATES) + CENTRAL_STATE];
    return central + LOAD_SPREAD * (value - central);
  });
  return { ...outlook, prices };
}

type Seen = Record<"startMs" | "hours" | "price", number[]> & { zone: string; excessDemandMW: (number | null)[] };
type Follower = (t: number) => Outlook & Pick<Prospect, "stageHours">;
type Known = (t: number) => Pick<Prospect, "known" | "offset">;

function withoutPrices({ battery, market }: Course): Known {
  const known = resolveProblem(
    mapSeries(battery, () => 0),
    { ...market, price: new Float64Array(market.hours.length) },
  );
  return () => ({ known, offset: 0 });
}

function byRound(course: Course): Known {
  const rounds = course.rounds();
  const problemOf = roundProblems(course);
  let round: TradingRound | undefined;
  let known: Problem;
  return (t) => {
    if (!round || t >= round.to) {
      round = rounds.next().value as TradingRound;
      known = problemOf(round);
    }
    return { known, offset: round.from };
  };
}
