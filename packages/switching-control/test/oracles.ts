// Two ways to value a store that share nothing with the solver but φ and ψ, or not even those.
import { simulateDiffusion } from "@penstock/diffusion-fundamentals";
import { loadHighs, Programme } from "@penstock/programme";

const highs = await loadHighs();

/**
 * The value at each level and node of one tank that may act only at the nodes, by linear programming: the least values
 * that are at least those of charging, of discharging, and of waiting for a neighbouring node.
 */
export function valuesOnGrid({ fundamentals, payoffs, slices }, nodes) {
  const phi = nodes.map((x) => Math.exp(fundamentals.at(x).logPhi));
  const psi = nodes.map((x) => Math.exp(fundamentals.at(x).logPsi));
  const cross = (i, j) => phi[i] * psi[j] - phi[j] * psi[i];
  const last = nodes.length - 1;
  const programme = new Programme();
  const columns = Array.from({ length: slices + 1 }, () =>
    nodes.map(() => programme.addColumn(0, Infinity, { cost: 1 })),
  );
  columns.forEach((w, level) => {
    nodes.forEach((x, k) => {
      const down = k === 0 ? 0 : k === last ? phi[k] / phi[k - 1] : cross(k, k + 1) / cross(k - 1, k + 1);
      const up = k === last ? 0 : k === 0 ? psi[0] / psi[1] : cross(k - 1, k) / cross(k - 1, k + 1);
      programme.addRow(
        0,
        [
          [w[k], 1],
          [w[k - 1], -down],
          [w[k + 1], -up],
        ],
        Infinity,
      );
      if (level === slices) return;
      const [cost, income] = [payoffs.chargeCost(x, level), payoffs.dischargeIncome(x, level)];
      programme.addRow(
        income < cost ? income : -Infinity,
        [
          [columns[level + 1][k], 1],
          [w[k], -1],
        ],
        cost,
      );
    });
  });
  const { status, values } = highs.solve(programme, { options: { primal_feasibility_tolerance: 1e-10 } });
  if (status !== "optimal") throw new Error(status);
  return columns.map((level) => level.map((column) => values[column]));
}

/** The mean discounted profit of one tank that follows its regions along simulated paths, and its standard error. */
export function simulatedValue({ fundamentals, payoffs }, slices, { process, start, stepHours, stepCount, paths }) {
  const meets = (regions, from, to) =>
    regions?.some(
      ([low, high]) => Math.max(from, to) >= (low ?? -Infinity) && Math.min(from, to) <= (high ?? Infinity),
    );
  const profits = Array.from({ length: paths }, (_, seed) => {
    const { x } = simulateDiffusion({ process, start, stepHours, stepCount, seed });
    let level = 0;
    let profit = 0;
    for (let t = 0; t < stepCount; t++) {
      const from = x[Math.max(0, t - 1)];
      let cash = 0;
      while (meets(slices[level]?.chargeRegions, from, x[t])) cash -= payoffs.chargeCost(x[t], level++);
      while (level > 0 && meets(slices[level - 1].dischargeRegions, from, x[t]))
        cash += payoffs.dischargeIncome(x[t], --level);
      if (cash !== 0) profit += cash * Math.exp(-fundamentals.discountPerHour * stepHours * t);
    }
    return profit;
  });
  const mean = profits.reduce((sum, profit) => sum + profit) / paths;
  return { mean, error: Math.sqrt(profits.reduce((sum, profit) => sum + (profit - mean) ** 2, 0)) / paths };
}
