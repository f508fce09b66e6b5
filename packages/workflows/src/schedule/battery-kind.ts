import { type Battery, type BatteryOptions, batterySchema, isSmallStore } from "@penstock/arbitrage";
import type { KindDefinition } from "../frame/scenario/kind.js";
import { home, solarFarm } from "./built-in-sites.js";
import { gridBattery } from "./coupled/built-in.js";
import { pricePerDoubts } from "./coupled/price-per.js";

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
  schema: () => batterySchema,
  isSmall: isSmallStore,
  whyPrices({ tariff, reserves }) {
    if (reserves?.some(({ calledShare }) => calledShare > 0)) {
      return "Name a price file as DATA, at which a reserve's called energy is settled, or set its calledShare to 0.";
    }
    const side = (["import", "export"] as const).find(
      (name) => tariff?.[name]?.share !== 0 && tariff?.[name]?.price === undefined,
    );
    return side
      ? `Name a price file as DATA, or for a fixed price set tariff.${side} to {share: 0, perKWh: PRICE}.`
      : null;
  },
  hintOnData: ({ site }, { unreadDemand }) =>
    unreadDemand && site?.load === undefined
      ? `DATA has a column ${JSON.stringify(unreadDemand)} that was not used. If it is the site's load, set site.load.column to that name.`
      : undefined,
  doubts: pricePerDoubts,
  builtIn: {
    home: {
      summary: "A synthetic household with 6 kW of solar panels, a battery and a dynamic tariff",
      scenario: home,
    },
    "solar-farm": {
      summary: "A synthetic 40 MW solar farm that shares a 20 MW connection with a battery",
      scenario: solarFarm,
    },
    reserves: {
      summary: "A grid battery with a warranty, in three reserve markets with synthetic prices",
      scenario: gridBattery,
    },
    "pumped-hydro": { summary: "A made-up pumped-hydro plant with ten hours of storage", scenario: pumpedHydro },
  },
};
