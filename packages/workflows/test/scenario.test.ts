import { expect, test } from "vitest";
import { scenarioTemplate } from "../src/index.js";
import { hourlyFile, refusal, result, write } from "./ask.js";

const prices = hourlyFile("prices.csv", { price: [20, 120] });
const scenarioOf = async (...args) => (await result("schedule", prices, ...args)).scenario;
const yaml = 'kind: battery\r\nenergyMWh: "4"\r\nend: {levelMWh: 1}\r\n';

test.each([
  ["Windows line ends and a number in quotes", yaml],
  ["a byte-order mark", `\uFEFF${yaml}`],
  ["UTF-16", Buffer.from(`\uFEFF${yaml}`, "utf16le")],
  ["no-break spaces", yaml.replaceAll(" ", "\u00A0")],
  ["JSON indented with tabs", JSON.stringify({ formatVersion: 1, energyMWh: 4, end: { levelMWh: 1 } }, null, "\t")],
])("a scenario with %s is read", async (_, content) => {
  expect(await scenarioOf("--scenario", write("s.yaml", content))).toMatchObject({
    energyMWh: 4,
    end: { levelMWh: 1 },
  });
});

test("--set overrides the file, and the keys choose the kind when none is named", async () => {
  expect((await scenarioOf("--scenario", write("s.yaml", yaml), "--set", "energyMWh=3")).energyMWh).toBe(3);
  expect(await scenarioOf("--set", "turbine.map.stages=3")).toMatchObject({
    kind: "caes",
    turbine: { map: { stages: 3, inletK: 450 } },
  });
});

test("an earlier result gives its scenario again", async () => {
  const first = await result("schedule", prices, "--set", "wearCostPerMWh=7", "--out", "first");
  expect(await scenarioOf("--scenario", "first/result.json")).toEqual(first.scenario);
});

test.each(["battery", "pumped-hydro", "caes", "huntorf"])("init %s prints that built-in scenario", async (name) => {
  const printed = scenarioTemplate(name);
  expect(printed).toMatch(/^kind: \w+ +# \w/m);
  expect(await scenarioOf("--scenario", write("s.yaml", printed))).toEqual(await scenarioOf("--scenario", name));
});

test("another command's built-in scenario is refused as such", async () => {
  expect(await refusal("input", "dispatch", "--scenario", "home")).toContain("nor built in for this command");
});

const manyKeys = Array.from({ length: 40_000 }, (_, i) => `k${i}: 1`);
const aliases = [
  "a: &a [1, 1, 1, 1, 1, 1]",
  ..."bcdefg".split("").map((key, i) => `${key}: &${key} [${`*${"abcdef"[i]}, `.repeat(6)}]`),
];

test.each([
  ["kind: battery\n\nenergyMwh: 3", 's.yaml, line 3: energyMwh is not a known key. Did you mean "energyMWh"?'],
  ["kind: caes\ncavern:\n  minBar: -1", "s.yaml, line 3: cavern.minBar must be above 0"],
  ["energyMWh: 1,5", 'energyMWh must be a finite number, but is "1,5"'],
  ["energyMWh: 1\nenergyMWh: 2", "s.yaml, line 2"],
  ["kind: economy", "Choose from: battery, caes"],
  ["formatVersion: 2", "Upgrade Penstock"],
  ["", "is not a scenario"],
  ["time,price\n1,2", "is not a scenario"],
  ["a: &a [*a]", "levels deep"],
  [`a: ${"[".repeat(1e6)}`, "s.yaml, line 1, column 38: this nests more than 32 levels"],
  ["- ".repeat(1e6), "more than 32 levels"],
  [manyKeys.join("\n"), "s.yaml, line 1002, column 6: a group has more than 1000 keys"],
  [`{${manyKeys.join()}}`, "more than 1000 keys"],
  [`a: [${"&a 1, *a, ".repeat(6000)}]`, "more than 10000 anchors and aliases"],
  [`a: [${"[],".repeat(5e5)}]`, "more than 110000 pairs of brackets"],
  ["]".repeat(1e6), "s.yaml, line 1, column 1"],
  ["a: [1,,2]", "s.yaml, line 1, column 7"],
  ["a: 1\n---\nb: 1", "line 2, column 1: a second document"],
  [aliases.join("\n"), "aliases"],
])("faulty scenario %# is refused with its place", async (content, message) => {
  expect(await refusal("input", "schedule", prices, "--scenario", write("s.yaml", content))).toContain(message);
});

test.each([
  [["--set", "chargeEfficiency=95"], "--set: chargeEfficiency must be at most 1, but is 95."],
  [["--set", "energyMWh"], "--set energyMWh=4"],
  [["--set", "__proto__.energyMWh=4"], "__proto__ is not a known key"],
  [["--scenario", "hunttorf"], 'Did you mean "huntorf"?'],
])("%j is refused with the cure", async (args, message) => {
  expect(await refusal("input", "schedule", prices, ...args)).toContain(message);
});
