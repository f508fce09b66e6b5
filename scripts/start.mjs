// `npm start -- ARGS`: sets up, then runs the command in the folder that npm was called from.
import { join } from "node:path";
import { run } from "./lib/run.mjs";
import { setUp } from "./lib/set-up.mjs";
import { commandOptions, refuseTakenOptions } from "./lib/taken-options.mjs";
import { readManifest, root } from "./lib/workspace.mjs";

refuseTakenOptions("start", commandOptions());
setUp();
const args = process.argv.length > 2 ? process.argv.slice(2) : ["studies"];
run(process.execPath, [join(root, readManifest(root).bin.penstock), ...args], { cwd: process.env.INIT_CWD ?? "." });
