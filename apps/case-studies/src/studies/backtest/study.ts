import {
  type BacktestResult,
  backtestBattery,
  batterySchema,
  fitAdaptivePolicy,
  type Policy,
  parsePolicy,
  serializePolicy,
} from "@penstock/arbitrage";
import { type MarketWith, type Role, syntheticMarket } from "@penstock/market-data";
import type { Section } from "@penstock/report";
import { accountsOf, percent, presentBacktest, withInputs } from "@penstock/workflows/internal";
import { againstLimit, againstReference, type Check, type StudyResult } from "../study.js";
import { compareTimings } from "./timings.js";

const DURATIONS = [1, 2, 4, 8];

export function run(): StudyResult {
  const market = syntheticMarket({ from: "2025-04-01", to: "2025-10-01" });
  const battery = batterySchema.parse({});
  const runs = DURATIONS.map((energyMWh) => backtestBattery({ energyMWh }, market));
  const backtest = runs[DURATIONS.indexOf(battery.energyMWh)];
  const page = withInputs(presentBacktest(backtest, battery, market), market, battery);
  const timings = compareTimings(backtest, market);
  return {
    ...page,
    sections: () => page.sections().toSpliced(2, 0, durationSection(runs), timings.section),
    checks: [...captureChecks(runs), ...honestyChecks(backtest, market), knownOptimumCheck(market), ...timings.checks],
  };
}

function durationSection(runs: BacktestResult[]): Section {
  const policies = runs.map((run) => accountsOf(run).slice(1));
  return {
    heading: "Longer stores",
    blocks: [
      {
        kind: "chart",
        title: "Capture by duration",
        x: { label: "Duration", unit: "hours", scale: "category" },
        y: { label: "Capture", unit: "%" },
        marks: policies[0].map(({ label, color }, i) => {
          return { kind: "bars", x: DURATIONS, y: policies.map((run) => percent(run[i].capture)), label, color };
        }),
      },
    ],
  };
}

function captureChecks(runs: BacktestResult[]): Check[] {
  const captures = runs.map(({ policies }) => 100 * (policies.adaptive.capture ?? 0));
  const leads = runs.map(
    ({ policies: { adaptive, thresholds, clock } }) => adaptive.profit / Math.max(thresholds.profit, clock.profit),
  );
  return [
    againstLimit({
      label: "Highest capture of the adaptive policy, % (at most)",
      source: "The exact schedule",
      computed: Math.max(...captures),
      atMost: 100,
    }),
    againstLimit({
      label: "Its mean capture over the four durations, % (at least)",
      source: "The exact schedule",
      computed: captures.reduce((sum, capture) => sum + capture) / captures.length,
      atLeast: 70,
    }),
    againstLimit({
      label: "Lowest ratio of its profit to the better baseline's (at least)",
      source: "The thresholds and clock policies",
      computed: Math.min(...leads),
      atLeast: 1,
    }),
  ];
}

/** A second run, whose prices are turned upside down from the middle of the test, and whose policy is reloaded. */
function honestyChecks({ policies, steps }: BacktestResult, market: MarketWith<Role>): Check[] {
  const half = steps.price.length >> 1;
  const cutMs = steps.startMs[half];
  const price = market.price.map((value, t) => (market.startMs[t] < cutMs ? value : 400 - 3 * value));
  const { policies: changed } = backtestBattery(
    {
      policies: {
        live: fitAdaptivePolicy,
        reloaded: (battery, history) => parsePolicy(serializePolicy(fitAdaptivePolicy(battery, history))),
      },
    },
    { ...market, price },
  );
  const live = changed.live.steps.powerMW;
  const differences = (powerMW: Float64Array): number => powerMW.filter((power, t) => power !== live[t]).length;
  return [
    againstLimit({
      label: "Earlier decisions that change with later prices (at most)",
      source: "A second run on changed prices",
      computed: differences(policies.adaptive.steps.powerMW.subarray(0, half)),
      atMost: 0,
    }),
    againstLimit({
      label: "Decisions that change once the policy is saved and loaded (at most)",
      source: "The policy that was not saved",
      computed: differences(changed.reloaded.steps.powerMW),
      atMost: 0,
    }),
  ];
}

/** With independent prices, a lossless one-hour store does best to be full whenever the price is below its mean. */
function knownOptimumCheck({ startMs, hours }: MarketWith<Role>): Check {
  // The minimal standard generator of Park and Miller.
  let state = 1;
  const price = hours.map(() => {
    state = (state * 16807) % 2147483647;
    return (100 * state) / 2147483647;
  });
  const best = (): Policy => ({ decide: (now) => (now.price < 50 ? -1 : 1) });
  const store = { energyMWh: 1, chargeEfficiency: 1, dischargeEfficiency: 1 };
  const { policies } = backtestBattery(
    { ...store, policies: { adaptive: fitAdaptivePolicy, best } },
    { startMs, hours, price },
  );
  return againstReference({
    label: "Profit on independent prices, within 3%",
    source: "The rule that is known to be best for them",
    computed: policies.adaptive.profit,
    reference: policies.best.profit,
    tolerance: 0.03 * policies.best.profit,
  });
}
