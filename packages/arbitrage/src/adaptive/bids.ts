import type { LiveForecaster } from "@penstock/forecast";
import { clamp } from "@penstock/numerics";
import type { Battery } from "../battery.js";
import { CELLS } from "./plan/kernel/kernel.js";
import { marketStages } from "./plan/market-stages.js";
import { bandMWhOf, type Planner } from "./plan/planner.js";
import { valuesAtHorizon } from "./plan/values-at-horizon.js";

/** The prices at which a store at some level should act, per MWh at the grid connection. */
export interface Bids {
  /** Null if the store is full. */
  chargeBelow: number | null;
  /** Null if the store is empty. */
  dischargeAbove: number | null;
}

/**
 * The bids of the coming 24 hours, if prices until then follow the forecast. There is a row for each hour of the day
 * and each band of level, in that order. Prices are per MWh at the grid connection.
 */
export interface BidTable {
  /** The hour on the market's clock at which the bid starts to apply, 0 to 23. */
  hour: Float64Array;
  /** The bottom and the top of the band. */
  fromMWh: Float64Array;
  toMWh: Float64Array;
  /** Fill the band at a price below this. */
  chargeBelow: Float64Array;
  /** Empty the band at a price above this. */
  dischargeAbove: Float64Array;
}

const chargeBid = (battery: Battery, value: number): number => value * battery.chargeEfficiency;
const dischargeBid = (battery: Battery, value: number): number =>
  value / battery.dischargeEfficiency + battery.wearCostPerMWh;

/** The bids for the next MWh above and below a level, given the marginal value in each band. */
export function bidsAt(battery: Battery, values: Float64Array, levelMWh: number): Bids {
  const place = (levelMWh - battery.minMWh) / bandMWhOf(battery);
  const [above, below] = [Math.floor(place + 1e-9), Math.ceil(place - 1e-9) - 1];
  const hasRoom = above < CELLS && levelMWh < battery.energyMWh;
  return {
    chargeBelow: hasRoom ? chargeBid(battery, values[Math.max(above, 0)]) : null,
    dischargeAbove: below >= 0 ? dischargeBid(battery, values[clamp(below, 0, CELLS - 1)]) : null,
  };
}

export function bidTableOf(battery: Battery, forecaster: LiveForecaster, planner: Planner): BidTable {
  // The plan is solved on top of itself, so that its last hours look ahead to a day like this one.
  const outlook = forecaster.outlook();
  const stages = marketStages(planner, forecaster.stageHours, outlook);
  planner.solve(stages, planner.solve(stages, valuesAtHorizon(battery, outlook.usual)));
  const valuesByHour = Array.from({ length: 24 }, (_, hour) => planner.afterStage[forecaster.stageAt(60 * hour + 30)]);
  const column = (cell: (hour: number, band: number) => number): Float64Array =>
    new Float64Array(24 * CELLS).map((_, row) => cell(Math.floor(row / CELLS), row % CELLS));
  const level = (band: number): number => battery.minMWh + (band * (battery.energyMWh - battery.minMWh)) / CELLS;
  return {
    hour: column((hour) => hour),
    fromMWh: column((_, band) => level(band)),
    toMWh: column((_, band) => level(band + 1)),
    chargeBelow: column((hour, band) => chargeBid(battery, valuesByHour[hour][band])),
    dischargeAbove: column((hour, band) => dischargeBid(battery, valuesByHour[hour][band])),
  };
}
