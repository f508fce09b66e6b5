import { expect, test } from "vitest";
import { read, result } from "./run.js";

test("the empirical study learns rules near the optimum and draws them beside the true ones", () => {
  const [study] = result("studies", "empirical", "--out", "out").studies;
  expect(study.checks.length).toBeGreaterThan(0);
  expect(study.checks.filter((check) => !check.agrees)).toEqual([]);
  const shares = study.checks.filter((check) => /share of the optimum/.test(check.label));
  expect(shares.map((check) => check.computed < 100)).toEqual([true, true, true, true]);
  const page = read("out/empirical/report.html");
  expect(page).toMatch(/Figure 2, from data/);
  expect(page).not.toMatch(/NaN|undefined/);
});
