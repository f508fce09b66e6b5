import { scenarioJsonSchema } from "@penstock/workflows";
import { expect, test } from "vitest";
import { commandLine } from "../src/state/command-line.js";
import { withValue } from "../src/state/tree.js";
import { inPlainWords, labelOf } from "../src/words.js";

test("a key takes the place of its twin, and an emptied group goes", () => {
  expect(withValue({ energyKWh: 10 }, ["energyMWh"], 1)).toEqual({ energyMWh: 1 });
  expect(withValue({ kind: "battery", site: { load: 1 } }, ["site", "load"], undefined)).toEqual({ kind: "battery" });
  expect(withValue({ list: [{ a: 1 }, { a: 2 }] }, ["list", "0", "a"], undefined)).toEqual({ list: [{}, { a: 2 }] });
});

test.each([
  [{ kind: "battery" }, ""],
  [{ kind: "caes", cavern: { maxBar: 80 } }, " --scenario caes --set cavern.maxBar=80"],
  [{ kind: "battery", ageing: {}, site: { load: "true" } }, ` --set 'ageing={}' --set 'site.load="true"'`],
  [{ kind: "battery", site: { load: { where: { "a.b": "c" } } } }, ` --set 'site.load.where={"a.b":"c"}'`],
  [{ kind: "battery", site: { load: Array(1000).fill(1) } }, " --scenario scenario.yaml"],
])("the command line of scenario %#", (scenario, words) => {
  expect(commandLine({ question: "schedule", request: { scenario } })).toBe(`penstock schedule${words}`);
});

test("a command line spells options and reading as flags", () => {
  const request = {
    data: ["-a.csv"],
    options: { testFrom: "2024-01-01", certify: false },
    reading: { dateOrder: "dmy", units: { price: "p/kWh" }, where: { Node: "A B" } },
  };
  expect(commandLine({ question: "backtest", request })).toBe(
    "penstock backtest ./-a.csv --test-from 2024-01-01 --date-order dmy --unit price=p/kWh --where 'Node=A B'",
  );
});

test.each([
  ["Name the clock with --zone, as in --zone Europe/Berlin or --zone UTC.", "Name the clock with “Time zone”."],
  ["a--b.csv: pick one with --price.", "a--b.csv: pick one with “Price column”."],
  ["Give site.load.dateOrder dmy.", "Give “Date order” dmy."],
])("a message names controls and not flags: %s", (message, plain) => {
  expect(inPlainWords(message)).toBe(plain);
});

test("a label has the unit that its key names", () => {
  expect(labelOf("wearCostPerKWh")).toEqual({ label: "Wear cost", unit: "per kWh" });
  expect(labelOf("perMWh")).toEqual({ label: "Added price", unit: "per MWh" });
  expect(labelOf("cyclesPerYear")).toEqual({ label: "Cycles per year" });
  for (const key of Object.keys(scenarioJsonSchema("battery").properties)) {
    expect(labelOf(key).label).toMatch(/^[A-Z][a-z ]+$/);
  }
});
