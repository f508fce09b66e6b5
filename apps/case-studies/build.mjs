// Bundles the command as one script, and saves its bytecode. What a library loads by `import()` runs only when needed.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { build } from "esbuild";
import { libraryOf, noticesOf } from "../../scripts/lib/notices.mjs";
import { readManifest } from "../../scripts/lib/workspace.mjs";
import { lazyExports } from "./lazy-exports.mjs";

const copied = new Set();

/** HiGHS finds files of its own at run time, so it is copied whole. The command then needs no install. */
const copyBesideBundle = {
  name: "copy-beside-bundle",
  setup(bundler) {
    bundler.onResolve({ filter: /^highs$/ }, async ({ path: name, resolveDir, pluginData }) => {
      if (pluginData) return undefined;
      const kind = "require-call";
      const entry = (await bundler.resolve(name, { kind, resolveDir, pluginData: true })).path.replaceAll("\\", "/");
      const folder = libraryOf(entry);
      if (!copied.has(folder)) cpSync(folder, `dist/vendor/${name}`, { recursive: true });
      copied.add(folder);
      return { path: `./vendor/${name}${entry.slice(folder.length)}`, external: true };
    });
  },
};

/** Parts of libraries that the command never uses, but would load at every start. */
const leaveOut = {
  name: "leave-out",
  setup(bundler) {
    // zod's messages in fifty other languages.
    bundler.onLoad({ filter: /zod[/\\]v4[/\\]locales[/\\]index\.js$/ }, () => ({
      contents: 'export { default as en } from "./en.js";',
    }));
    // Commander starts processes only for subcommands that are programs of their own.
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      /[/\\]commander[/\\]/.test(importer) ? { path, namespace: "empty" } : undefined,
    );
    bundler.onLoad({ filter: /^/, namespace: "empty" }, () => ({ contents: "" }));
  },
};

/** Web streams cost a short run 10 ms to load, and Node's own zlib makes the same bytes. */
const nodeDeflate = {
  name: "node-deflate",
  setup(bundler) {
    bundler.onLoad({ filter: /report[/\\]dist[/\\]embed[/\\]deflate\.js$/ }, () => ({
      contents: 'export { deflateSync as deflate, inflateSync as inflate } from "node:zlib";',
    }));
  },
};

/** Runs the commonest job, a price file to a report, so that the saved bytecode holds all that it needs. */
function saveBytecode() {
  const folder = mkdtempSync(join(tmpdir(), "penstock-build-"));
  const rows = Array.from({ length: 8760 }, (_, t) => {
    const [utc, local] = [t, t + 1].map((hour) => new Date(Date.UTC(2025, 0, 1, hour)).toISOString().slice(0, 19));
    return `${utc}+00:00,${local},North,${(50 + 60 * Math.sin(t / 3.8) * Math.cos(t / 97)).toFixed(2)}`;
  });
  writeFileSync(join(folder, "prices.csv"), ["HourUTC,Local time,Area,Price (EUR/MWh)", ...rows].join("\n"));
  writeFileSync(
    join(folder, "run.cjs"),
    `require(${JSON.stringify(resolve("dist/load-bundle.js"))}).loadAndSave().command();`,
  );
  const args = ["schedule", "prices.csv", "--time", "HourUTC", "--zone", "Europe/Berlin", "--from", "2025-01-02"];
  try {
    execFileSync(process.execPath, ["run.cjs", ...args, "--set", "energyMWh=4"], { cwd: folder, stdio: "pipe" });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

rmSync("dist", { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: { bundle: "src/entries.ts", "load-bundle": "src/load-bundle.ts" },
  outdir: "dist",
  bundle: true,
  // Node 20 has a cache of bytecode only for scripts, and a script from that cache cannot `import()`.
  format: "cjs",
  supported: { "dynamic-import": false },
  platform: "node",
  target: "node20",
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  legalComments: "none",
  plugins: [copyBesideBundle, leaveOut, nodeDeflate, lazyExports],
  define: { PENSTOCK_VERSION: JSON.stringify(readManifest(".").version), "import.meta.url": "bundleUrl" },
  banner: { js: '"use strict"; const bundleUrl = require("node:url").pathToFileURL(__filename).href;' },
  metafile: true,
  logLevel: "warning",
});
// The loader reads a byte as a character, which is fastest. esbuild leaves other characters only in regular expressions.
const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
writeFileSync("dist/bundle.js", readFileSync("dist/bundle.js", "utf8").replace(/[\x80-\uffff]/g, escaped));
writeFileSync("dist/package.json", '{ "type": "commonjs" }\n');
writeFileSync("dist/worker.js", 'require("./load-bundle.js").load().worker();\n');
writeFileSync("dist/penstock.js", '#!/usr/bin/env node\nrequire("./load-bundle.js").load().command();\n', {
  mode: 0o755,
});
saveBytecode();
cpSync(new URL(import.meta.resolve("@penstock/workbench/workbench.html")), "dist/workbench.html");

const bundled = [...copied, ...Object.keys(metafile.inputs).flatMap(libraryOf)];
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", noticesOf(bundled));
