import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder, hourlyFile, read, refusal, result, run, write } from "./run.js";

const spring = write(
  "spring.csv",
  ["Zeit;Preis (ct/kWh);Notiz 1", "31.03.2024 01:00;1,5;7", "31.03.2024 03:00;-;7", "31.03.2024 04:00;2,5;7"].join(
    "\r\n",
  ),
);

test("the result gives the span and each series, and gaps are only reported", () => {
  expect(result("inspect", spring, "--zone", "Europe/Berlin")).toMatchObject({
    formatVersion: 1,
    start: "2024-03-31T00:00:00.000Z",
    end: "2024-03-31T03:00:00.000Z",
    stepCount: 3,
    series: { price: { column: "Preis (ct/kWh)", unit: "per MWh", mean: 20, min: 15, max: 25, missing: 1 } },
    warnings: [],
  });
});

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
  expect(existsSync(join(folder, "penstock-out"))).toBe(false);
});

test("an ambiguous file is refused with the option that settles it", () => {
  expect(refusal(2, "inspect", spring)).toMatch(/spring.csv.*--zone/);
});

test("a column's name stays text on the page", () => {
  const name = "<b>price</b>";
  result("inspect", hourlyFile("marked.csv", { [name]: [1, 2] }), "--out", "out");
  expect(read("out/report.html")).toContain("&lt;b&gt;price");
  expect(read("out/report.html")).not.toContain(name);
});
