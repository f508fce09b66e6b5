import type { Prosumers } from "./schema.js";

/** One prosumer's cost per year on the day of investing, and the paper's three conditions on it. */
export interface SideConditions {
  /** Cᵢ(ξᵢ, γᵢ, αᵢ). */
  costPerYear: number;
  /** Cᵢ(ξᵢ, 0, αᵢ): the same without the neighbour's surplus. */
  costWithoutExchange: number;
  /** Cᵢ(0, 0, αᵢ): the same with all output sold. */
  costSellingAll: number;
  /** The cost is below the retail price. */
  belowRetail: boolean;
  /** Exchange lowers the cost if, and only if, the selling price is below the retail price. */
  exchangeCondition: boolean;
  /** Selling all output costs no more if, and only if, the selling price is at or above the retail price. */
  sellingCondition: boolean;
}

/** The MWh a year that prosumer i can use from its own plant and from the neighbour's. */
export function usableOutput({ prosumers }: Prosumers, sizes: readonly number[], i: number): [number, number] {
  const surplus = (1 - prosumers[1 - i].selfConsumption) * sizes[1 - i];
  return [prosumers[i].selfConsumption * sizes[i], prosumers[i].exchange * surplus];
}

/** The cost per year of a prosumer who has a plant of this size and can use `usable` MWh a year. */
export function runningCost(scenario: Prosumers, size: number, usable: number, price: number): number {
  const { retailPrice, maintenance } = scenario;
  return retailPrice + (maintenance - price) * size - usable * Math.max(retailPrice - price, 0);
}

export function sideConditions(scenario: Prosumers, sizes: readonly number[], price: number): SideConditions[] {
  const isBelow = price < scenario.retailPrice;
  return sizes.map((size, i) => {
    const [own, exchanged] = usableOutput(scenario, sizes, i);
    const [costPerYear, costWithoutExchange, costSellingAll] = [own + exchanged, own, 0].map((usable) =>
      runningCost(scenario, size, usable, price),
    );
    return {
      costPerYear,
      costWithoutExchange,
      costSellingAll,
      belowRetail: costPerYear < scenario.retailPrice,
      exchangeCondition: costPerYear < costWithoutExchange === isBelow,
      sellingCondition: costPerYear >= costSellingAll !== isBelow,
    };
  });
}
