import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, openSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { command, folder, hourlyFile, read, refusal, run, write } from "./run.js";

const prices = hourlyFile("prices.csv", { price: [20, 120] });
const CONTROL = /[^\P{Cc}\n]/u;

test("a write that cannot be made leaves the earlier results whole", () => {
  const earlier = '{"formatVersion":1,"solveMs":1}';
  write("out/result.json", earlier);
  write("out/months.csv/in-the-way", "");
  expect(refusal(2, "schedule", prices, "--out", "out")).toContain("months.csv: it is a folder");
  expect(read("out/result.json")).toBe(earlier);
  expect(readdirSync(join(folder, "out")).sort()).toEqual(["months.csv", "result.json"]);
});

test("an input is never overwritten", () => {
  const data = write("mine/steps.csv", read(prices));
  expect(refusal(2, "schedule", data, "--out", "mine")).toContain("is an input of this run");
  expect(read(data)).toBe(read(prices));
});

test("--out that names a file is refused", () => {
  expect(refusal(2, "inspect", prices, "--out", prices)).toContain("not a folder");
});

test("a column's name stays text on the page, and in the JSON that a terminal shows", () => {
  const name = "<img src=x onerror=alert(1)>\x9b2J\x7f";
  const { stdout } = run(
    "schedule",
    hourlyFile("odd.csv", { [name]: [1, 9] }),
    "--price",
    name,
    "--out",
    "odd",
    "--json",
  );
  expect(stdout).not.toMatch(CONTROL);
  expect(JSON.parse(stdout).data.sources[0].series.price.column).toBe(name);
  expect(read("odd/report.html")).toContain("&lt;img src=x");
  expect(read("odd/report.html")).not.toContain("<img");
});

test("a control character in a file or an argument does not reach the terminal", () => {
  expect(refusal(2, "schedule", hourlyFile("escape.csv", { price: [1, "\x1b[2J"] }))).not.toMatch(CONTROL);
  expect(refusal(2, "schedule", "--gaps", "\x1b[2J\x9b")).not.toMatch(CONTROL);
});

test("a closed standard error and a closed standard output lose nothing", async () => {
  const child = spawn(process.execPath, [command, "schedule", "--to", "2025-01-02", "--out", "closed"], {
    cwd: folder,
  });
  child.stderr.destroy();
  child.stdout.destroy();
  expect(await once(child, "exit")).toEqual([0, null]);
  expect(read("closed/report.html")).toContain("synthetic");
});

test.skipIf(!existsSync("/dev/full")).each([[["schedule", prices, "--json"]], [["--help"]]])(
  "a full standard output is told in one line by %j",
  (args) => {
    const full = openSync("/dev/full", "w");
    const options = { cwd: folder, stdio: ["ignore", full, "pipe"], encoding: "utf8" };
    const { status, stderr } = spawnSync(process.execPath, [command, ...args], options);
    closeSync(full);
    expect(status).toBe(2);
    expect(stderr.replace(/^warning.*\n/gm, "")).toBe(
      "error: Cannot write standard output: the disk is full. Free some space.\n",
    );
  },
);
