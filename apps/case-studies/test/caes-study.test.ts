import { expect, test } from "vitest";
import { read, result } from "./run.js";

test("the compressed-air study keeps every horizon near the certified optimum and draws Figures 4 to 7", () => {
  const [study] = result("studies", "caes", "--out", "out").studies;
  expect(study.checks.filter((check) => !check.agrees)).toEqual([]);
  const final = study.checks.filter((check) => /with its local search/.test(check.label));
  expect(final.map((check) => Number.parseInt(check.label, 10))).toEqual([16, 32, 64, 128]);
  const page = read("out/caes/report.html");
  for (const figure of [4, 5, 6, 7]) expect(page).toContain(`(Figure ${figure})`);
  expect(page).not.toMatch(/NaN|undefined/);
});
