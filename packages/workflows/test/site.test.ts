import { expect, test } from "vitest";
import { inSmallUnits } from "../src/frame/page/small-units.js";
import { scenarioJsonSchema, scenarioTemplate } from "../src/index.js";
import { ask, hourlyFile, read, refusal, result, summary, write } from "./ask.js";

const week = ["--from", "2025-06-02", "--to", "2025-06-09"];
const prices = hourlyFile("site-prices.csv", { price: [100, 300] });
const sets = (...keys) => keys.flatMap((key) => ["--set", key]);

test("a household's summary leads with the saving, in kW and kWh", async () => {
  const store = sets("energyKWh=1", "chargeKW=5", "dischargeKW=5", "chargeEfficiency=1", "dischargeEfficiency=1");
  const text = await summary("schedule", prices, ...store, ...sets("site.load=0.002", "tariff.import.perKWh=0.1"));
  expect(text).toMatch(/This 5 kW, 1 kWh store saves 0\.20.* in 2 hours: the bill goes from 1\.20.* to 1\.00/);
  expect(text).not.toMatch(/MW/);
});

test("a store alone at its meter is settled at its tariff", async () => {
  const { profit, purchases, site } = await result("schedule", prices, ...sets("tariff.import.perMWh=15"));
  expect([profit, purchases, site.billWithout]).toEqual([155.75, 115, 0]);
});

test.each(["home", "solar-farm"])(
  "the template of %s runs as the built-in does, and says where files go",
  async (name) => {
    const template = scenarioTemplate(name);
    expect(template).toContain("{file: generation.csv");
    const built = await result("schedule", "--scenario", name, ...week);
    const printed = await result("schedule", "--scenario", write(`${name}.yaml`, template), ...week);
    expect(printed.scenario).toEqual(built.scenario);
    expect(built.profit).toBeGreaterThan(0);
    expect(built.warnings.join()).toMatch(/synthetic/);
  },
);

test("the page has both seasons and no mega units, and its months add up to the bill", async () => {
  await summary("schedule", "--scenario", "home", "--from", "2025-02-20", "--to", "2025-06-10", "--out", "home");
  const page = read("home/report.html").replace(/<script.*?<\/script>/gs, "");
  expect(page).toMatch(/typical summer day: 2025-06.*typical winter day: 2025-02/s);
  expect(page).toMatch(/<h2[^>]*>The bill by month.*<h2[^>]*>What the limits cost/s);
  expect(page).toContain("cents/kWh");
  expect(page.match(/.{40}\bMWh?\b/g)).toBeNull();
  const { site } = JSON.parse(read("home/result.json"));
  const rows = read("home/months.csv").trim().split(/\r?\n/).slice(1);
  const total = (column) => rows.reduce((sum, row) => sum + Number(row.split(",")[column]), 0);
  expect([total(1), total(2)]).toEqual([expect.closeTo(site.bill, 1), expect.closeTo(site.billWithout, 1)]);
});

test("--set and --sweep replace a key's twin", async () => {
  const set = await result("schedule", prices, "--scenario", "pumped-hydro", ...sets("energyKWh=4e6"));
  expect(set.scenario.energyMWh).toBe(4000);
  const { sweep } = await result("schedule", "--scenario", "home", ...week, "--sweep", "energyMWh=0.005:0.01:2");
  expect(sweep.map((point) => point.result.scenario.energyMWh)).toEqual([0.005, 0.01]);
  const both = write("both.yaml", "energyMWh: 1\nenergyKWh: 5");
  expect(await refusal("input", "schedule", prices, "--scenario", both)).toMatch(/line 2: energyKWh must be left out/);
});

test("the JSON Schema has each twin, with its own range", () => {
  const { properties, dependentSchemas } = scenarioJsonSchema("battery");
  expect(properties.energyKWh).toMatchObject({ minimum: 1e-6, "x-twin-of": "energyMWh" });
  expect(properties.tariff.properties.import.properties.periods.items.properties.perKWh.maximum).toBe(1e9);
  expect(dependentSchemas.energyKWh).toEqual({ not: { required: ["energyMWh"] } });
  const forms = ["levelMWh", "valuePerMWh", "levelKWh", "valuePerKWh"];
  expect(properties.end.anyOf.slice(1).map(({ required }) => required)).toEqual(forms.map((key) => [key]));
});

test.each([
  ["GBP", "0.0135 MWh at 1,255.00 GBP per MWh", "13.5 kWh at 125.5 p per kWh"],
  ["JPY", "at 9,000 per MWh", "at 9 JPY per kWh"],
  [null, "-0.005 MW for 9,000 per MW", "-5 kW for 9 per kW"],
])("prose is restated in the small units of %s", (currency, lead, small) => {
  expect(inSmallUnits({ title: "", lead, figures: [] }, currency).lead).toBe(small);
});

test("a sweep of sizes prints the net present value that it ranks by", async () => {
  const { lines } = await ask("schedule", "--scenario", "home", ...week, "--sweep", "energyKWh=5:10:2");
  expect(lines[0]).toMatch(/Saving.*Net present value/);
});
