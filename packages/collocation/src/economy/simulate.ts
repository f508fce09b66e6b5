// Monte Carlo paths, advanced together one period at a time so that memory grows with paths plus periods.
import { checkpoint, type RunControl } from "@penstock/numerics";
import { randomBeta, randomLcg } from "d3-random";
import type { Period } from "./period.js";
import type { StorageRule } from "./policy-rule.js";
import type { EconomyResult, EconomySteps } from "./result.js";

const QUANTITIES = ["stored", "fossil", "consumption"] as const;
const STATISTICS = ["Mean", "StandardError", "Low", "High", "Sample"] as const;
/** The share of paths below the band, and above it. */
const TAIL = 0.05;

type Paths = Record<(typeof QUANTITIES)[number], Float64Array>;

export function simulate(
  period: Period,
  rule: StorageRule,
  control: RunControl,
): Pick<EconomyResult, "longRun" | "steps" | "warnings"> {
  const { weather, storageCapacity, simulation } = period.economy;
  const { paths, periods, startStored, seed } = simulation;
  const draw = randomBeta.source(randomLcg(seed / 2 ** 32))(weather.alpha, weather.beta);
  const [now, means] = [zeros(paths), zeros(paths)];
  const drift = new Float64Array(paths);
  const steps = emptySteps(periods);
  const first = Math.floor(periods / 4);
  const kept = periods - first;
  let [empty, full] = [0, 0];
  now.stored.fill(startStored);
  for (let t = 0; t < periods; t++) {
    checkpoint(control, t / periods);
    advance(now, period, rule, draw);
    for (const name of QUANTITIES) record(steps, name, t, now[name]);
    if (t < first) continue;
    // Each path's least-squares trend over the long run, as a change from its start to its end.
    const trend = (12 * (t - first - (kept - 1) / 2)) / (kept * (kept + 1));
    for (let i = 0; i < paths; i++) {
      means.stored[i] += (now.stored[i] - means.stored[i]) / (t - first + 1);
      means.fossil[i] += (now.fossil[i] - means.fossil[i]) / (t - first + 1);
      means.consumption[i] += (now.consumption[i] - means.consumption[i]) / (t - first + 1);
      drift[i] += trend * now.stored[i];
      if (now.stored[i] === 0) empty++;
      if (now.stored[i] === storageCapacity) full++;
    }
  }
  const [stored, fossil, consumption] = QUANTITIES.map((name) => estimate(means[name]));
  const change = estimate(drift);
  const isUnsettled = Math.abs(change.mean) > 4 * change.error + 0.01 * stored.mean;
  return {
    longRun: {
      meanStored: stored.mean,
      meanFossil: fossil.mean,
      meanConsumption: consumption.mean,
      standardErrors: { stored: stored.error, fossil: fossil.error, consumption: consumption.error },
      shareEmpty: empty / (kept * paths),
      shareFull: full / (kept * paths),
    },
    steps,
    warnings: isUnsettled
      ? [
          `Mean stored energy still moves by ${change.mean.toPrecision(2)} over the periods taken as the long run. Raise simulation.periods (${periods}).`,
        ]
      : [],
  };
}

function advance({ stored, fossil, consumption }: Paths, period: Period, rule: StorageRule, draw: () => number): void {
  for (let i = 0; i < stored.length; i++) {
    const weather = draw();
    const nextStored = rule(stored[i], weather);
    const other = period.available(stored[i], weather) - nextStored;
    stored[i] = nextStored;
    fossil[i] = period.bestFossil(other);
    consumption[i] = other + fossil[i];
  }
}

function record(steps: EconomySteps, name: keyof Paths, t: number, values: Float64Array): void {
  const sorted = values.toSorted();
  const outside = Math.floor(TAIL * values.length);
  const { mean, error } = estimate(values);
  steps[`${name}Sample`][t] = values[0];
  steps[`${name}Mean`][t] = mean;
  steps[`${name}StandardError`][t] = error;
  steps[`${name}Low`][t] = sorted[outside];
  steps[`${name}High`][t] = sorted[values.length - 1 - outside];
}

/** A mean and its standard error, by Welford's update: unlike a sum, it cannot round to beyond the values' range. */
function estimate(values: Float64Array): { mean: number; error: number } {
  let mean = 0;
  let squares = 0;
  for (let i = 0; i < values.length; i++) {
    const gap = values[i] - mean;
    mean += gap / (i + 1);
    squares += gap * (values[i] - mean);
  }
  return { mean, error: Math.sqrt(squares / (values.length * (values.length - 1))) };
}

function zeros(paths: number): Paths {
  return { stored: new Float64Array(paths), fossil: new Float64Array(paths), consumption: new Float64Array(paths) };
}

function emptySteps(periods: number): EconomySteps {
  const columns = QUANTITIES.flatMap((name) =>
    STATISTICS.map((statistic) => [name + statistic, new Float64Array(periods)]),
  );
  return { period: Float64Array.from({ length: periods }, (_, t) => t + 1), ...Object.fromEntries(columns) };
}
