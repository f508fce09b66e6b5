import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder, hourlyFile, read, refusal, result, run, write } from "./run.js";

const prices = hourlyFile("prices.csv", { price: [20, 120] });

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

test("with no data it runs on a synthetic year, and says so", () => {
  const { data, warnings } = result("schedule");
  expect(data).toMatchObject({ synthetic: true, stepCount: 8760 });
  expect(warnings).toEqual([expect.stringContaining("synthetic")]);
});

test("a folder's files are joined, and --from and --to cut them", () => {
  write("months/b.csv", "time,price (per MWh)\n2024-01-01T02:00Z,3\n2024-01-01T03:00Z,4\n");
  write("months/a.csv", "time,price (per MWh)\n2024-01-01T00:00Z,1\n2024-01-01T01:00Z,2\n");
  write("months/notes.md", "Downloaded in January.");
  const { steps, warnings } = result("schedule", "months", "--from", "2024-01-01T01:00Z", "--to", "2024-01-01T03:00Z");
  expect(steps.price).toEqual([2, 3]);
  expect(warnings).toEqual([expect.stringContaining("notes.md")]);
});

test("the value of the final level is kept apart from the profit", () => {
  expect(result("schedule", prices, "--set", "end.valuePerMWh=200")).toMatchObject({ profit: -140, endValue: 380 });
});

test("finance says which profit it used, and warns of a short period", () => {
  const { finance, warnings } = result("schedule", prices, "--set", "finance={capitalCost: 386754, yearlyCost: 0}");
  expect(finance).toMatchObject({ basis: "perfect foresight", paybackYears: expect.closeTo(1, 9) });
  expect(warnings).toEqual([expect.stringContaining("a year")]);
});

test.each(["caes", "huntorf"])("the built-in plant %s ends where it began, below its certified bound", (name) => {
  const { scenario, steps, kernel, profit, upperBound } = result(
    "schedule",
    "--scenario",
    name,
    "--to",
    "2025-01-03",
    "--from",
    "2025-01-01",
    "--certify",
  );
  expect(kernel).toBe("simd");
  expect(steps.pressureBar.at(-1)).toBeCloseTo(scenario.cavern.startBar, 6);
  expect(profit).toBeGreaterThan(0);
  expect(profit - 0.005).toBeLessThanOrEqual(upperBound);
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

test("--method wavelet adapts its grid, can be certified, and is not for batteries", () => {
  const day = ["schedule", "--from", "2025-01-01", "--to", "2025-01-01T16:00Z", "--method", "wavelet"];
  const { method, iterations, profit, upperBound } = result(
    ...day,
    "--scenario",
    "caes",
    "--certify",
    "--out",
    "wavelet",
  );
  expect([method, iterations[0].dofs]).toEqual(["wavelet", 4]);
  expect(profit / upperBound).toBeGreaterThan(0.98);
  expect(read("wavelet/report.html")).toContain("Degrees of freedom");
  expect(refusal(2, ...day)).toContain("has no --method wavelet");
});
