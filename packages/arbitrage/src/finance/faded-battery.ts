import type { Battery } from "../battery.js";

/** The store with its capacity times `health`. A level that no longer fits becomes the full store. */
export function fadedBattery(battery: Battery, health: number): Battery {
  const energyMWh = Math.max(battery.energyMWh * health, 1e-9);
  const fitted = (levelMWh: number): number => Math.min(levelMWh, energyMWh);
  const { end, windows } = battery;
  return {
    ...battery,
    energyMWh,
    minMWh: fitted(battery.minMWh),
    startMWh: fitted(battery.startMWh),
    end: typeof end === "object" && "levelMWh" in end ? { levelMWh: fitted(end.levelMWh) } : end,
    windows: windows?.map((window) => (window.minMWh ? { ...window, minMWh: fitted(window.minMWh) } : window)),
  };
}
