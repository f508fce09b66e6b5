// PowerShell can swallow the `--` of `npm start -- ARGS`. npm then keeps the options, and puts them in the environment.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./workspace.mjs";

/** npm reads `--to` as short for an option of its own, and `--gaps` as `-g -a -p -s`. */
const KNOWN_TO_NPM_AS = { "--to": "--token-description", "--gaps": "--parseable" };

/** The command's options, from the snapshot that the tests keep true. */
export function commandOptions() {
  return [...new Set(readFileSync(join(root, "api/commands.md"), "utf8").match(/^--[a-z-]+/gm))];
}

/** Ends this process if npm took any of the options that were meant for `script`. */
export function refuseTakenOptions(script, options) {
  const isSet = (option) => `npm_config_${option.slice(2).replaceAll("-", "_")}` in process.env;
  const taken = options.filter((option) => isSet(option) || isSet(KNOWN_TO_NPM_AS[option] ?? option));
  if (taken.length === 0) return;
  console.error(
    `error: npm took ${taken.join(" and ")} for itself, so nothing was run. Put -- before the arguments: ` +
      `npm ${script} -- ARGS. In PowerShell, quote it: npm ${script} '--' ARGS`,
  );
  process.exit(2);
}
