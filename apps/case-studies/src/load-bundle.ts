// Loads the bundle with the bytecode that the build saved, since compiling it anew is a large part of a short run.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import Module from "node:module";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import type * as entries from "./entries.js";

const BUNDLE = join(__dirname, "bundle.js");
/** Bytecode holds only for the build of Node that made it. V8 also refuses it, harmlessly, under other flags. */
const BYTECODE = join(__dirname, `bundle-${process.version}-${process.platform}-${process.arch}.bin`);
/** Node 20 optimises so early, and grows its young heap so slowly, that a short run loses by both. Tuned. */
const NODE_20_FLAGS = ["--interrupt-budget=500000", "--semi-space-growth-factor=32"];

export function load(): typeof entries {
  if (existsSync(BYTECODE)) return run(compile(readFileSync(BYTECODE)));
  // Node 22 and later can keep a cache of their own, in the user's temporary folder.
  (Module as { enableCompileCache?(): unknown }).enableCompileCache?.();
  return require(BUNDLE);
}

/** For the build: saves the bytecode of all that this process will have run. */
export function loadAndSave(): typeof entries {
  const script = compile();
  process.on("exit", () => writeFileSync(BYTECODE, script.createCachedData()));
  return run(script);
}

function compile(cachedData?: Buffer): Script {
  if (process.version.startsWith("v20.")) for (const flag of NODE_20_FLAGS) setFlagsFromString(flag);
  const source = `(function (module, require, __filename) {${readFileSync(BUNDLE, "latin1")}\n})`;
  return new Script(source, { filename: BUNDLE, cachedData });
}

function run(script: Script): typeof entries {
  const bundle = { exports: {} };
  script.runInThisContext()(bundle, require, BUNDLE);
  return bundle.exports as typeof entries;
}
