import { adviseStore, type FittedPolicy, fitAdaptivePolicy, parsePolicy } from "@penstock/arbitrage";
import { decodeText, type Market, type MarketWith } from "@penstock/market-data";
import { InputError } from "@penstock/numerics";
import { addExamples, type Command } from "../frame/command.js";
import { addDataOptions, type DataFlags, loadMarket, ROLES, syntheticStandIn } from "../frame/data.js";
import { numberFrom } from "../frame/flags.js";
import { addOutputOptions, type OutputFlags, publish } from "../frame/output/publish.js";
import { readInput } from "../frame/read-files.js";
import { presentAdvice } from "../pages/advice.js";
import { withInputs } from "../pages/inputs.js";

type Flags = DataFlags & OutputFlags & { policy?: string; level?: number };

export const adviseCommand: Command = {
  name: "advise",
  summary: "what a saved policy would do now",
  define(program) {
    program
      .argument("[data...]", "market files or folders, from where the policy left off up to the present step")
      .option(
        "--policy <file>",
        "a policy that backtest or advise wrote; without it, a demonstration on synthetic data",
      )
      .option("--level <MWh>", "the store's level at the start of the present step", numberFrom(0, 1e12));
    addDataOptions(program, ROLES);
    addOutputOptions(program, { writesByDefault: false });
    addExamples(program, [
      "advise recent.csv --policy penstock-out/backtest/policy.json --level 1.2",
      "advise today.csv --policy monday/policy.json --level 0 --out tuesday",
    ]);
    program.action(run);
  },
};

async function run(paths: readonly string[], flags: Flags): Promise<void> {
  const { policy, levelMWh, market } = await (flags.policy === undefined ? demonstration : fromFiles)(paths, flags);
  const started = performance.now();
  const advice = adviseStore(policy, levelMWh, (market as MarketWith<"price"> | null) ?? undefined);
  const solveMs = performance.now() - started;
  const presentation = presentAdvice(advice, policy, levelMWh, market?.currency ?? null);
  const fields = { scenario: policy.battery, solveMs, ...presentation.fields };
  await publish(null, withInputs({ ...presentation, fields }, market, policy.battery), flags);
}

interface Question {
  policy: FittedPolicy;
  levelMWh: number;
  market: Market | null;
}

function demonstration(paths: readonly string[], flags: Flags): Question {
  if (paths.length > 0) {
    throw new InputError("Advice on your data needs --policy. penstock backtest writes one, as policy.json.");
  }
  const market = syntheticStandIn({ days: 60 }, flags) as MarketWith<"price">;
  return { policy: fitAdaptivePolicy({}, market), levelMWh: flags.level ?? 1, market };
}

async function fromFiles(paths: readonly string[], flags: Flags): Promise<Question> {
  if (flags.level === undefined) throw new InputError("Say how full the store is with --level, in MWh.");
  const policy = readPolicy(flags.policy ?? "");
  const market =
    paths.length > 0
      ? await loadMarket(
          paths,
          { zone: policy.zone, ...flags },
          { required: ["price"], optional: ["demand", "wind", "solar"] },
        )
      : syntheticStandIn(null, flags);
  return { policy, levelMWh: flags.level, market };
}

function readPolicy(path: string): FittedPolicy {
  const { bytes } = readInput(path);
  try {
    return parsePolicy(decodeText(bytes));
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${path}: ${error.message}`) : error;
  }
}
