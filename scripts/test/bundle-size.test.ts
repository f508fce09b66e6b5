import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { root } from "../lib/workspace.mjs";

test("importing scheduleBattery alone bundles to under 120 KB", async () => {
  const contents = `export { scheduleBattery } from ${JSON.stringify(join(root, "packages/arbitrage/dist/index.js"))};`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: "esm",
    external: ["highs"],
    write: false,
  });
  expect(outputFiles[0].text).not.toContain('"highs"');
  expect(outputFiles[0].contents.length).toBeLessThan(120_000);
});
