import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { type Contender, Skipped } from "../case.js";
import { owned } from "../child.js";

const SCRIPT = fileURLToPath(new URL("../../python/peers.py", import.meta.url));

/**
 * A solver in a Python process that waits between runs, so that starting it and sending the problem are not timed.
 * Its answer is the least cost.
 *
 * @throws Skipped if Python or the package is not installed.
 */
export async function inPython(
  name: string,
  library: "scipy" | "clarabel" | "pypsa",
  problem: object,
): Promise<Contender> {
  const python = process.env.PENSTOCK_PYTHON || "python3";
  const child = owned(spawn(python, [SCRIPT, library], { stdio: ["pipe", "pipe", "inherit"] }));
  await new Promise((resolve, reject) => {
    child.on("spawn", resolve);
    child.on("error", () => reject(new Skipped(`${python} was not found. PENSTOCK_PYTHON names another Python`)));
  });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const reply = async <T>(to?: string): Promise<T> => {
    if (to !== undefined) child.stdin.write(`${to}\n`);
    const { done, value } = await lines.next();
    if (done) throw new Error(`${name} ended without an answer.`);
    return JSON.parse(value);
  };
  const { version, missing } = await reply<{ version?: string; missing?: string }>();
  if (missing) throw new Skipped(`Python has no ${missing}. Install it with pip, or set PENSTOCK_PYTHON`);
  await reply(JSON.stringify(problem, (_, value) => (value instanceof Map ? [...value] : value)));
  return { name: `${name} ${version}`, run: () => reply<number>("") };
}
