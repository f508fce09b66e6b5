// Made-up sites, which run as they are on synthetic series.
import type { BatteryOptions } from "@penstock/arbitrage";

export const home: BatteryOptions = {
  chargeKW: 5,
  dischargeKW: 5,
  energyKWh: 10,
  site: { load: { synthetic: "household" }, generation: { synthetic: "rooftop" }, exportLimitKW: 4.2 },
  tariff: { import: { share: 1.2, perKWh: 0.18 }, export: { share: 1, perKWh: 0 } },
  finance: { capitalCost: 1000, capitalCostPerKWh: 350, discountRate: 0.04 },
};

export const solarFarm: BatteryOptions = {
  chargeMW: 10,
  dischargeMW: 10,
  energyMWh: 30,
  wearCostPerMWh: 4,
  site: { generation: { synthetic: "solar", scale: 40 }, importLimitMW: 5, exportLimitMW: 20 },
  tariff: { import: { perMWh: 15 } },
};
