// `npm run bump`: turns the pending changesets into versions and changelogs, and records what the release promises.
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "./lib/run.mjs";
import { setUp } from "./lib/set-up.mjs";
import { readManifest, root } from "./lib/workspace.mjs";

setUp();
run("changeset", ["version"]);
// The root package is the app as npm installs it, and changesets does not see it.
const { version } = readManifest(join(root, "apps/case-studies"));
writeFileSync(join(root, "package.json"), `${JSON.stringify({ ...readManifest(root), version }, null, 2)}\n`);
// From this release on, the tests hold the snapshots to what they are now.
for (const folder of ["api", "schemas"]) {
  cpSync(join(root, folder), join(root, "scripts/test/fixtures/released", folder), { recursive: true });
}
run("biome", ["format", "--write"]);
