// `npm run bench -- ARGS`: see bench/README.md.
import { join } from "node:path";
import { run } from "./lib/run.mjs";
import { setUp } from "./lib/set-up.mjs";
import { root } from "./lib/workspace.mjs";

setUp();
run(process.execPath, [join(root, "bench/dist/main.js"), ...process.argv.slice(2)], {
  cwd: process.env.INIT_CWD ?? ".",
});
