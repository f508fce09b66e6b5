import { build } from "esbuild";
import { expect, test } from "vitest";
import { launchBrowser, skipsBrowserTests } from "../lib/browser.mjs";
import { membersOf, root } from "../lib/workspace.mjs";

/** Runs here and in the browser. */
function solve({ schedulePlant, solveSwitching, syntheticMarket }) {
  const { kernel, profit } = schedulePlant({}, syntheticMarket({ days: 2 }));
  return { kernel, profit, switching: solveSwitching({ slices: 3 }).value };
}

test.skipIf(skipsBrowserTests)(
  "every library bundles for a browser, where the solvers give Node's answers",
  async () => {
    const entries = membersOf("packages").map((folder) => JSON.stringify(`${folder}/dist/index.js`));
    const contents = `${entries.map((entry, i) => `import * as library${i} from ${entry};`).join("\n")}
    globalThis.penstock = Object.assign({}, ${entries.map((_, i) => `library${i}`)});`;
    // HiGHS comes with a WebAssembly file, which a page serves for itself.
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: root },
      bundle: true,
      platform: "browser",
      external: ["highs"],
      write: false,
    });

    const browser = await launchBrowser();
    try {
      const page = await browser.newPage();
      await page.addScriptTag({ content: outputFiles[0].text });
      const inBrowser = await page.evaluate(`(${solve})(penstock)`);
      const libraries = await Promise.all([
        import("@penstock/caes-scheduler"),
        import("@penstock/switching-control"),
        import("@penstock/market-data"),
      ]);
      const inNode = solve(Object.assign({}, ...libraries));
      expect(inNode.profit).toBeGreaterThan(0);
      expect(inBrowser).toEqual({
        kernel: "simd",
        profit: expect.closeTo(inNode.profit, 4),
        switching: expect.closeTo(inNode.switching, 8),
      });
    } finally {
      await browser.close();
    }
  },
);
