import { InputError } from "@penstock/numerics";
import { HEAT_CAPACITY, ISENTROPIC_EXPONENT } from "../air.js";

const JOULES_PER_KG = { "J/kg": 1, "kJ/kg": 1e3, "MJ/kg": 1e6, "Wh/kg": 3600, "kWh/kg": 3.6e6, "kWh/t": 3600 };

/** A unit of specific energy. */
export type EnergyUnit = keyof typeof JOULES_PER_KG;

export const ENERGY_UNITS = Object.keys(JOULES_PER_KG) as EnergyUnit[];

/** What a header with no unit may be in. */
const USUAL_UNITS: readonly EnergyUnit[] = ["J/kg", "kJ/kg", "Wh/kg"];

/**
 * The size of a column's unit, in J/kg: the one that its header names, else `given`, else the only usual unit in which
 * a machine could have such values.
 *
 * @param words The header in lower case, with one space between words.
 * @param typical One row's pressure ratio and specific energy.
 */
export function energyScale(
  header: string,
  words: string,
  given: EnergyUnit | undefined,
  typical: { ratio: number; energy: number },
): number {
  const named = ENERGY_UNITS.find((unit) => {
    const [energy, mass] = unit.toLowerCase().split("/");
    return new RegExp(`\\b${energy} ?(per ?)?${mass === "t" ? "(t|tonne)" : mass}\\b`).test(words);
  });
  if (named && given && JOULES_PER_KG[named] !== JOULES_PER_KG[given]) {
    throw new InputError(`The column "${header}" is in ${named}, but energyUnit is ${given}. Drop one.`);
  }
  const stated = named ?? given;
  const possible = (stated ? [stated] : USUAL_UNITS).filter((unit) =>
    isPossible(typical.ratio, typical.energy * JOULES_PER_KG[unit], stated ? 5 : 1),
  );
  const namesAnother = /\b(btu|k?cal|lbm?|n?m3|mol|kmol|[km]?w|[kmg]?wh|[kmg]?j)\b/.test(words.replace(/^w\b/, ""));
  if (possible.length === 1 && (stated || !namesAnother)) return JOULES_PER_KG[possible[0]];
  const found = `The column "${header}" holds ${typical.energy} at a pressure ratio of ${typical.ratio}`;
  if (stated) {
    throw new InputError(
      `${found}, which no air compressor or turbine has in ${stated}. Correct the unit or the values.`,
    );
  }
  const doubt = possible.length > 1 ? `which could be in ${possible.join(" or ")}` : "in a unit that is not clear";
  throw new InputError(
    `${found}, ${doubt}. Write its unit in the header, as in "specific energy (kJ/kg)", or set energyUnit. ` +
      `The known units are ${ENERGY_UNITS.join(", ")}.`,
  );
}

/**
 * Whether work in J/kg lies between that of a poor turbine on cold air and that of a poor uncooled compressor or an
 * ideal fired turbine, each stretched by `leeway`.
 */
function isPossible(ratio: number, work: number, leeway: number): boolean {
  const least = 0.3 * HEAT_CAPACITY * 250 * (1 - ratio ** -ISENTROPIC_EXPONENT);
  const compressor = (HEAT_CAPACITY * 330 * (ratio ** ISENTROPIC_EXPONENT - 1)) / 0.4;
  const turbine = HEAT_CAPACITY * 1600 * ISENTROPIC_EXPONENT * Math.log(ratio);
  return work >= least / leeway && work <= Math.max(compressor, turbine) * leeway;
}
