// Measures one case, in a process of its own so that its memory and its compiled code are its own.
import { Bench } from "tinybench";
import type { BenchCase, Contender } from "./case.js";
import { marketMaker, type PriceFile } from "./markets.js";

export interface Request extends PriceFile {
  file: string;
  index: number;
}

export interface Timing {
  name: string;
  medianMs: number;
}

export interface Measurement {
  subject: Timing;
  peer?: Timing;
  /** The peer's time over the subject's: the median over the rounds. */
  speedUp?: number;
  peakMB: number;
  /** What the two answered, if they differ. */
  disagreement?: string;
}

/** A contender after its first run. */
interface Entrant extends Contender {
  answer: number;
  firstMs: number;
}

/** The contenders take turns, so that a spell in which the machine is slow falls on both. */
const ROUNDS = 7;
const TURN_MS = 150;
/** Work that takes seconds is warm after its first run, and gets fewer rounds. */
const LONG = { fromMs: 1000, rounds: 3 };
/** Work that takes longer than this is timed by its first run alone. */
const ONCE_ONLY_MS = 20_000;

async function enter(contender: Contender): Promise<Entrant> {
  contender.setUp?.();
  const started = performance.now();
  const answer = await contender.run();
  return { ...contender, answer, firstMs: performance.now() - started };
}

/** The median time of one turn's runs. */
async function turn({ name, run, lastMs, firstMs }: Entrant, time = TURN_MS): Promise<number> {
  if (firstMs > ONCE_ONLY_MS) return firstMs;
  const bench = new Bench({ warmup: false, time, iterations: 1, throws: true });
  const once = async (): Promise<{ overriddenDuration: number } | undefined> => {
    await run();
    return lastMs && { overriddenDuration: lastMs() };
  };
  const [{ result }] = await bench.add(name, once, { async: true }).run();
  if (result.state !== "completed") throw new Error(`${name} ended as ${result.state}.`);
  return result.latency.p50;
}

const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

async function race(entrants: readonly Entrant[]): Promise<Pick<Measurement, "subject" | "peer" | "speedUp">> {
  const quick = entrants.filter(({ firstMs }) => firstMs < LONG.fromMs);
  for (const entrant of quick) await turn(entrant, 3 * TURN_MS);
  const times = entrants.map((): number[] => []);
  for (let round = 0; round < (quick.length === entrants.length ? ROUNDS : LONG.rounds); round++) {
    for (const [i, entrant] of entrants.entries()) times[i].push(await turn(entrant));
  }
  const [subject, peer] = entrants.map(({ name }, i) => ({ name, medianMs: median(times[i]) }));
  return { subject, peer, speedUp: peer && median(times[1].map((ms, round) => ms / times[0][round])) };
}

async function measure(request: Request): Promise<Measurement> {
  const { cases } = (await import(request.file)) as { cases: BenchCase[] };
  const { subject, peer, agreement = 1e-9 } = await cases[request.index].prepare(await marketMaker(request));
  const ours = await enter(subject);
  const peakMB = process.resourceUsage().maxRSS / 1024;
  if (!peer) return { ...(await race([ours])), peakMB };

  const theirs = await enter(peer);
  const agrees =
    typeof agreement === "function"
      ? agreement(ours.answer, theirs.answer)
      : agreement === null || Math.abs(ours.answer - theirs.answer) <= agreement * Math.abs(theirs.answer);
  return {
    ...(await race([ours, theirs])),
    peakMB,
    disagreement: agrees ? undefined : `${ours.answer} against ${theirs.answer}`,
  };
}

process.send?.(await measure(JSON.parse(process.argv[2])), () => process.exit());
