// `npm run release`: builds afresh, tests, packs and publishes. With `-- --dry-run` nothing leaves this machine.
import { execFileSync } from "node:child_process";
import { copyFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { run } from "./lib/run.mjs";
import { setUp } from "./lib/set-up.mjs";
import { members, membersOf, readManifest, root } from "./lib/workspace.mjs";

// `npm run release --dry-run`, without the two dashes, reaches this script only through the environment.
const { values } = parseArgs({ options: { "dry-run": { type: "boolean" } } });
const isDryRun = values["dry-run"] || process.env.npm_config_dry_run === "true";
delete process.env.npm_config_dry_run;

function refuse(reason) {
  console.error(`Nothing was published: ${reason}`);
  process.exit(1);
}

if (!isDryRun) {
  const pending = readdirSync(join(root, ".changeset")).filter((name) => name.endsWith(".md"));
  if (pending.length > 0) refuse('changesets are pending. Run "npm run bump" and commit the result.');
  if (execFileSync("git", ["status", "--porcelain"], { cwd: root }).length > 0) refuse("commit your changes first.");
}

// The compiler leaves the output of a deleted source behind, and so would a cache.
const tarballs = join(root, "release");
for (const folder of [tarballs, ...members().map((member) => join(member, "dist"))]) {
  rmSync(folder, { recursive: true, force: true });
}
process.env.TURBO_FORCE = "true";
setUp();
delete process.env.TURBO_FORCE;
run(process.execPath, ["scripts/test.mjs"]);

// Trusted publishing refuses a package that does not name the repository whose workflow publishes it.
if (process.env.GITHUB_REPOSITORY) {
  const url = `git+${process.env.GITHUB_SERVER_URL}/${process.env.GITHUB_REPOSITORY}.git`;
  for (const folder of membersOf("packages")) {
    const repository = { type: "git", url, directory: `packages/${basename(folder)}` };
    writeFileSync(
      join(folder, "package.json"),
      `${JSON.stringify({ ...readManifest(folder), repository }, null, 2)}\n`,
    );
  }
}

const libraries = ["--recursive", "--filter", "./packages/*"];
run("pnpm", [...libraries, "pack", "--pack-destination", tarballs], { quiet: true });
run("npm", ["pack", "--pack-destination", tarballs], { quiet: true });
copyFileSync(join(root, "apps/workbench/dist/workbench.html"), join(tarballs, "workbench.html"));
console.log(`Packed into release/: ${readdirSync(tarballs).join(", ")}`);

if (isDryRun) run("pnpm", [...libraries, "publish", "--dry-run", "--force", "--no-git-checks", "--access", "public"]);
else run("changeset", ["publish"]);
