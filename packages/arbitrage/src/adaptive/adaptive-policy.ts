// At every step the policy forecasts the coming day's prices, lays a learned Markov chain of forecast errors around
// that path, and solves the dynamic programme over time, market state and level. It acts on the marginal values.
import { LiveForecaster, type Outlook, type SlotMinutes, slotMinutesFor } from "@penstock/forecast";
import { seriesValues } from "@penstock/market-data";
import { InputError, parseOptions } from "@penstock/numerics";
import type { Battery, BatteryOptions } from "../battery.js";
import { batteryKeys } from "../battery-keys.js";
import { checkHistory, demandColumnsOf, knownSteps, observationAt } from "../policy/market-series.js";
import type { MarketSeries, Observation, Policy } from "../policy/policy.js";
import { checkLevel, powerToward } from "../policy/store-step.js";
import { furtherKey, mapSeries, varyingSiteKey } from "../trading/store-series.js";
import { type Bids, type BidTable, bidsAt, bidTableOf } from "./bids.js";
import { MarketRecord } from "./market-record.js";
import { bestLevel } from "./plan/best-level.js";
import { marketStages } from "./plan/market-stages.js";
import { Planner } from "./plan/planner.js";
import { roughValues } from "./plan/rough-planner.js";
import { valuesAtHorizon } from "./plan/values-at-horizon.js";

/** A policy that keeps learning from every step that it sees. */
export interface AdaptivePolicy extends Policy {
  readonly kind: "adaptive";
  readonly battery: Battery;
  /** The IANA zone of the market's clock. */
  readonly zone: string;
  /** False for a store with a timing or further keys. Its policy is a record that `adviseAsset` plans from. */
  readonly isLive?: boolean;
  /** The latest step seen. It may be given to `decide` again, to ask about another level. */
  readonly latest: Observation;
  /** Takes in a step for which no decision is wanted. */
  observe(now: Observation): void;
  /** The bids in the latest step, for a store at this level. */
  bids(levelMWh: number): Bids;
  /** The bids of the 24 hours after the latest step. */
  bidTable(): BidTable;
}

/** With less history than this, the weekly shape and the regressions are mostly guesses. */
const ADVISED_DAYS = 28;
/** The policy moves to finer slots once this many steps in a row call for them. */
const STEPS_TO_REFINE = 12;

/**
 * Fits the `adaptive` policy: stochastic dynamic programming over level, time of day and a learned market state. It uses
 * excess demand if the history has `demandMW`. The store's `startMWh` and `end` play no part.
 *
 * @param history At least 24 hours; several weeks are needed to do well.
 */
export function fitAdaptivePolicy(options: BatteryOptions, history: MarketSeries): AdaptivePolicy {
  const battery = parseOptions(batteryKeys, options);
  const hours = checkHistory(history);
  const policy = recordedPolicy(battery, knownSteps(history, history.price.length - 1));
  if (policy.isLive) policy.forecaster.currentFit();
  policy.warnings.push(...historyWarnings(hours));
  return policy;
}

/** A policy that has seen some steps, and has yet to learn from them. */
export function recordedPolicy(battery: Battery, steps: MarketSeries): LearningPolicy {
  const record = new MarketRecord(steps.zone ?? "UTC", demandColumnsOf(steps));
  const policy = new LearningPolicy(withoutSeries(battery), record, 60);
  const [loadMW, generationMW] = (["load", "generation"] as const).map(
    (name) => varyingSiteKey(battery) && seriesValues(battery.site?.[name] ?? 0, steps.price.length, `site.${name}`),
  );
  for (let t = 0; t < steps.price.length; t++) {
    const now = observationAt(steps, t);
    policy.observe(loadMW && generationMW ? { ...now, loadMW: loadMW[t], generationMW: generationMW[t] } : now);
  }
  return policy;
}

/** A store as a policy keeps it: each series is only marked, and the user's forecast is left out. */
export function withoutSeries({ trading, ...battery }: Battery): Battery {
  const { forecast: _, ...timetable } = trading ?? { timing: "live" };
  return mapSeries({ ...battery, ...(trading && { trading: timetable }) }, () => ({}));
}

export function historyWarnings(hours: number): string[] {
  if (hours >= 24 * ADVISED_DAYS - 1.001) return [];
  return [
    `The adaptive policy starts from ${+(hours / 24).toFixed(1)} days of history; it needs ${ADVISED_DAYS} to do well.`,
  ];
}

