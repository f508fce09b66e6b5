import type { FittedPolicy } from "@penstock/arbitrage";
import type { Market } from "@penstock/market-data";
import type { Asked } from "../frame/asked.js";
import { readData } from "../frame/data/market.js";

const HOUR_MS = 3_600_000;

/**
 * DATA, which beside a policy may be one row. That says nothing of its length, so it is taken to be like the step
 * before it. If it starts within that step, the market has gone over to shorter ones.
 */
export async function readNewRows(asked: Asked, policy: FittedPolicy | undefined): Promise<Market | null> {
  const read = (loneStepHours?: number): Promise<Market | null> =>
    readData({ ...asked, reading: { ...asked.reading, loneStepHours } });
  if (policy?.kind !== "adaptive") return read(policy?.kind === "clock" ? 24 / policy.targetsMWh.length : undefined);
  const { latest } = policy;
  const data = await read(latest.hours);
  const sinceHours = data?.startMs.length === 1 ? (data.startMs[0] - latest.startMs) / HOUR_MS : 0;
  return sinceHours > 0 && sinceHours < latest.hours ? read(sinceHours) : data;
}
