import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { command, folder, hourlyFile, read, write } from "./run.js";

const HEAVY = ["d3-scale", "saxen", "highs"];

write(
  "hooks.mjs",
  `import { appendFileSync } from "node:fs";
  export function load(url, context, next) {
    appendFileSync("loaded.txt", url + "\\n");
    return next(url, context);
  }`,
);
write("watch.mjs", 'import { register } from "node:module"; register("./hooks.mjs", import.meta.url);');

/** The heavy libraries that a run loads. The bundle names each file that went into a chunk. */
function heavyLibraries(...args) {
  write("loaded.txt", "");
  const watch = pathToFileURL(`${folder}/watch.mjs`).href;
  expect(spawnSync(process.execPath, ["--import", watch, command, ...args], { cwd: folder }).status).toBe(0);
  const urls = read("loaded.txt")
    .split("\n")
    .filter((url) => url.startsWith("file:"));
  const loaded = urls.map((url) => url + readFileSync(new URL(url), "utf8")).join();
  return HEAVY.filter((name) => loaded.includes(`node_modules/${name}/`) || urls.join().includes(`/vendor/${name}/`));
}

test("--help and a --json run load no chart, workbook or LP library", () => {
  const prices = hourlyFile("prices.csv", { price: [20, 120] });
  expect(heavyLibraries("--help")).toEqual([]);
  expect(heavyLibraries("schedule", prices, "--json")).toEqual([]);
  expect(heavyLibraries("schedule", prices)).toEqual(["d3-scale"]);
  expect(heavyLibraries("schedule", prices, "--json", "--scenario", "caes", "--method", "wavelet")).toEqual(["highs"]);
});
