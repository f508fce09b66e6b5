// What the command line adds to a question. The questions themselves are tested in packages/workflows.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder, hourlyFile, read, refusal, result, run, write } from "./run.js";

const prices = hourlyFile("prices.csv", { "price (per MWh)": [20, 120] });

test("--json gives the plan alone and writes nothing", () => {
  expect(result("schedule", prices)).toMatchObject({
    formatVersion: 1,
    scenario: { kind: "battery", energyMWh: 2 },
    warnings: [],
    solveMs: expect.any(Number),
    profit: 88.3,
    upperBound: expect.closeTo(88.3, 9),
    method: "exact",
    steps: {
      start: ["2024-01-01T00:00:00.000Z", "2024-01-01T01:00:00.000Z"],
      hours: [1, 1],
      price: [20, 120],
      powerMW: [-1, expect.closeTo(0.9025, 12)],
      levelMWh: [0.95, 0],
    },
  });
  expect(existsSync(join(folder, "penstock-out"))).toBe(false);
});

test("a plain run prints a summary and writes the report", () => {
  const { stdout, status } = run("schedule", prices);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Profit +88\.30\n[\s\S]*Report: penstock-out.schedule.report\.html\n$/);
  expect(read("penstock-out/schedule/report.html")).toContain("earns 88.30 in 2 hours");
  expect(read("penstock-out/schedule/steps.csv")).toMatch(/^start,hours,price,powerMW,levelMWh/);
  expect(read("penstock-out/schedule/months.csv")).toContain("2024-01,108.3,20,0,88.3");
});

test("a folder's files are joined, and --from and --to cut them", () => {
  write("months/b.csv", "time,price (per MWh)\n2024-01-01T02:00Z,3\n2024-01-01T03:00Z,4\n");
  write("months/a.csv", "time,price (per MWh)\n2024-01-01T00:00Z,1\n2024-01-01T01:00Z,2\n");
  write("months/notes.md", "Downloaded in January.");
  const { steps, warnings } = result("schedule", "months", "--from", "2024-01-01T01:00Z", "--to", "2024-01-01T03:00Z");
  expect(steps.price).toEqual([2, 3]);
  expect(warnings).toEqual([expect.stringContaining("notes.md")]);
});

test("an unreachable level ends with status 3", () => {
  expect(refusal(3, "schedule", prices, "--set", "end.levelMWh=2")).toContain("between 0 and 1.9 MWh");
});

test.each([
  [["missing.csv"], "Cannot read missing.csv: there is no such file"],
  [["--price", "RRP"], "--price applies to data files"],
  [[prices, "--where", "NSW1"], 'needs a name, "=" and a value'],
  [[prices, "--gaps", "zero"], "refuse, interpolate"],
  [[prices, "--jsno"], "Did you mean --json?"],
])("schedule %j ends with status 2", (args, message) => {
  expect(refusal(2, "schedule", ...args)).toContain(message);
});

const spring = write(
  "spring.csv",
  ["Zeit;Preis (ct/kWh);Notiz 1", "31.03.2024 01:00;1,5;7", "31.03.2024 03:00;-;7", "31.03.2024 04:00;2,5;7"].join(
    "\r\n",
  ),
);

test("the summary shows the layout, clock, step, units, gaps and clock changes, and writes nothing", () => {
  const { stdout } = run("inspect", spring, "--zone", "Europe/Berlin");
  for (const fact of [
    /Layout +general/,
    /clock +Europe\/Berlin/,
    /Step +60 min/,
    /price ct\/kWh/,
    /price +2024-03-31 01:00 +2024-03-31 02:00 +1/,
    /60 min forward/,
    /not used: Notiz 1/,
  ]) {
    expect(stdout).toMatch(fact);
  }
  expect(existsSync(join(folder, "penstock-out/inspect"))).toBe(false);
});

test("a scenario's table is found beside it, and the result holds it whole", () => {
  const rows = [2, 5, 8].flatMap((flow) => [39, 55, 71].map((ratio) => [flow, ratio, 400 - 5 * flow + 2.5 * ratio]));
  write("plant/machine.csv", ["flow (kg/s),pressure ratio,specific energy (kJ/kg)", ...rows].join("\n"));
  const scenario = write("plant/plant.yaml", "kind: caes\ncompressor:\n  map: {kind: table, file: machine.csv}");
  const first = result("schedule", prices, "--scenario", scenario);
  expect(first.steps.powerMW[0]).toBeCloseTo((-8 * (360 + 2.5 * 55.5)) / 1000, 6);
  expect(first.scenario.compressor.map).not.toHaveProperty("file");
  const again = result("schedule", prices, "--scenario", write("result.json", JSON.stringify(first)));
  expect(again.profit).toBe(first.profit);
});

test("a question's own options reach it, and are checked", () => {
  expect(result("advise", "--level", "0.5").levelMWh).toBe(0.5);
  expect(refusal(2, "train", "--seed", "1.5")).toContain("whole number from 0");
  expect(refusal(2, "backtest", prices, "--test-from", "soon")).toContain("soon");
});

test("init prints a scenario that --scenario takes", () => {
  const file = write("hydro.yaml", run("init", "pumped-hydro").stdout);
  expect(result("schedule", prices, "--scenario", file).scenario.energyMWh).toBe(3000);
});
