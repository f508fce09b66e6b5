import { InputError } from "@penstock/numerics";
import { LearningPolicy } from "../adaptive/adaptive-policy.js";
import { MarketRecord } from "../adaptive/market-record.js";
import { HOUR_MS } from "../policy/market-series.js";
import type { SavedAdaptive } from "./policy-format.js";

type Run = SavedAdaptive["record"]["runs"][number];

const startInRun = ({ startMs, hours }: Run, index: number): number => startMs + index * Math.round(hours * HOUR_MS);

/** The fields that only an adaptive policy saves. */
export function saveAdaptive(policy: LearningPolicy): object {
  const { record, slotMinutes } = policy;
  const runs: Run[] = [];
  record.startMs.forEach((startMs, t) => {
    const run = runs.at(-1);
    if (run?.hours === record.hours[t] && startInRun(run, run.count) === startMs) run.count++;
    else runs.push({ startMs, hours: record.hours[t], count: 1 });
  });
  const { demandColumns, price, loadMW, generationMW } = record;
  const excessDemandMW = demandColumns.length > 0 ? record.excessDemandMW : null;
  const meter = loadMW.some((load) => load !== null) && { loadMW, generationMW };
  const fit = policy.isLive ? policy.forecaster.currentFit() : null;
  return { demandColumns, slotMinutes, fit, record: { runs, price, excessDemandMW, ...meter } };
}

export function restoreAdaptive(saved: SavedAdaptive): LearningPolicy {
  const policy = new LearningPolicy(saved.battery, restoreRecord(saved), saved.slotMinutes);
  if (!saved.fit) return policy;
  const stages = saved.fit.stages.map((stage) => ({
    meanWeights: stage.meanWeights.map((weights) => Float64Array.from(weights)),
    spreadWeights: Float64Array.from(stage.spreadWeights),
    typicalSpread: stage.typicalSpread,
    stateErrors: Float64Array.from(stage.stateErrors),
    transitions: Float64Array.from(stage.transitions),
  }));
  policy.forecaster.restore({ day: saved.fit.day, stages });
  return policy;
}

function restoreRecord({ zone, demandColumns, record: saved }: SavedAdaptive): MarketRecord {
  const count = saved.runs.reduce((sum, run) => sum + run.count, 0);
  for (const name of ["price", "excessDemandMW", "loadMW", "generationMW"] as const) {
    if ((saved[name]?.length ?? count) !== count)
      throw new InputError(`record.runs has ${count} steps, so record.${name} must too.`);
  }
  const record = new MarketRecord(zone, demandColumns);
  for (const run of saved.runs) {
    for (let i = 0; i < run.count; i++) {
      record.add({ startMs: startInRun(run, i), hours: run.hours, price: saved.price[record.length] });
    }
  }
  if (record.length !== count) throw new InputError("record.runs names a step twice.");
  for (const name of ["excessDemandMW", "loadMW", "generationMW"] as const) record[name] = saved[name] ?? record[name];
  return record;
}
