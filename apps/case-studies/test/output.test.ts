import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder, hourlyFile, read, refusal, result, write } from "./run.js";

const prices = hourlyFile("prices.csv", { price: [20, 120] });

test("a write that fails part-way leaves the earlier results whole", () => {
  write("out/report.html", "earlier");
  write("out/months.csv/in-the-way", "");
  expect(refusal(2, "schedule", prices, "--out", "out")).toContain("months.csv: it is a folder");
  expect(read("out/report.html")).toBe("earlier");
  expect(readdirSync(join(folder, "out")).sort()).toEqual(["months.csv", "report.html"]);
});

test("an input is never overwritten", () => {
  const data = write("mine/steps.csv", read(prices));
  expect(refusal(2, "schedule", data, "--out", "mine")).toContain("is an input of this run");
  expect(read(data)).toBe(read(prices));
});

test("--out that names a file is refused", () => {
  expect(refusal(2, "schedule", prices, "--out", prices)).toContain("not a folder");
});

test("a column's name stays text on the page", () => {
  const name = "<img src=x onerror=alert(1)>";
  result("schedule", hourlyFile("odd.csv", { [name]: [1, 9] }), "--price", name, "--out", "odd");
  expect(read("odd/report.html")).toContain("&lt;img src=x");
  expect(read("odd/report.html")).not.toContain("<img");
});

test("a control character in a file does not reach the terminal", () => {
  expect(refusal(2, "schedule", hourlyFile("escape.csv", { price: [1, "\x1b[2J"] }))).not.toContain("\x1b");
});
