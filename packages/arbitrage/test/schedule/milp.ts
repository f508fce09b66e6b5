// The independent answer: the same problem as a mixed-integer programme, with binaries for the store's and the
// grid's direction in every step. A price impact is met by chords, so that its optimum is slightly low.
import { loadHighs, Programme } from "@penstock/programme";
import { stepFacts } from "./step-facts.js";

const highs = await loadHighs();
const options = {
  mip_heuristic_run_feasibility_jump: false,
  mip_abs_gap: 0,
  mip_feasibility_tolerance: 1e-9,
  primal_feasibility_tolerance: 1e-9,
};
const CHORDS = 60;

/** The most of cash − wear + endValue, or null if there is no feasible plan. */
export function milpOptimum(battery, series) {
  const { chargeEfficiency, dischargeEfficiency, startMWh, end, site, priceImpactPerMW: impact = 0 } = battery;
  const programme = new Programme();
  const row = (low, high, columns, factors) =>
    programme.addRow(
      low,
      columns.map((column, i) => [column, factors[i] ?? 1]),
      high,
    );
  const binary = () => programme.addColumn(0, 1, { whole: true });

  let level = programme.addColumn(startMWh, startMWh);
  for (let t = 0; t < series.hours.length; t++) {
    const step = stepFacts(battery, series, t);
    const { h, surplus } = step;
    if (step.minMWh > step.maxMWh) return null;
    const charge = programme.addColumn(0, step.chargeMW);
    const discharge = programme.addColumn(0, step.dischargeMW, { cost: battery.wearCostPerMWh * h });
    const cut = programme.addColumn(0, step.mayCut);
    const next = programme.addColumn(step.minMWh, step.maxMWh);
    row(0, 0, [next, level, charge, discharge], [-1, step.kept, chargeEfficiency * h, -h / dischargeEfficiency]);
    level = next;

    const flow = (most, price) => {
      const total = programme.addColumn(0, most, { cost: price * h });
      const width = most / CHORDS;
      const chord = (_, i) => programme.addColumn(0, width, { cost: h * impact * width * (2 * i + 1) });
      if (impact > 0) row(0, 0, [total, ...Array.from({ length: CHORDS }, chord)], [-1]);
      return total;
    };
    const mostIn = Math.min(step.importLimitMW, Math.max(step.chargeMW + step.mayCut - surplus, 0));
    const mostOut = Math.min(step.exportLimitMW, Math.max(step.dischargeMW + surplus, 0));
    const [imported, exported] = [flow(mostIn, step.importPrice), flow(mostOut, -step.exportPrice)];
    row(surplus, surplus, [exported, imported, cut, charge, discharge], [1, -1, 1, 1, -1]);

    const neverBoth = (one, mostOne, other, mostOther) => {
      const choice = binary();
      row(-Infinity, 0, [one, choice], [1, -mostOne]);
      row(-Infinity, mostOther, [other, choice], [1, mostOther]);
    };
    neverBoth(charge, step.chargeMW, discharge, step.dischargeMW);
    if (step.exportPrice > step.importPrice) neverBoth(imported, mostIn, exported, mostOut);
    if (site?.chargeFromGrid === false) neverBoth(charge, step.chargeMW, imported, mostIn);
    if (site?.dischargeToGrid === false) neverBoth(discharge, step.dischargeMW, exported, mostOut);
  }
  programme.addCost(level, -(end.valuePerMWh ?? 0));
  const target = end === "start" ? startMWh : end.levelMWh;
  if (target !== undefined) row(target, target, [level], []);

  const { status, cost } = highs.solve(programme, { gap: 0, options });
  if (status === "infeasible") return null;
  if (status !== "optimal") throw new Error(`HiGHS ended as ${status}`);
  return -cost;
}
