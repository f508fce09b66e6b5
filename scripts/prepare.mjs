// Builds the command when npm packs it or installs it from a git URL.
import { lstatSync, mkdirSync, realpathSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { setUp } from "./lib/set-up.mjs";
import { root } from "./lib/workspace.mjs";

/** A global install from git first links to npm's temporary clone, and would leave only that link, dangling. */
function unlinkTemporaryClone() {
  const prefix = process.env.npm_config_global_prefix;
  if (!prefix || !basename(root).startsWith("git-clone")) return;
  const target = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", "penstock");
  if (!lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  if (realpathSync(target) !== realpathSync(root)) return;
  rmSync(target);
  mkdirSync(target);
}

// pnpm runs this script too, as a part of the set-up itself.
if (!process.env.npm_config_user_agent?.startsWith("pnpm/")) {
  setUp();
  unlinkTemporaryClone();
}
