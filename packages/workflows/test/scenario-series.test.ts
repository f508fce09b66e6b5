import { expect, test } from "vitest";
import { hourlyFile, refusal, result, write } from "./ask.js";

const meter = hourlyFile("meter.csv", { "load (kW)": [100, 200, 300] });
const load = ["--set", `site.load=${meter}`];
const fixed = ["--set", "tariff={import: {share: 0, perKWh: 0.3}, export: {share: 0}}"];

test("a real load never meets synthetic prices", async () => {
  expect(await refusal("input", "schedule", ...load)).toMatch(/site.load.*never.*DATA.*tariff.import/);
});

test("a fixed tariff needs no DATA, and the result keeps the name of the load's file", async () => {
  const { data, scenario } = await result("schedule", ...load, ...fixed, "--zone", "Europe/Berlin");
  expect(data).toMatchObject({ synthetic: false, stepCount: 3, zone: "Europe/Berlin" });
  expect(scenario.site.load.file).toBe(meter);
  expect(await refusal("input", "schedule", ...load, ...fixed, "--sheet", "A")).toContain("--sheet applies to data");
});

test("a missing file is named by its key", async () => {
  expect(await refusal("input", "schedule", ...fixed, "--set", "site.load=gone.csv")).toMatch(/site.load: .*gone.csv/);
});

test("a load column that DATA holds and the scenario does not use is pointed out", async () => {
  const both = hourlyFile("both.csv", { price: [10, 50, 20], "load (kW)": [100, 200, 300] });
  expect((await result("schedule", both)).warnings.join()).toMatch(/"load \(kW\)".*site.load.column/);
  expect((await result("schedule", both, "--set", "site.load.column=load")).warnings.join()).not.toContain("not used");
});

test("setting a key of a series that is a bare name keeps its file", async () => {
  const { steps } = await result("schedule", ...load, ...fixed, "--set", "site.load.scale=2");
  expect([...steps.loadMW]).toEqual([0.2, 0.4, 0.6]);
});

test("with a fixed tariff DATA may be the meter's file, and its options apply", async () => {
  const two = hourlyFile("two.csv", { "a (kW)": [1, 2], "b (kW)": [300, 400] });
  const { steps } = await result("schedule", two, ...fixed, "--set", "site.load={}", "--demand", "b");
  expect([...steps.loadMW]).toEqual([0.3, 0.4]);
  expect(await refusal("input", "schedule", two, "--set", "site.load={}")).toContain("--price");
});

test("without DATA, the first series' clock serves the others", async () => {
  const local = write("local.csv", "time,load (kW),solar (kW)\n2024-06-01 10:00,100,200\n2024-06-01 11:00,100,300");
  const site = `site={load: {file: ${local}, zone: Europe/Berlin}, generation: ${local}}`;
  expect([...(await result("schedule", ...fixed, "--set", site)).steps.generationMW]).toEqual([0.2, 0.3]);
});

test.each([
  ["tariff.import.perKWh=30", /30 per kWh.*cents.*perKWh: 0.3\./],
  ["tariff.export.perMWh=0.08", /tariff.export.*0.08 per MWh.*perKWh/],
  ["tariff.export.price=80", /price has no effect.*share is 0/],
  ["windows=[{from: '01:00', to: '02:00', chargeMW: 0}]", /clock of UTC.*--zone/],
  [
    `site.load=${write("days.csv", "time,load (MWh)\n2024-01-01T00:00Z,9\n2024-01-02T00:00Z,8")}`,
    /site.load.*too long/,
  ],
])("%s is doubted", async (setting, warning) => {
  expect((await result("schedule", ...load, ...fixed, "--set", setting)).warnings.join()).toMatch(warning);
});

test("a cure is worded as a scenario would have it", async () => {
  const rows = ["00", "01"].flatMap((hour) => ["A,1", "B,2"].map((rest) => `2024-01-01T${hour}:00Z,${rest}`));
  const long = write("long.csv", ["time,Register,load (kW)", ...rows].join("\n"));
  expect(await refusal("input", "schedule", ...fixed, "--set", `site.load=${long}`)).toContain(
    'site.load.where: {"Register": "A"}',
  );
});
