import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { Worker } from "node:worker_threads";
import type { BenchCase, Contender } from "../case.js";

const command = fileURLToPath(new URL("../../../apps/case-studies/dist/penstock.js", import.meta.url));

/** The whole command, start-up included: twelve plants of about Huntorf's size, each over some synthetic years. */
function sweep(threads: number, years: number): Contender {
  const args = ["schedule", "--scenario", "huntorf", "--from", "2025-01-01", "--to", `${2025 + years}-01-01`, "--json"];
  const run = async (): Promise<number> => {
    const range = ["--sweep", "cavern.volumeM3=250000:360000:12", "--threads", String(threads)];
    const { stdout } = await promisify(execFile)(process.execPath, [command, ...args, ...range]);
    const points: { result: { profit: number } }[] = JSON.parse(stdout).sweep;
    return points.reduce((sum, { result }) => sum + result.profit, 0);
  };
  return { name: `${threads} thread`, run };
}

/** Multiplies and adds in cache, as the lattice kernel does, and shares nothing. */
const ARITHMETIC = `
  const { parentPort, workerData: rounds } = require("node:worker_threads");
  const values = new Float64Array(1024).fill(1);
  for (let round = 0; round < rounds; round++) for (let i = 0; i < values.length; i++) values[i] = values[i] * 0.5 + 0.5;
  parentPort.postMessage(rounds * values[0]);`;

function arithmetic(threads: number): Contender {
  const share = (): Promise<number> =>
    new Promise((resolve) => new Worker(ARITHMETIC, { eval: true, workerData: 2e6 / threads }).on("message", resolve));
  const run = async (): Promise<number> =>
    (await Promise.all(Array.from({ length: threads }, share))).reduce((a, b) => a + b);
  return { name: `${threads} thread`, run };
}

export const cases: BenchCase[] = [
  {
    title: "A sweep of long runs on 2 threads",
    target: { floor: 1.6, aim: 1.9 },
    prepare: () => ({ subject: sweep(2, 10), peer: sweep(1, 10), agreement: 0 }),
  },
  {
    title: "A sweep of short runs on 2 threads",
    prepare: () => ({ subject: sweep(2, 1), peer: sweep(1, 1), agreement: 0 }),
  },
  {
    title: "Control: plain arithmetic on 2 threads",
    prepare: () => ({ subject: arithmetic(2), peer: arithmetic(1), agreement: 0 }),
  },
];