/** Its whole state follows from the store, the record and the slot length. The rest is worked out when it is needed. */
export class LearningPolicy implements AdaptivePolicy {
  readonly kind = "adaptive";
  readonly warnings: string[] = [];
  private engine: { forecaster: LiveForecaster; planner: Planner } | undefined;
  /** The marginal values after the latest step. */
  private values: Float64Array | undefined;
  /** The values beyond the plan, which change only with the usual prices, once a day. */
  private horizon: { usual: Outlook["usual"]; values: Float64Array } | undefined;

  constructor(
    readonly battery: Battery,
    readonly record: MarketRecord,
    public slotMinutes: SlotMinutes,
  ) {}

  get zone(): string {
    return this.record.zone;
  }

  get latest(): Observation {
    return observationAt(this.record, this.record.length - 1);
  }

  get isLive(): boolean {
    return !furtherKey(this.battery) && (this.battery.trading?.timing ?? "live") === "live";
  }

  get forecaster(): LiveForecaster {
    return this.started().forecaster;
  }

  observe(now: Observation): void {
    const { record } = this;
    if (!record.add(now)) return;
    this.values = undefined;
    if (record.trim()) this.engine = undefined;
    const slotMinutes = slotMinutesFor(now.hours);
    if (slotMinutes >= this.slotMinutes || record.length < STEPS_TO_REFINE) return;
    if (record.hours.slice(-STEPS_TO_REFINE).every((hours) => slotMinutesFor(hours) === slotMinutes)) {
      this.slotMinutes = slotMinutes;
      this.engine = undefined;
    }
  }

  decide(now: Observation, levelMWh: number): number {
    checkLevel(this.battery, levelMWh);
    this.observe(now);
    const endMWh = this.clearChoice(now, levelMWh) ?? bestLevel(this.battery, this.marginalValues(), now, levelMWh);
    return powerToward(this.battery, levelMWh, now.hours, endMWh);
  }

  bids(levelMWh: number): Bids {
    checkLevel(this.battery, levelMWh);
    return bidsAt(this.battery, this.marginalValues(), levelMWh);
  }

  bidTable(): BidTable {
    const { forecaster, planner } = this.started();
    return bidTableOf(this.battery, forecaster, planner);
  }

  /** The best level, if a rough plan leaves no doubt of it. Higher values never call for a lower level. */
  private clearChoice(now: Observation, levelMWh: number): number | undefined {
    if (this.values) return undefined;
    const { battery, forecaster } = this;
    const outlook = forecaster.outlook();
    const bounds = roughValues(battery, forecaster.stageHours, outlook, this.valuesBeyond(outlook));
    const endMWh = bounds && bestLevel(battery, bounds.low, now, levelMWh);
    return bounds && endMWh === bestLevel(battery, bounds.high, now, levelMWh) ? endMWh : undefined;
  }

  private marginalValues(): Float64Array {
    if (this.values) return this.values;
    const { forecaster, planner } = this.started();
    const outlook = forecaster.outlook();
    this.values = planner.solve(marketStages(planner, forecaster.stageHours, outlook), this.valuesBeyond(outlook));
    return this.values;
  }

  private valuesBeyond({ usual }: Outlook): Float64Array {
    if (this.horizon?.usual !== usual) this.horizon = { usual, values: valuesAtHorizon(this.battery, usual) };
    return this.horizon.values;
  }

  private started(): { forecaster: LiveForecaster; planner: Planner } {
    if (this.engine) return this.engine;
    const { battery, record, slotMinutes } = this;
    const key = furtherKey(battery);
    if (key) throw new InputError(`A store with ${key} has no bids of one price. Ask adviseAsset what it should do.`);
    // A store that takes over ten hours to fill or to empty looks two days ahead.
    const isSlow = battery.energyMWh - battery.minMWh > 10 * Math.min(battery.chargeMW, battery.dischargeMW);
    const hasDemand = record.demandColumns.length > 0;
    const forecaster = new LiveForecaster(record, { slotMinutes, days: isSlow ? 2 : 1, hasDemand });
    this.engine = { forecaster, planner: new Planner(battery) };
    return this.engine;
  }
}
