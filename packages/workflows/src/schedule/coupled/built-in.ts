import type { BatteryOptions } from "@penstock/arbitrage";

/** A made-up grid battery, which runs as it is on synthetic prices. */
export const gridBattery: BatteryOptions = {
  chargeMW: 10,
  dischargeMW: 10,
  energyMWh: 20,
  startMWh: 10,
  wearCostPerMWh: 4,
  warranty: { cyclesPerDay: 1 },
  reserves: [
    { name: "Containment", direction: "both", price: { synthetic: "containment" }, blockHours: 4, sustainHours: 0.25 },
    ...(["up", "down"] as const).map((direction) => ({
      name: `Restoration ${direction}`,
      direction,
      price: { synthetic: `restoration-${direction}` },
      blockHours: 4,
      sustainHours: 1,
      calledShare: 0.05,
    })),
  ],
};
