import { InfeasibleError } from "@penstock/numerics";
import { loadHighs, Programme } from "@penstock/programme";
import { expect, test } from "vitest";
import { dispatchGrid } from "../src/index.js";
import { randomCase } from "./cases.js";

const highs = await loadHighs();

/** Solves the same problem, written from its statement. Each step gives its columns by name. */
function solveByHighs({ weights, costs, battery, limits, marginMW, end }, { hours, demandMW, windMW, solarMW }) {
  const programme = new Programme();
  const most = { charge: limits.chargeMW, discharge: limits.dischargeMW, gas: limits.gasMW, wind: 1, solar: 1 };
  let level: number;
  const steps = Array.from(hours, (h, t) => {
    const [charge, discharge, gas, wind, solar] = Object.entries(most).map(([name, limit]) => {
      const cost = weights.money * costs[name].money + weights.emissions * costs[name].emissions;
      return programme.addColumn(0, limit ?? Infinity, { squareCost: h * cost });
    });
    const miss = programme.addColumn(-Infinity, Infinity, { squareCost: h * weights.balance });
    const supply = [
      [wind, windMW[t]],
      [solar, solarMW[t]],
      [gas, 1],
      [discharge, 1],
      [charge, -1],
      [miss, -1],
    ];
    programme.addRow(demandMW[t] + marginMW, supply, demandMW[t] + marginMW);

    const kept = Math.exp(-battery.leakPerHour * h);
    const gain = battery.leakPerHour > 0 ? (1 - kept) / battery.leakPerHour : h;
    const [before, start] = t > 0 ? [[[level, -kept]], 0] : [[], kept * battery.startMWh];
    level = programme.addColumn(0, battery.energyMWh);
    programme.addRow(start, [[level, 1], [charge, -gain], [discharge, gain], ...before], start);
    return { charge, discharge, gas, level };
  });
  const target = end.levelMWh ?? battery.startMWh;
  if (end !== "free") programme.addRow(target, [[level, 1]], target);
  try {
    // The default regularisation moves the cost in its seventh digit.
    const options = { qp_iteration_limit: 2000, qp_regularization_value: 1e-10 };
    return { ...highs.solve(programme, { options }), steps };
  } catch (error) {
    return { status: error.message };
  }
}

/** Compares 150 cases. HiGHS gives up on a few, so this also counts the verdicts that it did reach. */
function compare(zeroCosts, alsoCheck = (_ours, _theirs) => {}) {
  const verdicts = { optimal: 0, infeasible: 0 };
  for (let seed = 1; seed <= 150; seed++) {
    const { scenario, series } = randomCase(seed, { zeroCosts });
    const theirs = solveByHighs(scenario, series);
    if (!(theirs.status in verdicts)) continue;
    verdicts[theirs.status]++;
    if (theirs.status === "infeasible") {
      expect(() => dispatchGrid(scenario, series), `seed ${seed}`).toThrow(InfeasibleError);
      continue;
    }
    const ours = dispatchGrid(scenario, series);
    expect(Math.abs(ours.cost - theirs.cost) / (1 + ours.cost), `seed ${seed}`).toBeLessThan(1e-8);
    alsoCheck(ours, theirs);
  }
  expect(verdicts.optimal).toBeGreaterThan(120);
  expect(verdicts.infeasible).toBeGreaterThan(2);
}

test("a strictly convex case has the cost and the plan that HiGHS finds", () => {
  compare(false, ({ steps }, theirs) => {
    const columns = { charge: steps.chargeMW, discharge: steps.dischargeMW, gas: steps.gasMW, level: steps.levelMWh };
    for (const [name, values] of Object.entries(columns)) {
      for (const [t, value] of values.entries()) expect(value).toBeCloseTo(theirs.values[theirs.steps[t][name]], 2);
    }
  });
});

test("a case with free controls has the cost that HiGHS finds", () => {
  compare(true);
});
