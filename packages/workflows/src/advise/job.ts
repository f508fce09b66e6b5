import { adviseAsset, type Battery, type FittedPolicy, isSmallStore, parsePolicy } from "@penstock/arbitrage";
import { type DataFile, decodeText, type Market, parseInstant } from "@penstock/market-data";
import { InputError } from "@penstock/numerics";
import type { Asked } from "../frame/asked.js";
import { syntheticStandIn } from "../frame/data/market.js";
import { withInputs } from "../frame/page/inputs.js";
import type { Presentation } from "../frame/page/presentation.js";
import { inSmallUnits } from "../frame/page/small-units.js";
import { prepareJob } from "../frame/prepare-job.js";
import { loadScenario, resolveScenario } from "../frame/scenario/load.js";
import { batteryKind } from "../schedule/battery-kind.js";
import { clockWarnings } from "./clock.js";
import { readNewRows } from "./new-rows.js";
import { presentAdvice } from "./page.js";

const NO_LEVEL = "Say how full the store is with --level, in MWh.";
const DAY_MS = 86_400_000;

type Figures = Partial<Record<"level" | "cyclesToday" | "cyclesThisYear" | "peak" | "midnightLevel", number>>;
type AskedForAdvice = Asked<Figures & { policy?: DataFile; now?: string; timing?: string }>;

export async function answer(asked: AskedForAdvice): Promise<Presentation> {
  const { level, now, cyclesToday, cyclesThisYear, peak, midnightLevel } = asked.options;
  if (level === undefined && asked.options.policy) throw new InputError(NO_LEVEL);
  const policy = asked.options.policy && readPolicy(asked.options.policy);
  const zone = asked.reading.zone ?? policy?.zone;
  const nowIn = (clock = "UTC"): number | undefined =>
    now === undefined ? undefined : now === "now" ? Date.now() : parseInstant(now, zone ?? clock);
  const { store, recorded, market } = await situationOf(asked, policy, nowIn);
  if (level === undefined && !market?.synthetic) throw new InputError(NO_LEVEL);
  const levelMWh = level ?? ((store as Battery).minMWh + (store as Battery).energyMWh) / 2;

  const started = performance.now();
  const used = { cyclesToday, cyclesThisYear, peakMW: peak, midnightMWh: midnightLevel };
  const request = { store, policy, levelMWh, nowMs: nowIn(market?.zone), zone: asked.reading.zone, ...used };
  const advice = await adviseAsset(request, market ?? undefined);
  const solveMs = performance.now() - started;
  advice.warnings.push(...(await clockWarnings(asked, advice, market)));
  const currency = market?.currency ?? null;
  const page = presentAdvice(advice, levelMWh, currency);
  const presentation = isSmallStore(advice.policy.battery) ? inSmallUnits(page, currency) : page;
  const scenario = recorded ?? advice.policy.battery;
  return withInputs({ ...presentation, fields: { scenario, solveMs, ...presentation.fields } }, market, scenario);
}

/** The store, unless it is the policy's own, and the data. */
async function situationOf(
  asked: AskedForAdvice,
  policy: FittedPolicy | undefined,
  nowIn: () => number | undefined,
): Promise<{ store?: Battery; recorded?: unknown; market: Market | null }> {
  const { reading, scenario, set = [] } = asked;
  const zone = reading.zone ?? policy?.zone;
  if (asked.data.length > 0 && !policy && scenario === undefined && set.length === 0) {
    throw new InputError(
      "Advice on your data needs --policy, which penstock backtest writes, or the store as --scenario.",
    );
  }
  const data = await readNewRows({ ...asked, reading: { ...reading, zone } }, policy);
  if (policy && scenario === undefined && set.length === 0) {
    return { market: data ?? syntheticStandIn(null, { ...asked, reading: { ...reading, zone: undefined } }) };
  }
  if (policy && scenario === undefined) {
    // --set and --timing change the policy's own store, whose series stay those that it has recorded.
    const own = policy.battery;
    return { store: resolveScenario(await loadScenario({ ...asked, scenario: own })) as Battery, market: data };
  }
  const recorded = resolveScenario(await loadScenario(asked)) as Battery;
  const nowMs = nowIn();
  // Without DATA, the steps are those of the scenario's series or made up, and must reach the present.
  const untilMs = data || nowMs === undefined ? undefined : (Math.floor(nowMs / DAY_MS) + 2) * DAY_MS;
  const to = reading.to ?? (untilMs === undefined ? undefined : new Date(untilMs).toISOString());
  const needsOnlyClock = !data && !recorded.site && batteryKind.whyPrices?.(recorded) === null;
  const standIn = needsOnlyClock ? { days: 60, stepMinutes: 15 } : { days: 60 };
  const model = { synthetic: () => (policy ? null : standIn), keepsAhead: true };
  const job = await prepareJob(model, recorded, data, { ...asked, reading: { ...reading, ...(zone && { zone }), to } });
  return {
    store: job.scenario as Battery,
    recorded,
    market: job.market && needsOnlyClock ? { ...job.market, synthetic: false } : job.market,
  };
}

function readPolicy({ name, bytes }: DataFile): FittedPolicy {
  try {
    return parsePolicy(decodeText(bytes));
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
  }
}
