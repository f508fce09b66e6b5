import { STATES } from "@penstock/forecast";
import { clamp } from "@penstock/numerics";
import { CELLS } from "../../adaptive/plan/kernel/kernel.js";
import type { Planner, PlanStage } from "../../adaptive/plan/planner.js";
import type { Corridor } from "../corridor.js";
import type { Part } from "./parts.js";
import type { Prospect } from "./prospect.js";
import type { StepCosts } from "./step-costs.js";

/** From one part of a stage to the next, the state stays. */
const STAYING = new Float64Array(STATES * STATES).map((_, i) => Number(i % (STATES + 1) === 0));
/** Where the states are those of the price, these of the load are the outcomes within each, with their chances. */
const LOAD_OUTCOMES = [
  { state: 1, chance: 0.2 },
  { state: 3, chance: 0.6 },
  { state: 5, chance: 0.2 },
];

/**
 * Writes what each part may cost into the planner's table.
 *
 * @param pushPerMWh What a MWh outside the corridor is taken to cost.
 */
export function writeStages(
  { battery, table, bandMWh }: Planner,
  costs: StepCosts,
  parts: readonly Part[],
  { known, offset, importing, exporting, netLoad }: Prospect,
  { low, high }: Corridor,
  pushPerMWh: number,
): PlanStage[] {
  const { step } = costs;
  const prices = importing ?? exporting;
  const [importShare, exportShare] = [battery.tariff?.import?.share ?? 1, battery.tariff?.export?.share ?? 1];
  // A load or generation that is constant is in what is known. One that varies is zero there.
  if (!netLoad) costs.setNetLoad(known.loadMW[0] - known.generationMW[0]);
  table.clear();
  return parts.map((part, k) => {
    const row = part.stage * STATES;
    const isFirst = parts[k - 1]?.stage !== part.stage;
    table.startStage(k, (isFirst && (prices ?? netLoad)?.models[part.stage].transitions) || STAYING);
    step.hours[0] = part.hours;
    step.chargeMW[0] = part.chargeMW;
    step.dischargeMW[0] = part.dischargeMW;
    const write = (loadState: number, chance: number): void => {
      if (netLoad) costs.setNetLoad(netLoad.prices[row + loadState]);
      costs.find();
      costs.write(table, bandMWh, chance);
    };
    for (let state = 0; state < STATES; state++) {
      step.importPrice[0] = part.importPrice + importShare * (importing?.prices[row + state] ?? 0);
      step.exportPrice[0] = part.exportPrice + exportShare * (exporting?.prices[row + state] ?? 0);
      table.startState();
      if (prices && netLoad) for (const outcome of LOAD_OUTCOMES) write(outcome.state, outcome.chance);
      else write(state, 1);
    }

    const [floor, ceiling] = [low, high].map((limit) => (limit[offset + part.last] - battery.minMWh) / bandMWh);
    if (floor <= 0 && ceiling >= CELLS - 1e-9) return { hours: part.hours };
    const push = (_: number, j: number): number => pushPerMWh * (clamp(floor - j, 0, 1) - clamp(j + 1 - ceiling, 0, 1));
    return { hours: part.hours, push: new Float64Array(CELLS).map(push) };
  });
}
