import type { TradingRound } from "@penstock/forecast";
import { InputError } from "@penstock/numerics";
import type { Highs } from "@penstock/programme";
import type { Battery } from "../battery.js";
import type { Problem } from "../problem/problem.js";
import type { Corridor } from "./corridor.js";
import { varyingSiteKey } from "./store-series.js";

/**
 * The steps of a backtest or of advice: a history, and then those to trade. A trader reads a price only once `rounds`
 * says that it is known, and the site's load and generation only up to the present step.
 */
export interface Course {
  /** Its series are arrays over all the steps. In advice they end in NaN where they are not yet known. */
  readonly battery: Battery;
  readonly market: Record<"startMs" | "hours" | "price", Float64Array> & { readonly zone: string };
  /** The same, resolved. In advice its step `first` is cut to what is left of it. */
  readonly problem: Problem;
  readonly corridor: Corridor;
  /** The first step to trade. */
  readonly first: number;
  /** The history that is known when its power is chosen ends before this step: in an auction, the first of its day. */
  readonly historyTo: number;
  /** Whether prices appear one step at a time. If not, `rounds` gives the timetable. */
  readonly isLive: boolean;
  rounds(): Iterator<TradingRound, void>;
  /** Loaded if caps, a peak charge or reserves need it. */
  readonly highs?: Highs;
}

/** What the steps so far leave to the present one. */
export interface Situation {
  readonly levelMWh: number;
  /** What may still be taken from the store today and this year; Infinity without a cap. */
  readonly todayLeftMWh: number;
  readonly yearLeftMWh: number;
  /** The time over which the year's allowance is to last, and the time until the month's peak is billed. */
  readonly yearLeftHours: number;
  readonly monthLeftHours: number;
  /** The time that the next month's peak will serve. */
  readonly nextMonthHours: number;
  /** The month's highest import so far. */
  readonly peakMW: number;
  /** Of each reserve, in the step before. */
  readonly heldMW: readonly number[];
  /** What this year's allowance must still serve after the course's step `t`, if that is in this year. */
  yearDutyAfter?(t: number): Duty | undefined;
}

/** From a level up to `topMWh`, the corridor needs `owedMWh` to be taken before a cap ends. */
export type Duty = Record<"topMWh" | "owedMWh", number>;

/** What a trader asks for in one step. */
export interface Order {
  readonly powerMW: number;
  /** With reserves: the amount of each. */
  readonly heldMW?: readonly number[];
}

/** Runs a store through a course, one step after another. */
export interface Trader {
  decide(t: number, situation: Situation): Order;
}

/** Refuses the keys that a store's timing cannot serve. */
export function checkTiming(battery: Battery): void {
  const { timing = "live", forecast } = battery.trading ?? {};
  const siteKey = varyingSiteKey(battery);
  if (battery.reserves?.length && siteKey) {
    throw new InputError(
      `reserves cannot be traded beside ${siteKey}: reserves need trading.timing: auction, and a site live or published. Leave one out, or use schedule.`,
    );
  }
  if (battery.reserves?.length && timing !== "auction") {
    throw new InputError(`reserves are sold a day ahead, so they need trading.timing: auction, but it is ${timing}.`);
  }
  if (timing === "auction" && siteKey) {
    throw new InputError(
      `trading.timing: auction fixes tomorrow's power before ${siteKey} is known. A site needs published or live.`,
    );
  }
  if (timing === "live" && forecast !== undefined) {
    throw new InputError("trading.forecast is for bids, so it needs trading.timing: auction, but it is live.");
  }
}
