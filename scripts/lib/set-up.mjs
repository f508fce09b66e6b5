// Installs and builds, each only if its inputs changed. Standard output stays clean for the command that follows.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "./run.mjs";
import { filesUnder, members, readManifest, root } from "./workspace.mjs";

const stamps = join(root, "node_modules", ".cache", "penstock");

function whenChanged(name, inputs, outputs, work) {
  const hash = createHash("sha256");
  for (const file of inputs) hash.update(file).update(readFileSync(file));
  const digest = hash.digest("hex");
  const stamp = join(stamps, name);
  if ([stamp, ...outputs].every(existsSync) && readFileSync(stamp, "utf8") === digest) return;
  work();
  mkdirSync(stamps, { recursive: true });
  writeFileSync(stamp, digest);
}

export function setUp() {
  const folders = members();
  const inEach = (name) => folders.map((folder) => join(folder, name));
  const settings = ["package.json", "pnpm-lock.yaml", "pnpm-workspace.yaml", "tsconfig.base.json"].map((name) =>
    join(root, name),
  );

  whenChanged("install", [...settings, ...inEach("package.json")], [], () => {
    console.error("Installing dependencies…");
    const options = ["--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false"];
    run("npx", ["--yes", readManifest(root).packageManager, "install", ...options], { quiet: true });
  });
  whenChanged("build", [...settings, ...folders.flatMap(filesUnder)], inEach("dist"), () => {
    console.error("Building…");
    run("turbo", ["run", "build", "--output-logs=errors-only"], { quiet: true });
  });
}
