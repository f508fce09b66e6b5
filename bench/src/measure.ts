// Measures one case, in a process of its own so that its memory and its compiled code are its own.
import { Bench } from "tinybench";
import { type BenchCase, type Contender, type Settings, Skipped } from "./case.js";
import { marketMaker } from "./markets.js";

export interface Request extends Settings {
  file: string;
  index: number;
}

export interface Timing {
  name: string;
  medianMs: number;
  /** Its first run, before any of its code was compiled. */
  coldMs: number;
  peakMB?: number;
}

export interface Measurement {
  subject: Timing;
  peer?: Timing;
  /** The peer's time over the subject's: the median over the rounds. */
  speedUp?: number;
  /** The peer has not ended its first run. Its times are the limit, and this stands if it never does. */
  isUnfinished?: boolean;
  /** What the two answered, if they differ. */
  disagreement?: string;
}

/** "answered" says that the peer's first run has ended within the limit. */
export type Message = Measurement | { skipped: string } | "answered";

/** A contender after its first run. */
interface Entrant extends Contender {
  answer: number;
  firstMs: number;
}

/** The contenders take turns, so that a spell in which the machine is slow falls on both. */
const ROUNDS = 7;
const TURN_MS = 150;
/** Work that takes seconds is warm after its first run, and gets fewer rounds. */
const LONG_MS = 1000;
/** Work that takes longer than this is timed by its first run alone. */
const ONCE_ONLY_MS = 20_000;

async function enter(contender: Contender): Promise<Entrant> {
  const started = performance.now();
  const answer = await contender.run();
  return { ...contender, answer, firstMs: contender.lastMs?.() ?? performance.now() - started };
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

async function warm(entrant: Entrant): Promise<Timing> {
  const { name, firstMs, peakMB } = entrant;
  const medianMs = firstMs < LONG_MS ? await turn(entrant, 3 * TURN_MS) : firstMs;
  return { name, medianMs, coldMs: firstMs, peakMB: peakMB?.() };
}

/** The times of each contender's turns. */
async function race(entrants: readonly Entrant[], longRounds: number): Promise<number[][]> {
  const rounds = entrants.every(({ firstMs }) => firstMs < LONG_MS) ? ROUNDS : longRounds;
  const times = entrants.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, entrant] of entrants.entries()) times[i].push(await turn(entrant));
  }
  return times;
}

const tell = (message: Message): Promise<unknown> => new Promise((sent) => process.send?.(message, sent));

async function measure(request: Request): Promise<Measurement> {
  const { cases } = (await import(request.file)) as { cases: BenchCase[] };
  const contest = await cases[request.index].prepare(await marketMaker(request), request);
  const { peer, agreement = 1e-9 } = contest;
  await contest.subject.setUp?.();
  const ours = await enter(contest.subject);
  const peakMB = ours.peakMB?.() ?? process.resourceUsage().maxRSS / 1024;
  const subject = { ...(await warm(ours)), peakMB };
  if (!peer) return { subject: { ...subject, medianMs: median((await race([ours], request.rounds))[0]) } };

  await peer.setUp?.();
  const limitMs = 1000 * request.limitSeconds;
  const atLimit = { name: peer.name, medianMs: limitMs, coldMs: limitMs };
  await tell({ subject, peer: atLimit, speedUp: limitMs / subject.medianMs, isUnfinished: true });
  const theirs = await enter(peer);
  await tell("answered");
  const warmed = await warm(theirs);
  const [ourTimes, theirTimes] = await race([ours, theirs], request.rounds);
  const agrees =
    typeof agreement === "function"
      ? agreement(ours.answer, theirs.answer)
      : agreement === null || Math.abs(ours.answer - theirs.answer) <= agreement * Math.abs(theirs.answer);
  return {
    subject: { ...subject, medianMs: median(ourTimes) },
    peer: { ...warmed, medianMs: median(theirTimes) },
    speedUp: median(theirTimes.map((ms, round) => ms / ourTimes[round])),
    disagreement: agrees ? undefined : `${ours.answer} against ${theirs.answer}`,
  };
}

await tell(
  await measure(JSON.parse(process.argv[2])).catch((error) => {
    if (error instanceof Skipped) return { skipped: error.message };
    throw error;
  }),
);
process.exit();
