// Where the workspace's members and files are.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

const DERIVED = new Set(["node_modules", "dist", "generated", "penstock-out"]);

export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** The folders directly under `parent` that hold a package. */
export function membersOf(parent) {
  const folder = join(root, parent);
  if (!existsSync(folder)) return [];
  return readdirSync(folder)
    .map((name) => join(folder, name))
    .filter((member) => existsSync(join(member, "package.json")));
}

/** Every member of the workspace: libraries, apps and the benchmark. */
export function members() {
  const bench = join(root, "bench");
  return [...membersOf("packages"), ...membersOf("apps"), ...(existsSync(bench) ? [bench] : [])];
}

/** The files under a folder that people wrote: nothing hidden, installed or built. */
export function filesUnder(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && !DERIVED.has(name))
    .flatMap((entry) => (entry.isDirectory() ? filesUnder(join(folder, entry.name)) : [join(folder, entry.name)]));
}
