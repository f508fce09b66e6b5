// Fails if a library imports upward or sideways, uses Node's modules, or declares other dependencies than it uses.
import { readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { layerFaults } from "./lib/layers.mjs";
import { filesUnder, membersOf, readManifest } from "./lib/workspace.mjs";

const libraries = membersOf("packages");
const faults = libraries.flatMap((folder) => {
  const manifest = readManifest(folder);
  const sources = filesUnder(join(folder, "src")).map((file) => [
    relative(folder, file).replaceAll(sep, "/"),
    readFileSync(file, "utf8"),
  ]);
  return layerFaults(manifest, Object.fromEntries(sources)).map((fault) => `${manifest.name}: ${fault}`);
});

if (faults.length > 0) {
  console.error(faults.join("\n"));
  process.exit(1);
}
console.log(`Layers and dependencies are in order in ${libraries.length} packages.`);
