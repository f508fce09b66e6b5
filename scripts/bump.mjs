// `npm run bump`: turns the pending changesets into versions and changelogs.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "./lib/run.mjs";
import { setUp } from "./lib/set-up.mjs";
import { readManifest, root } from "./lib/workspace.mjs";

setUp();
run("changeset", ["version"]);
// The root package is the app as npm installs it, and changesets does not see it.
const { version } = readManifest(join(root, "apps/case-studies"));
writeFileSync(join(root, "package.json"), `${JSON.stringify({ ...readManifest(root), version }, null, 2)}\n`);
run("biome", ["format", "--write"]);
