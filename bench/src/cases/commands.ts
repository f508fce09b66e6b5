// Whole commands, from starting Node to a written report, beside the same command of another checkout.
import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type MarketWith, readMarkets } from "@penstock/market-data";
import type { BenchCase, Contender, MarketMaker } from "../case.js";
import { scratchFolder, THIS_CHECKOUT, wholeCommand } from "../command.js";

/** The words that give the command a file of these prices. With nodes, each has its own multiple of them. */
function fileOf({ startMs, price }: MarketWith<"price">, nodes = 0): string[] {
  const path = join(scratchFolder(), "prices.csv");
  let rows = [`time,${nodes > 0 ? "node," : ""}price (EUR/MWh)\n`];
  for (let t = 0; t < startMs.length; t++) {
    const time = new Date(startMs[t]).toISOString();
    if (nodes === 0) rows.push(`${time},${price[t].toFixed(2)}\n`);
    for (let n = 0; n < nodes; n++) rows.push(`${time},N${n},${(price[t] * (1 + Math.sin(n) / 4)).toFixed(2)}\n`);
    if (rows.length < 50_000 && t < startMs.length - 1) continue;
    appendFileSync(path, rows.join(""));
    rows = [];
  }
  return [path, "--zone", "UTC"];
}

/** The words that give the command the last but one year of these prices, from a file laid out as Energinet's are. */
function yearOfLongFile({ startMs, price }: MarketWith<"price">): string[] {
  const path = join(scratchFolder(), "prices.csv");
  const stamp = (ms: number): string => new Date(ms).toISOString().slice(0, 16).replace("T", " ");
  const rows = Array.from(startMs, (ms, t) =>
    [stamp(ms), stamp(ms + 3_600_000), "DE", (7.45 * price[t]).toFixed(5), price[t].toFixed(2)].join(),
  );
  appendFileSync(path, ["HourUTC,HourDK,PriceArea,SpotPriceDKK,SpotPriceEUR", ...rows.reverse()].join("\r\n"));
  const [from, to] = [2, 1].map((years) => new Date(startMs[startMs.length - 8760 * years]).toISOString());
  return [path, "--price", "SpotPriceEUR", "--from", from, "--to", to];
}

interface Job extends Pick<BenchCase, "title" | "target" | "mostMB"> {
  args: string[];
  /** Where result.json has the answer. Ours may be higher than the other checkout's, but no lower. */
  field: string;
  /** The name by which `--data` replaces the synthetic file. */
  data?: string;
  synthetic?(market: MarketMaker): string[];
}

/** Without another checkout, the command is timed alone. */
function command({ title, args, field, data = "", synthetic, ...limits }: Job): BenchCase {
  return {
    ...limits,
    title: `Command: ${title}`,
    prepare(market, settings) {
      const words = [...args, ...(settings.data[data] ?? synthetic?.(market) ?? [])];
      const { against } = settings;
      return {
        subject: wholeCommand("this checkout", THIS_CHECKOUT, words, field),
        peer: against === undefined ? undefined : wholeCommand("the other checkout", against, words, field),
        agreement: (ours, theirs) => ours >= theirs - 1e-6 * Math.abs(theirs),
      };
    },
  };
}

const tank = (slices: number): string[] => ["thresholds", "--set", `slices=${slices}`];
const huntorf = { field: "profit", data: "huntorf", synthetic: (market: MarketMaker) => fileOf(market(365, 5)) };

export const cases: BenchCase[] = [
  command({
    title: "schedule, a year of a publisher's long file to a report",
    target: { floor: 1.5, aim: 3 },
    args: ["schedule"],
    field: "profit",
    data: "schedule",
    synthetic: (market) => yearOfLongFile(market(2730)),
  }),
  command({
    title: "schedule, a file of one year of hours to a report",
    args: ["schedule"],
    field: "profit",
    synthetic: (market) => fileOf(market(365)),
  }),
  command({
    title: "backtest, a year of five-minute steps after another",
    target: { floor: 2, aim: 5 },
    args: ["backtest"],
    field: "policies.adaptive.profit",
    data: "backtest",
    synthetic(market) {
      const years = market(730, 5);
      return [...fileOf(years), "--test-from", new Date(years.startMs[years.startMs.length / 2]).toISOString()];
    },
  }),
  command({
    ...huntorf,
    title: "Huntorf, a year of five-minute steps",
    target: { floor: 3, aim: 10 },
    args: ["schedule", "--scenario", "huntorf"],
  }),
  command({
    ...huntorf,
    title: "Huntorf with a cavern of a million cubic metres",
    args: ["schedule", "--scenario", "huntorf", "--set", "cavern.volumeM3=1000000"],
  }),
  command({ title: "thresholds, one tank of 1,000 slices", args: tank(1000), field: "value" }),
  command({ title: "thresholds, one tank of 10,000 slices", args: tank(10_000), field: "value" }),
  {
    title: "Command: thresholds, ten times the slices",
    target: { ceiling: 15, aim: 10 },
    prepare() {
      const of = (slices: number): Contender => wholeCommand(`${slices} slices`, THIS_CHECKOUT, tank(slices), "value");
      return { subject: of(10_000), peer: of(1000), agreement: null };
    },
  },
  command({
    title: "a leaking battery, four weeks of five-minute steps at one negative price",
    args: ["schedule", "--set", "selfDischargePerHour=0.0001"],
    field: "profit",
    synthetic: (market) => fileOf({ ...market(28, 5), price: new Float64Array(28 * 288).fill(-20) }),
  }),
  command({
    title: "inspect, ten years of five-minute rows",
    mostMB: 400,
    args: ["inspect"],
    field: "stepCount",
    data: "reading",
    synthetic: (market) => fileOf(market(3650, 5)),
  }),
  {
    title: "Command: --each, 500 nodes of a year of hours",
    target: { ceiling: 2, aim: 1.25 },
    prepare(market) {
      const data = fileOf(market(365), 500);
      const read = async (): Promise<number> =>
        (await readMarkets([{ name: data[0], bytes: readFileSync(data[0]) }], "node", { required: ["price"] })).size;
      return {
        subject: wholeCommand("--each", THIS_CHECKOUT, ["schedule", ...data, "--each", "node"], "each.length"),
        peer: { name: "reading them alone", run: read },
      };
    },
  },
];
