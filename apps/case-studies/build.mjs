// Bundles the command. What a library loads by `import()` becomes a chunk of its own, so start-up stays light.
import { chmodSync, cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "esbuild";
import { libraryOf, noticesOf } from "../../scripts/lib/notices.mjs";
import { readManifest } from "../../scripts/lib/workspace.mjs";

const copied = new Set();

/** HiGHS finds files of its own at run time, so it is copied whole. The command then needs no install. */
const copyBesideBundle = {
  name: "copy-beside-bundle",
  setup(bundler) {
    bundler.onResolve({ filter: /^highs$/ }, async ({ path: name, kind, resolveDir, pluginData }) => {
      if (pluginData) return undefined;
      const entry = (await bundler.resolve(name, { kind, resolveDir, pluginData: true })).path.replaceAll("\\", "/");
      const folder = libraryOf(entry);
      if (!copied.has(folder)) cpSync(folder, `dist/vendor/${name}`, { recursive: true });
      copied.add(folder);
      return { path: `./vendor/${name}${entry.slice(folder.length)}`, external: true };
    });
  },
};

/**
 * esbuild makes a chunk for each set of entry points that share code. What jobs and studies share with the command's
 * start would become dozens of files, each slow to load. If all of them reach all of that code, it stays in a few.
 */
const keepStartTogether = {
  name: "keep-start-together",
  setup(bundler) {
    const start = JSON.stringify(resolve("../../packages/workflows/dist/answer-question.js"));
    bundler.onLoad({ filter: /[/\\](job\.js|studies[/\\]\w+[/\\]study\.ts)$/ }, ({ path }) => ({
      contents: `${readFileSync(path, "utf8")}\nexport { answerQuestion } from ${start};`,
      loader: "default",
    }));
  },
};

rmSync("dist", { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: { penstock: "src/main.ts", worker: "src/worker.ts" },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  plugins: [copyBesideBundle, keepStartTogether],
  define: { PENSTOCK_VERSION: JSON.stringify(readManifest(".").version) },
  // Bundled CommonJS libraries call require() for Node's own modules.
  banner: {
    js: 'import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);',
  },
  metafile: true,
  logLevel: "warning",
});
chmodSync("dist/penstock.js", 0o755);
cpSync(new URL(import.meta.resolve("@penstock/workbench/workbench.html")), "dist/workbench.html");

const bundled = [...copied, ...Object.keys(metafile.inputs).flatMap(libraryOf)];
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", noticesOf(bundled));
