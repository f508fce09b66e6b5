import { type Battery, type BatteryOptions, batterySchema } from "@penstock/arbitrage";
import type { KindDefinition } from "../frame/scenario/kind.js";

const pumpedHydro: BatteryOptions = {
  chargeMW: 300,
  dischargeMW: 300,
  energyMWh: 3000,
  chargeEfficiency: 0.86,
  dischargeEfficiency: 0.89,
  startMWh: 1500,
  end: "start",
};

export const batteryKind: KindDefinition<Battery> = {
  name: "battery",
  summary: "A battery, or any other store with constant efficiencies",
  schema: batterySchema,
  builtIn: {
    "pumped-hydro": { summary: "A made-up pumped-hydro plant with ten hours of storage", scenario: pumpedHydro },
  },
};
