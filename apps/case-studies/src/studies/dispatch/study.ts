import { dispatchGrid, type Grid, type GridResult, type GridSeries, gridSchema } from "@penstock/grid-dispatch";
import { syntheticMarket } from "@penstock/market-data";
import { percentText, presentDispatch } from "@penstock/workflows/internal";
import { againstLimit, againstReference, type Check, type StudyResult } from "../study.js";
import { tradeOffSection } from "./page.js";

const EMISSION_WEIGHTS = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95];
const SETTING =
  "The same week is solved again as the weight of emissions goes from 0 to 0.95, with the rest of 1 on money. " +
  "Here wind and solar cost 100 times their default and the battery 10 times, so that cleaner supply has a price. " +
  "The balance weight is 10,000 and the battery ends where it began, so that every plan delivers the same energy.";

export function run(): StudyResult {
  const market = syntheticMarket({ days: 7, stepMinutes: 30 });
  const grid = gridSchema.parse({});
  const plan = dispatchGrid(grid, market);
  const page = presentDispatch(plan, grid, market);
  const points = EMISSION_WEIGHTS.map((weight) => ({ weight, totals: tradeOff(weight, market) }));
  const [cheapest, cleanest] = [points[0].totals, points[points.length - 1].totals];
  const change = (key: "money" | "emissions"): string => percentText(Math.abs(cleanest[key] / cheapest[key] - 1), 0);
  return {
    title: "Grid dispatch by Pontryagin's principle",
    lead: `${page.lead} With dearer wind, solar and storage, weighting emissions cuts them by ${change("emissions")} for ${change("money")} more money.`,
    figures: page.figures,
    sections: () => [...page.sections(), tradeOffSection(points, SETTING)],
    checks: [
      againstLimit({
        label: "Largest violation of the optimality conditions in any plan, at most",
        source: "Pontryagin's conditions, recomputed from each plan",
        computed: Math.max(plan.kktResidual, ...points.map(({ totals }) => totals.kktResidual)),
        atMost: 1e-9,
      }),
      closedFormCheck(grid),
      capacityCheck(grid, plan, market),
      slopeCheck(market),
      againstLimit({
        label: "Rises in the weight of emissions that both cut them and cost money, at least",
        source: "Every rise must, on a convex trade-off",
        computed: points.slice(1).filter(({ totals }, i) => {
          const before = points[i].totals;
          return totals.emissions < before.emissions && totals.money > before.money;
        }).length,
        atLeast: points.length - 1,
      }),
    ],
  };
}

function tradeOff(weight: number, series: GridSeries): GridResult {
  const [storage, weather] = [{ money: 0.0005 }, { money: 200_000 }];
  const costs = { charge: storage, discharge: storage, wind: weather, solar: weather };
  return dispatchGrid({ weights: { money: 1 - weight, emissions: weight, balance: 1e4 }, costs, end: "start" }, series);
}

/**
 * Against a constant target D, with gas alone, the battery gives u = (2kD − p)/(2k + 2c), where 1/k is the sum of the
 * reciprocal costs of gas and imbalance and p = p₀·e^(εt). It is empty at the end if ∫ u·e^(εt) dt is its first level.
 */
function closedFormCheck(grid: Grid): Check {
  const { battery, costs, weights, marginMW } = grid;
  const [demandMW, horizon, count] = [30_000, 24, 2400];
  const weighted = ({ money, emissions }: Grid["costs"]["gas"]): number =>
    weights.money * money + weights.emissions * emissions;
  const k = 1 / (1 / weighted(costs.gas) + 1 / weights.balance);
  const grown = (rate: number): number => Math.expm1(rate * horizon) / rate;
  const wanted = 2 * k * (demandMW + marginMW) * grown(battery.leakPerHour);
  const first = (wanted - 2 * (k + weighted(costs.discharge)) * battery.startMWh) / grown(2 * battery.leakPerHour);
  const series = { hours: Array(count).fill(horizon / count), demandMW: Array(count).fill(demandMW) };
  return againstReference({
    label: "Costate after a day of constant demand",
    source: "The closed form on an interior arc",
    computed: dispatchGrid(grid, series).steps.costate[count - 1],
    reference: first * Math.exp(battery.leakPerHour * horizon),
    tolerance: 1e-7,
  });
}

function capacityCheck(grid: Grid, { capacityValue }: GridResult, series: GridSeries): Check {
  const costWith = (moreMWh: number): number =>
    dispatchGrid({ ...grid, battery: { ...grid.battery, energyMWh: grid.battery.energyMWh + moreMWh } }, series).cost;
  return againstReference({
    label: "Value of one more MWh of capacity, from the multipliers",
    source: "Solving again with 1 MWh less and 1 MWh more",
    computed: capacityValue,
    reference: (costWith(-1) - costWith(1)) / 2,
    tolerance: 1e-3,
  });
}

function slopeCheck(series: GridSeries): Check {
  const [before, after] = [tradeOff(0.749, series), tradeOff(0.751, series)];
  return againstReference({
    label: "Money per unit of emissions saved, where their weights are 0.25 and 0.75",
    source: "The ratio of the weights",
    computed: (after.money - before.money) / (before.emissions - after.emissions),
    reference: 3,
    tolerance: 0.01,
  });
}
