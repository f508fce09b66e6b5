// The independent answer: the same problem as a mixed-integer programme, with a binary in every step.
import loadHighs from "highs";

const highs = await loadHighs();
const term = (coefficient, name) => `${coefficient < 0 ? "-" : "+"} ${Math.abs(coefficient)} ${name}`;

/** The best `profit + endValue`, or null if there is no feasible plan. */
export function milpOptimum(battery, { hours, price }) {
  const { chargeMW, dischargeMW, chargeEfficiency, dischargeEfficiency, startMWh, end } = battery;
  const last = `s${price.length - 1}`;
  const objective = [term(end.valuePerMWh ?? 0, last)];
  const rows = [];
  const bounds = [];
  price.forEach((p, t) => {
    const kept = (1 - battery.selfDischargePerHour) ** hours[t];
    objective.push(term(-p * hours[t], `c${t}`), term((p - battery.wearCostPerMWh) * hours[t], `d${t}`));
    const flows = `s${t} ${term(-chargeEfficiency * hours[t], `c${t}`)} ${term(hours[t] / dischargeEfficiency, `d${t}`)}`;
    rows.push(t === 0 ? `${flows} = ${kept * startMWh}` : `${flows} ${term(-kept, `s${t - 1}`)} = 0`);
    rows.push(`c${t} - ${chargeMW} y${t} <= 0`, `d${t} + ${dischargeMW} y${t} <= ${dischargeMW}`);
    bounds.push(`${battery.minMWh} <= s${t} <= ${battery.energyMWh}`);
  });
  const target = end === "start" ? startMWh : end.levelMWh;
  if (target !== undefined) rows.push(`${last} = ${target}`);

  const binaries = price.map((_, t) => `y${t}`);
  const model = ["Maximize", ...objective, "Subject To", ...rows, "Bounds", ...bounds, "Binary", ...binaries, "End"];
  const exact = { mip_rel_gap: 0, mip_abs_gap: 0, mip_feasibility_tolerance: 1e-9, primal_feasibility_tolerance: 1e-9 };
  const solution = highs.solve(model.join("\n"), exact);
  if (solution.Status === "Infeasible") return null;
  if (solution.Status !== "Optimal") throw new Error(`HiGHS ended with ${solution.Status}`);
  return solution.ObjectiveValue;
}
