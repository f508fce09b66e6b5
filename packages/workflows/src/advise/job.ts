import { adviseStore, type FittedPolicy, fitAdaptivePolicy, parsePolicy } from "@penstock/arbitrage";
import { type DataFile, decodeText, type Market, type MarketWith } from "@penstock/market-data";
import { InputError } from "@penstock/numerics";
import type { Asked } from "../frame/asked.js";
import { readData, syntheticStandIn } from "../frame/data/market.js";
import { withInputs } from "../frame/page/inputs.js";
import type { Presentation } from "../frame/page/presentation.js";
import { presentAdvice } from "./page.js";

type AskedForAdvice = Asked<{ policy?: DataFile; level?: number }>;

export async function answer(asked: AskedForAdvice): Promise<Presentation> {
  const file = asked.options.policy;
  const { policy, levelMWh, market } = file ? await fromFiles(file, asked) : demonstration(asked);
  const started = performance.now();
  const advice = adviseStore(policy, levelMWh, (market as MarketWith<"price"> | null) ?? undefined);
  const solveMs = performance.now() - started;
  const presentation = presentAdvice(advice, policy, levelMWh, market?.currency ?? null);
  const fields = { scenario: policy.battery, solveMs, ...presentation.fields };
  return withInputs({ ...presentation, fields }, market, policy.battery);
}

interface Situation {
  policy: FittedPolicy;
  levelMWh: number;
  market: Market | null;
}

function demonstration(asked: AskedForAdvice): Situation {
  if (asked.data.length > 0) {
    throw new InputError("Advice on your data needs --policy. penstock backtest writes one, as policy.json.");
  }
  const market = syntheticStandIn({ days: 60 }, asked) as MarketWith<"price">;
  return { policy: fitAdaptivePolicy({}, market), levelMWh: asked.options.level ?? 1, market };
}

async function fromFiles(file: DataFile, asked: AskedForAdvice): Promise<Situation> {
  const { level } = asked.options;
  if (level === undefined) throw new InputError("Say how full the store is with --level, in MWh.");
  const policy = readPolicy(file);
  const data = await readData({ ...asked, reading: { ...asked.reading, zone: asked.reading.zone ?? policy.zone } });
  return { policy, levelMWh: level, market: data ?? syntheticStandIn(null, asked) };
}

function readPolicy({ name, bytes }: DataFile): FittedPolicy {
  try {
    return parsePolicy(decodeText(bytes));
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
  }
}
