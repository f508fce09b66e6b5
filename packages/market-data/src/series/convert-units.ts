import type { Role } from "../market.js";
import { powerScale, priceScale, showPriceUnit, type Unit } from "../text/units.js";
import { HOUR_MS } from "../time/calendar.js";
import type { Steps } from "./series.js";

/** Converts values, in place, to currency per MWh or to MW, and returns the unit that they had. */
export function convert(role: Role, unit: Unit, { startMs, endMs, values }: Steps): string {
  const scale = role === "price" ? priceScale(unit) : powerScale(unit);
  const isEnergy = role !== "price" && unit.measure?.endsWith("h");
  for (let t = 0; t < values.length && (scale !== 1 || isEnergy); t++) {
    const scaled = values[t] * scale * (isEnergy ? HOUR_MS / (endMs[t] - startMs[t]) : 1);
    // 0.0123 per kWh is 12.3 per MWh, without the dust that multiplying leaves in the last digit.
    const tidy = Math.round(scaled * 1e9) / 1e9;
    values[t] = Math.abs(tidy - scaled) <= 1e-15 * Math.abs(scaled) ? tidy : scaled;
  }
  return role === "price" ? showPriceUnit(unit) : (unit.measure ?? "MW");
}
