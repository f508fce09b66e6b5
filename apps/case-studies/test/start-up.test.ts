import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { command, folder, hourlyFile, read, result, write } from "./run.js";

const HEAVY = ["@observablehq/plot", "saxen", "highs"];
const prices = hourlyFile("prices.csv", { price: [20, 120] });

// The command as another release of Node finds it: with no bytecode of its own.
const wanted = (path) => !/\.(bin|html)$/.test(path);
cpSync(dirname(command), join(folder, "plain"), { recursive: true, filter: wanted });
const plain = join(folder, "plain", basename(command));

function succeed(args, env = {}) {
  const run = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8", env: { ...process.env, ...env } });
  expect(run.status, run.stderr).toBe(0);
  return run;
}

/** The heavy libraries that a run starts. In the bundle, a file's code is a function that bears its name. */
function heavyLibraries(...args) {
  rmSync(join(folder, "coverage"), { recursive: true, force: true });
  succeed([plain, ...args], { NODE_V8_COVERAGE: "coverage" });
  const scripts = readdirSync(join(folder, "coverage")).flatMap((name) => JSON.parse(read(`coverage/${name}`)).result);
  const ran = scripts.flatMap(({ url, functions }) => [
    url,
    ...functions.filter(({ ranges }) => ranges[0].count > 0).map(({ functionName }) => functionName),
  ]);
  return HEAVY.filter((name) => ran.some((path) => new RegExp(`(node_modules|vendor)/${name}/`).test(path)));
}

test("--help and a --json run start no chart, workbook or LP library", () => {
  expect(heavyLibraries("--help")).toEqual([]);
  expect(heavyLibraries("schedule", prices, "--json")).toEqual([]);
  expect(heavyLibraries("schedule", prices)).toEqual(["@observablehq/plot"]);
  expect(heavyLibraries("schedule", prices, "--json", "--scenario", "caes", "--method", "wavelet")).toEqual(["highs"]);
});

test("the saved bytecode is accepted, and the answer is the same where it is refused or missing", () => {
  const watch = write(
    "watch.cjs",
    `const vm = require("node:vm");
    vm.Script = class extends vm.Script {
      constructor(...args) {
        super(...args);
        console.error("refused:", this.cachedDataRejected);
      }
    };`,
  );
  const { profit } = result("schedule", prices);
  for (const [start, said] of [
    [[command], "refused: false"],
    [["--no-opt", command], "refused: true"],
    [[plain], undefined],
  ]) {
    const { stdout, stderr } = succeed(["--require", `./${watch}`, ...start, "schedule", prices, "--json"], {
      FORCE_COLOR: "0",
    });
    expect([/refused: \w+/.exec(stderr)?.[0], JSON.parse(stdout).profit]).toEqual([said, profit]);
  }
});
