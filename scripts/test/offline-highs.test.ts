import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { launchBrowser, skipsBrowserTests } from "../lib/browser.mjs";
import { root } from "../lib/workspace.mjs";

const contents = `import bytes from "highs/runtime";
import { loadHighs, Programme, supplyHighs } from "./dist/index.js";
supplyHighs(() => bytes);
const programme = new Programme();
programme.addColumn(2, 5, { cost: 3 });
globalThis.cost = loadHighs().then((highs) => highs.solve(programme).cost);`;

test.skipIf(skipsBrowserTests)("a page that is one script, and can fetch nothing, runs HiGHS", async () => {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(root, "packages/programme") },
    bundle: true,
    platform: "browser",
    external: ["node:*"],
    loader: { ".wasm": "binary" },
    logLevel: "error",
    write: false,
  });
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ offline: true });
    await page.addScriptTag({ content: outputFiles[0].text });
    expect(await page.evaluate("cost")).toBe(6);
  } finally {
    await browser.close();
  }
});
