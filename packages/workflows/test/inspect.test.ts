import { expect, test } from "vitest";
import { hourlyFile, read, refusal, result, write } from "./ask.js";

const spring = write(
  "spring.csv",
  ["Zeit;Preis (ct/kWh);Notiz 1", "31.03.2024 01:00;1,5;7", "31.03.2024 03:00;-;7", "31.03.2024 04:00;2,5;7"].join(
    "\r\n",
  ),
);

test("the result gives the span and each series, and gaps are only reported", async () => {
  expect(await result("inspect", spring, "--zone", "Europe/Berlin")).toMatchObject({
    formatVersion: 1,
    start: "2024-03-31T00:00:00.000Z",
    end: "2024-03-31T03:00:00.000Z",
    stepCount: 3,
    series: { price: { column: "Preis (ct/kWh)", unit: "per MWh", mean: 20, min: 15, max: 25, missing: 1 } },
    warnings: [],
  });
});

test("an ambiguous file is refused with the option that settles it", async () => {
  expect(await refusal("input", "inspect", spring)).toMatch(/spring.csv.*--zone/);
});

test("a column's name stays text on the page", async () => {
  const name = "<b>price</b>";
  await result("inspect", hourlyFile("marked.csv", { [name]: [1, 2] }), "--out", "out");
  expect(read("out/report.html")).toContain("&lt;b&gt;price");
  expect(read("out/report.html")).not.toContain(name);
});
