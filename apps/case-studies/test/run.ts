// Runs the built command as a user would, in a folder of its own.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect } from "vitest";

export const command = fileURLToPath(new URL("../dist/penstock.js", import.meta.url));

/** The working folder of this test file's runs. */
export const folder = mkdtempSync(join(tmpdir(), "penstock-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** Writes a file in the working folder and returns its name. */
export function write(name, content) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content);
  return name;
}

export const read = (name) => readFileSync(join(folder, name), "utf8");

const WITH_UNITS = { price: "price (per MWh)", demand: "demand (MW)", wind: "wind (MW)", solar: "solar (MW)" };

/** Writes hourly columns from 2024-01-01 00:00 UTC, such as `{ price: [1, 2] }`, as a CSV file. */
export function hourlyFile(name, columns) {
  const values = Object.values(columns);
  const rows = Array.from(values[0], (_, t) => [
    new Date(Date.UTC(2024, 0, 1, t)).toISOString(),
    ...values.map((column) => column[t]),
  ]);
  return write(name, [["time", ...Object.keys(columns).map((name) => WITH_UNITS[name] ?? name)], ...rows].join("\n"));
}

export function run(...args) {
  return spawnSync(process.execPath, [command, ...args], { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 28 });
}

/** The JSON result of a run that must succeed. */
export function result(...args) {
  const { status, stdout, stderr } = run(...args, "--json");
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** The message of a run that must end with this status, no result and no stack trace. */
export function refusal(expectedStatus, ...args) {
  const { status, stdout, stderr } = run(...args);
  expect({ status, stdout }, stderr).toEqual({ status: expectedStatus, stdout: "" });
  expect(stderr).not.toMatch(/\n\s+at /);
  return stderr;
}
