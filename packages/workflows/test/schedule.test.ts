import { expect, test } from "vitest";
import { hourlyFile, read, refusal, result } from "./ask.js";

const prices = hourlyFile("prices.csv", { price: [20, 120] });

test("with no data it runs on a synthetic year, and says so", async () => {
  const { data, warnings } = await result("schedule");
  expect(data).toMatchObject({ synthetic: true, stepCount: 8760 });
  expect(warnings).toEqual([expect.stringContaining("synthetic")]);
});

test("the value of the final level is kept apart from the profit", async () => {
  expect(await result("schedule", prices, "--set", "end.valuePerMWh=200")).toMatchObject({
    profit: -140,
    endValue: 380,
  });
});

test("finance says which profit it used, and warns of a short period", async () => {
  const { finance, warnings } = await result(
    "schedule",
    prices,
    "--set",
    "finance={capitalCost: 386754, yearlyCost: 0}",
  );
  expect(finance).toMatchObject({ basis: "perfect foresight", paybackYears: expect.closeTo(1, 9) });
  expect(warnings).toEqual([expect.stringContaining("a year")]);
});

test.each(["caes", "huntorf"])("the built-in plant %s ends where it began, below its certified bound", async (name) => {
  const { scenario, steps, kernel, profit, upperBound } = await result(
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

test("--method wavelet adapts its grid, can be certified, and is not for batteries", async () => {
  const day = ["schedule", "--from", "2025-01-01", "--to", "2025-01-01T16:00Z", "--method", "wavelet"];
  const { method, iterations, profit, upperBound } = await result(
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
  expect(await refusal("input", ...day)).toContain("has no --method wavelet");
});
