// The site's meter: what grid power earns, and what limits it.
import { leastGridMW, mostGridMW } from "../../problem/meter.js";
import { atLeast, atMost, type Draft, heldTerms, type Step, times } from "./draft.js";
import { directionOf } from "./store.js";

/** The most that a best plan can import in a step, idle and charging, and export, idle and discharging. */
function reachOf({ programme, problem, coupling }: Draft, { t, charge, discharge }: Step) {
  const surplus = problem.generationMW[t] - problem.loadMW[t];
  // Cutting generation in order to import pays only at a negative price, or to make room for a reserve.
  const needsRoom = problem.exportLimitMW[t] < Infinity && coupling.reserves.some(({ up }) => up);
  const shortfall = (problem.importPrice[t] < 0 || needsRoom ? problem.curtailableMW[t] : 0) - surplus;
  const idleImport = Math.min(shortfall, problem.importLimitMW[t]);
  const idleExport = Math.min(surplus, problem.exportLimitMW[t]);
  const charging = Math.min(shortfall + programme.bounds(charge)[1], -leastGridMW(problem, t, -1));
  const discharging = Math.min(surplus + programme.bounds(discharge)[1], mostGridMW(problem, t, 1));
  return {
    surplus,
    idleImport,
    idleExport,
    imports: Math.max(idleImport, charging),
    exports: Math.max(idleExport, discharging),
  };
}

/** All grid power is valued at one side's price, and a column for the other side makes up the difference. */
export function addTariff(draft: Draft): void {
  const { programme, problem } = draft;
  for (const step of draft.steps) {
    const { t, grid, discharge } = step;
    const [paid, earned] = [problem.importPrice[t] * problem.hours[t], problem.exportPrice[t] * problem.hours[t]];
    const { surplus, imports, exports } = reachOf(draft, step);
    const onlyExports = earned > paid ? imports <= 0 : programme.least(grid) >= 0;
    for (const [column, sign] of grid) programme.addCost(column, -sign * (onlyExports ? earned : paid));
    if (onlyExports || exports <= 0 || earned === paid) continue;

    const exported = programme.addColumn(0, exports, { cost: paid - earned });
    if (earned < paid) {
      atMost(draft, 0, ...grid, [exported, -1]);
      continue;
    }
    const isExporting = programme.addColumn(0, 1, { whole: true });
    atMost(draft, 0, [exported, 1], [isExporting, -exports]);
    atMost(draft, imports, [exported, 1], [isExporting, imports], ...times(-1, grid));
    atMost(draft, 0, [exported, 1], [isExporting, -surplus], [discharge, -1]);
    step.side = { exported, isExporting };
  }
}

/** The connection must have room for a full call of the reserves. */
export function addConnectionLimits(draft: Draft): void {
  const { programme, problem } = draft;
  for (const step of draft.steps) {
    for (const [side, sign, limitMW] of [
      ["up", 1, problem.exportLimitMW],
      ["down", -1, problem.importLimitMW],
    ] as const) {
      if (limitMW[step.t] === Infinity) continue;
      const flow = [...times(sign, step.grid), ...heldTerms(draft, step, (reserve) => +reserve[side])];
      if (-programme.least(times(-1, flow)) > limitMW[step.t]) atMost(draft, limitMW[step.t], ...flow);
    }
  }
}

/** `chargeFromGrid: false` and `dischargeToGrid: false`. They need a whole number only where idling is freer. */
export function addSiteRules(draft: Draft): void {
  const { chargeFromGrid = true, dischargeToGrid = true } = draft.problem.battery.site ?? {};
  for (const step of chargeFromGrid && dischargeToGrid ? [] : draft.steps) {
    const { idleImport, idleExport } = reachOf(draft, step);
    if (!chargeFromGrid && draft.programme.bounds(step.charge)[1] > 0) {
      if (idleImport > 0) atLeast(draft, -idleImport, ...step.grid, [directionOf(draft, step), -idleImport]);
      else atLeast(draft, 0, ...step.grid);
    }
    if (!dischargeToGrid && draft.programme.bounds(step.discharge)[1] > 0) {
      if (idleExport > 0) atMost(draft, 0, ...step.grid, [directionOf(draft, step), -idleExport]);
      else atMost(draft, 0, ...step.grid);
    }
  }
}
