import { expect, test } from "vitest";
import { machineTable } from "../../src/index.js";

const read = (header, row, options) => machineTable({ header, columns: row.map((value) => [value]) }, options);
const expected = { flowKgS: [expect.closeTo(6, 9)], ratio: [55], specificEnergyJPerKg: [expect.closeTo(540e3, 6)] };

test.each([
  ["flowKgS,ratio,specificEnergyJPerKg", 6, 55, 540e3],
  ["flowKgS,pressureRatio,specificEnergyKJPerKg", 6, 55, 540],
  ["flow_kg_s,pressure_ratio,specific_energy_j_per_kg", 6, 55, 540e3],
  ["Mass flow (kg/s),Pressure ratio (-),Specific energy (kJ/kg)", 6, 55, 540],
  ["Flow (Kg/S),Pressure Ratio,Specific Energy (K J/Kg)", 6, 55, 540],
  ["FLOW [KG/S],PR,WORK [WH/KG]", 6, 55, 150],
  ["m kg s⁻¹,Π,w kJ kg⁻¹", 6, 55, 540],
  ["energy kWh/t,air flow t/h,ratio", 150, 21.6, 55],
  ["flow (kg/h),ratio,w (MJ/kg)", 21_600, 55, 0.54],
  ["flow,ratio,energy", 6, 55, 540e3],
  [
    "speed ratio,volume flow (m3/s),mass flow (kg/s),pressure ratio,energy (kWh),specific energy (kWh/kg)",
    1,
    5,
    6,
    55,
    9,
    0.15,
  ],
])("the columns %s are understood", (header, ...row) => {
  expect(read(header.split(","), row)).toEqual(expected);
});

test("where the size leaves the unit in doubt it asks, and takes the answer", () => {
  const header = ["flow", "ratio", "specific energy"];
  expect(() => read(header, [6, 55, 150])).toThrow(/could be in kJ\/kg or Wh\/kg.*in the header/);
  expect(read(header, [6, 55, 150], { energyUnit: "Wh/kg" })).toEqual(expected);
});

test("a row with no specific energy is a hole", () => {
  const columns = [
    [5, 6],
    [55, 55],
    [Number.NaN, 540],
  ];
  expect(machineTable({ header: ["flow", "ratio", "energy kJ/kg"], columns })).toEqual(expected);
});

test.each([
  ["flow,ratio,energy (J/kg)", [6, 55, 540], /no air compressor or turbine has in J\/kg/],
  ["flow,ratio,energy (Btu/lb)", [6, 55, 2000], /unit that is not clear/],
  ["flow (lb/s),ratio,energy (kJ/kg)", [6, 55, 540], /unit of "flow \(lb\/s\)" is not clear/],
  ["flow,pressure (bar),energy (kJ/kg)", [6, 55, 540], /No column is like "pressure ratio"/],
  [
    "flow,ratio,compressor kJ/kg,turbine kJ/kg",
    [6, 55, 540, 340],
    /Several columns.*"compressor kJ\/kg", "turbine kJ\/kg"/,
  ],
  ["flow,ratio,energy (kJ/kg)", [6, 0.02, 540], /Data row 1 has 0.02 under "ratio", which must be from 1 to/],
  ["flow,ratio,energy (kJ/kg)", [6, 55, -540], /Data row 1 has -540 .* positive for both/],
  ["flow,ratio,energy (kJ/kg)", [Number.NaN, 55, 540], /Data row 1 has no value under "flow"/],
])("%s with %j is refused", (header, row, message) => {
  expect(() => read(header.split(","), row)).toThrow(message);
});

test("a unit that contradicts the header is refused", () => {
  expect(() => read(["flow", "ratio", "w (kJ/kg)"], [6, 55, 540], { energyUnit: "Wh/kg" })).toThrow(
    /is in kJ\/kg, but/,
  );
});
