// `npm test`: every check. Arguments go to vitest, so `npm test -- arbitrage` tests one package.
import { run } from "./lib/run.mjs";
import { setUp } from "./lib/set-up.mjs";
import { refuseTakenOptions } from "./lib/taken-options.mjs";

refuseTakenOptions("test", ["--update"]);
setUp();
run("biome", ["check", "--error-on-warnings"]);
run("turbo", ["run", "typecheck", "--output-logs=errors-only"]);
run(process.execPath, ["scripts/check-layers.mjs"]);
run("vitest", ["run", ...process.argv.slice(2)]);
