import { expect, test } from "vitest";
import { hourlyFile, read, refusal, result, summary, write } from "./ask.js";

const prices = hourlyFile("prices.csv", { price: [10, 100] });
const kilojoules = (flow, ratio) => 400 - 5 * flow + 2.5 * ratio;

function tableFile(name, header, scale = 1) {
  const rows = [2, 3.5, 5, 6.5, 8].flatMap((flow) =>
    [39, 47, 55, 63, 71].map((ratio) => [flow, ratio, scale * kilojoules(flow, ratio)]),
  );
  return write(name, [header, ...rows].join("\n"));
}

const machine = tableFile("plant/machine.csv", "flow (kg/s),pressure ratio,specific energy (kJ/kg)");
const bare = tableFile("bare.csv", "flow,ratio,energy", 1 / 3.6);
const withMap = (map) => ["schedule", prices, "--scenario", "caes", "--set", `compressor.map={${map}}`];
/** At full flow from 55 bar. */
const chargeMW = (-8 * kilojoules(8, 55.5)) / 1000;

test("an empty cell is a hole in the map", async () => {
  write("holed.csv", read(machine).replace(/\n8,55,.*/, "\n8,55,"));
  const { steps, scenario } = await result(...withMap("kind: table, file: holed.csv"));
  expect(scenario.compressor.map.ratio).toHaveLength(24);
  expect(steps.powerMW[0]).toBeCloseTo(chargeMW, 6);
});

test("networks trained on a table schedule as the table does", async () => {
  const text = await summary("train", machine, "--side", "compressor", "--out", "maps");
  expect(text).toMatch(/map: \{kind: network, file: maps.compressor\.json\}/);
  expect(read("maps/report.html")).toContain("Where the machine may run");
  expect(JSON.parse(read("maps/result.json")).fits[0].heldOut.specificEnergy.max).toBeLessThan(0.005);
  const { steps } = await result(...withMap("kind: network, file: maps/compressor.json"));
  expect(steps.powerMW[0] / chargeMW).toBeCloseTo(1, 3);
});

test("without a table it trains on the built-in stages", async () => {
  const { table, fits, warnings } = await result("train", "--side", "turbine");
  expect({ table, warnings }).toEqual({ table: null, warnings: [] });
  expect(fits).toMatchObject([{ networks: { formatVersion: 1, side: "turbine" } }]);
  expect(fits[0].heldOut.specificEnergy.max).toBeLessThan(0.005);
});

test("a unit in doubt is asked for in the words of the command, and the answer is taken", async () => {
  expect(await refusal("input", "train", bare)).toMatch(/bare\.csv: .*kJ\/kg or Wh\/kg.*--energy-unit/s);
  expect(await refusal("input", ...withMap("kind: table, file: bare.csv"))).toMatch(/compressor\.map\.energyUnit/);
  const { steps } = await result(...withMap("kind: table, file: bare.csv, energyUnit: Wh/kg"));
  expect(steps.powerMW[0]).toBeCloseTo(chargeMW, 6);
});

test.each([
  ["kind: table, file: absent.csv", /Cannot read absent\.csv/],
  ["kind: network, file: bare.csv", /bare\.csv: The networks are not valid JSON/],
  ["file: bare.csv", /set compressor\.map\.kind to table/],
  ["kind: table, file: plant/machine.csv, ratio: [1]", /both file and ratio/],
])("the map {%s} is refused", async (map, message) => {
  expect(await refusal("input", ...withMap(map))).toMatch(message);
});
