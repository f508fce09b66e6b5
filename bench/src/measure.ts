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
  peakMB: number;
  /** What the two answered, if they differ. */
  disagreement?: string;
}

/** Each contender gets this long to warm up, and twice as long to be timed. */
const WARM_UP_MS = 500;
/** Work that takes longer than this is timed by its one first run. */
const ONCE_ONLY_MS = 20_000;

async function time({ name, run }: Contender, onceMs: number): Promise<Timing> {
  if (onceMs > ONCE_ONLY_MS) return { name, medianMs: onceMs };
  // The run that gave the answer has already warmed up work that takes seconds.
  const isLong = onceMs > 2 * WARM_UP_MS;
  const options = {
    warmup: !isLong,
    warmupTime: WARM_UP_MS,
    warmupIterations: 2,
    time: 2 * WARM_UP_MS,
    iterations: isLong ? 3 : 7,
  };
  const [{ result }] = await new Bench({ ...options, throws: true })
    .add(name, async () => void (await run()), { async: true })
    .run();
  if (result.state !== "completed") throw new Error(`${name} ended as ${result.state}.`);
  return { name, medianMs: result.latency.p50 };
}

async function once({ run }: Contender): Promise<{ answer: number; ms: number }> {
  const started = performance.now();
  return { answer: await run(), ms: performance.now() - started };
}

async function measure(request: Request): Promise<Measurement> {
  const { cases } = (await import(request.file)) as { cases: BenchCase[] };
  const { subject, peer, agreement = 1e-9 } = await cases[request.index].prepare(await marketMaker(request));
  const ours = await once(subject);
  const peakMB = process.resourceUsage().maxRSS / 1024;
  if (!peer) return { subject: await time(subject, ours.ms), peakMB };

  const theirs = await once(peer);
  const agrees =
    typeof agreement === "function"
      ? agreement(ours.answer, theirs.answer)
      : agreement === null || Math.abs(ours.answer - theirs.answer) <= agreement * Math.abs(theirs.answer);
  return {
    subject: await time(subject, ours.ms),
    peer: await time(peer, theirs.ms),
    peakMB,
    disagreement: agrees ? undefined : `${ours.answer} against ${theirs.answer}`,
  };
}

process.send?.(await measure(JSON.parse(process.argv[2])), () => process.exit());
