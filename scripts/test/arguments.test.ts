import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { quoteForWindows } from "../lib/run.mjs";
import { root } from "../lib/workspace.mjs";

test("options that npm took are refused by name", () => {
  const args = ["start", "schedule", "--set=energyMWh=4", "--to=2025-02-01", "--test-from=2025", "--json"];
  const { status, stderr } = spawnSync("npm", args, { cwd: root, encoding: "utf8" });
  expect(status).toBe(2);
  const [, taken] = /npm took (.*) for itself.*'--'/.exec(stderr);
  expect(taken.split(" and ").sort()).toEqual(["--json", "--set", "--test-from", "--to"]);
});

test.each([
  ["--recursive", "--recursive"],
  ["", '""'],
  ["C:\\R&D files\\release", '"C:\\R&D files\\release"'],
  ["C:\\My files\\", '"C:\\My files\\\\"'],
  ['say "a|b"', '"say ""a|b"""'],
  ["%PATH%", '""^%"PATH"^%""'],
])("the Windows shell is given %s as one word", (argument, quoted) => expect(quoteForWindows(argument)).toBe(quoted));
