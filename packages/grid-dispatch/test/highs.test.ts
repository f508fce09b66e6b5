import { InfeasibleError } from "@penstock/numerics";
import loadHighs from "highs";
import { expect, test } from "vitest";
import { dispatchGrid } from "../src/index.js";
import { randomCase } from "./cases.js";

const highs = await loadHighs();

/** The same problem in the LP file format, written from its statement. */
function programme({ weights, costs, battery, limits, marginMW, end }, { hours, demandMW, windMW, solarMW }) {
  const term = (factor, name) => `${factor < 0 ? "-" : "+"} ${Math.abs(factor)} ${name}`;
  const squares: string[] = [];
  const rows: string[] = [];
  const bounds: string[] = [];
  const most = { charge: limits.chargeMW, discharge: limits.dischargeMW, gas: limits.gasMW, wind: 1, solar: 1 };
  hours.forEach((h, t) => {
    for (const [name, limit] of Object.entries(most)) {
      const cost = weights.money * costs[name].money + weights.emissions * costs[name].emissions;
      squares.push(term(2 * h * cost, `${name}${t}^2`));
      if (limit !== undefined) bounds.push(`0 <= ${name}${t} <= ${limit}`);
    }
    squares.push(term(2 * h * weights.balance, `miss${t}^2`));
    const kept = Math.exp(-battery.leakPerHour * h);
    const gain = battery.leakPerHour > 0 ? (1 - kept) / battery.leakPerHour : h;
    const before = t > 0 ? `${term(-kept, `level${t - 1}`)} = 0` : `= ${kept * battery.startMWh}`;
    rows.push(
      `${windMW[t]} wind${t} + ${solarMW[t]} solar${t} + gas${t} + discharge${t} - charge${t} - miss${t} = ${demandMW[t] + marginMW}`,
      `level${t} ${term(-gain, `charge${t}`)} ${term(gain, `discharge${t}`)} ${before}`,
    );
    bounds.push(`miss${t} free`, `0 <= level${t} <= ${battery.energyMWh}`);
  });
  if (end !== "free") rows.push(`level${hours.length - 1} = ${end.levelMWh ?? battery.startMWh}`);
  return ["Minimize", `obj: [ ${squares.join(" ")} ] / 2`, "Subject To", ...rows, "Bounds", ...bounds, "End"].join(
    "\n",
  );
}

function solveByHighs(text) {
  try {
    // The default regularisation moves the cost in its seventh digit.
    return highs.solve(text, { output_flag: false, qp_iteration_limit: 2000, qp_regularization_value: 1e-10 });
  } catch (error) {
    return { Status: error.message };
  }
}

/** Compares 150 cases. HiGHS gives up on a few, so this also counts the verdicts that it did reach. */
function compare(zeroCosts, alsoCheck = (_ours, _theirs) => {}) {
  const verdicts = { Optimal: 0, Infeasible: 0 };
  for (let seed = 1; seed <= 150; seed++) {
    const { scenario, series } = randomCase(seed, { zeroCosts });
    const theirs = solveByHighs(programme(scenario, series));
    if (!(theirs.Status in verdicts)) continue;
    verdicts[theirs.Status]++;
    if (theirs.Status === "Infeasible") {
      expect(() => dispatchGrid(scenario, series), `seed ${seed}`).toThrow(InfeasibleError);
      continue;
    }
    const ours = dispatchGrid(scenario, series);
    expect(Math.abs(ours.cost - theirs.ObjectiveValue) / (1 + ours.cost), `seed ${seed}`).toBeLessThan(1e-8);
    alsoCheck(ours, theirs);
  }
  expect(verdicts.Optimal).toBeGreaterThan(120);
  expect(verdicts.Infeasible).toBeGreaterThan(2);
}

test("a strictly convex case has the cost and the plan that HiGHS finds", () => {
  compare(false, ({ steps }, { Columns }) => {
    const columns = { charge: steps.chargeMW, discharge: steps.dischargeMW, gas: steps.gasMW, level: steps.levelMWh };
    for (const [name, values] of Object.entries(columns)) {
      for (const [t, value] of values.entries()) expect(value).toBeCloseTo(Columns[name + t].Primal, 2);
    }
  });
});

test("a case with free controls has the cost that HiGHS finds", () => {
  compare(true);
});
