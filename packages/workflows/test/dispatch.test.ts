import { expect, test } from "vitest";
import { hourlyFile, read, refusal, result, summary, write } from "./ask.js";

const grid = hourlyFile("grid.csv", { demand: [20000, 24000, 31000], wind: [3000, 1000, 500], solar: [0, 900, 0] });
const demandOnly = hourlyFile("demand.csv", { demand: [50500, 50500] });
const noBattery = ["--set", "battery.energyMWh=0", "--set", "battery.startMWh=0"];

test("--json gives the plan for the fleet that the scenario scales", async () => {
  const plan = await result("dispatch", grid, "--set", "end=start");
  expect(plan).toMatchObject({
    scenario: { kind: "grid" },
    warnings: [],
    steps: { demandMW: [20000, 24000, 31000], windAvailableMW: [24000, 8000, 4000], solarAvailableMW: [0, 1800, 0] },
  });
  expect(plan.steps.start[2]).toBe("2024-01-01T02:00:00.000Z");
  expect(plan.steps.levelMWh[2]).toBe(30000);
  expect(plan.kktResidual).toBeLessThan(1e-12);
});

test("a file of demand alone is solved, and the missing columns are named", async () => {
  expect(await result("dispatch", demandOnly, ...noBattery)).toMatchObject({
    cost: expect.closeTo(5.1e6, 4),
    gasMWh: expect.closeTo(100000, 6),
    unmetMWh: expect.closeTo(1000, 6),
    warnings: [expect.stringContaining("--wind"), expect.stringContaining("--solar")],
  });
});

test("a final level out of reach is infeasible, with the cure", async () => {
  const message = await refusal(
    "infeasible",
    "dispatch",
    grid,
    "--set",
    "limits.chargeMW=10",
    "--set",
    "end.levelMWh=60000",
  );
  expect(message).toMatch(/cannot end at 60000 MWh[\s\S]*limits\.chargeMW/);
});

test("a plain run reports four synthetic weeks in daily means, and one week close up", async () => {
  expect(await summary("dispatch")).toMatch(/28 days of synthetic data/);
  const page = read("penstock-out/dispatch/report.html");
  const parts = ["daily means", "dearest", "Supply against demand", "Battery level", "value of stored energy"];
  for (const part of [...parts, "Curtailment", "Unmet demand", "Money and emissions"]) expect(page).toContain(part);
  expect(read("penstock-out/dispatch/steps.csv")).toMatch(/^start,hours,demandMW,.*costate/);
});

test("a file in NESO's layout gives its wind and solar without options", async () => {
  const rows = Array.from({ length: 48 }, (_, t) => `15-JAN-2024,${t + 1},20000,100,10`);
  const header = "SETTLEMENT_DATE,SETTLEMENT_PERIOD,ND,EMBEDDED_WIND_GENERATION,EMBEDDED_SOLAR_GENERATION";
  const { steps, warnings } = await result("dispatch", write("neso.csv", [header, ...rows].join("\n")));
  expect([steps.windAvailableMW[0], steps.solarAvailableMW[0]]).toEqual([800, 20]);
  expect(warnings).toEqual([expect.stringContaining("further generation")]);
});
