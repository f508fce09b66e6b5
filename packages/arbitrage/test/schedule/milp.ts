// The independent answer: the same problem as a mixed-integer programme, with a binary in every step.
import { loadHighs, Programme } from "@penstock/programme";

const highs = await loadHighs();
const options = { mip_abs_gap: 0, mip_feasibility_tolerance: 1e-9, primal_feasibility_tolerance: 1e-9 };

/** The best `profit + endValue`, or null if there is no feasible plan. */
export function milpOptimum(battery, { hours, price }) {
  const { chargeMW, dischargeMW, chargeEfficiency, dischargeEfficiency, startMWh, end } = battery;
  const programme = new Programme();
  let level = programme.addColumn(startMWh, startMWh);
  price.forEach((p, t) => {
    const h = hours[t];
    const charge = programme.addColumn(0, chargeMW, { cost: p * h });
    const discharge = programme.addColumn(0, dischargeMW, { cost: (battery.wearCostPerMWh - p) * h });
    const isCharging = programme.addColumn(0, 1, { whole: true });
    const next = programme.addColumn(battery.minMWh, battery.energyMWh);
    const kept = (1 - battery.selfDischargePerHour) ** h;
    programme.addRow(
      0,
      [
        [next, -1],
        [level, kept],
        [charge, chargeEfficiency * h],
        [discharge, -h / dischargeEfficiency],
      ],
      0,
    );
    programme.addRow(
      -Infinity,
      [
        [charge, 1],
        [isCharging, -chargeMW],
      ],
      0,
    );
    programme.addRow(
      -Infinity,
      [
        [discharge, 1],
        [isCharging, dischargeMW],
      ],
      dischargeMW,
    );
    level = next;
  });
  programme.addCost(level, -(end.valuePerMWh ?? 0));
  const target = end === "start" ? startMWh : end.levelMWh;
  if (target !== undefined) programme.addRow(target, [[level, 1]], target);

  const { status, cost } = highs.solve(programme, { gap: 0, options });
  if (status === "infeasible") return null;
  if (status !== "optimal") throw new Error(`HiGHS ended as ${status}`);
  return -cost;
}
