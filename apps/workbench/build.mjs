// Bundles the workbench into one HTML file. Its policy lets only its own script run, and allows no request.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { libraryOf, noticesOf } from "../../scripts/lib/notices.mjs";

const { outputFiles, metafile } = await build({
  entryPoints: ["src/main.ts", "src/styles/index.css"],
  outdir: "dist",
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2023",
  legalComments: "none",
  // HiGHS's loader names these for use under Node, and its own address to find a file that it is handed here.
  external: ["node:*", "module", "fs", "path", "url", "crypto"],
  define: { "import.meta.url": '"file:///"' },
  write: false,
  metafile: true,
  logLevel: "warning",
});
const output = (ending) => outputFiles.find(({ path }) => path.endsWith(ending)).text;
// In a script element, "<!--" would change how the rest is parsed. esbuild already escapes "</script".
const script = output(".js").replaceAll("<!--", "\\x3c!--");
const style = output(".css");

const hash = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
const policy = [
  "default-src 'none'",
  `script-src ${hash(script)} 'wasm-unsafe-eval'`,
  `style-src ${hash(style)}`,
  "worker-src blob:",
  "img-src data:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");
const highs = gzipSync(readFileSync(new URL(import.meta.resolve("highs/runtime")))).toString("base64");
const notices = noticesOf(Object.keys(metafile.inputs).flatMap(libraryOf));

mkdirSync("dist", { recursive: true });
writeFileSync(
  "dist/workbench.html",
  `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Penstock workbench</title>
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(readFileSync("src/icon.svg", "utf8"))}">
<style>${style}</style>
</head>
<body>
<noscript>The workbench solves in your browser, so it needs JavaScript. It sends nothing anywhere.</noscript>
<div id="app"></div>
<template id="notices">${notices.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</template>
<script id="highs" type="application/gzip">${highs}</script>
<script id="program">${script}</script>
</body>
</html>
`,
);
