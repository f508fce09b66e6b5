import { InputError, parseOptions } from "@penstock/numerics";
import * as z from "zod";
import { describeRange } from "../range.js";
import { ENERGY_UNITS, type EnergyUnit, energyScale } from "./energy-unit.js";
import { COLUMN_LIMITS, type MachineTable, MOST_ROWS } from "./points.js";

/** How each column is known from its header's words: the surest sign first. */
const ROLES = {
  flow: { example: "flow (kg/s)", signs: [/\bkg ?(per ?)?(s|sec)\b/, /flow/, /^(q|m|m ?dot|ṁ)\b/] },
  ratio: { example: "pressure ratio", signs: [/pressure ?ratio/, /\bratio\b/, /^(pr|pi|π)( |$)/] },
  energy: {
    example: "specific energy (kJ/kg)",
    signs: [/specific ?(energy|work)/, /\b[km]?(j|wh) ?(per ?)?(kg|t|tonne)\b/, /energy|work/, /^[we]\b/],
  },
};

/** Units of flow, and their sizes in kg/s. */
const FLOW_UNITS: [RegExp, number][] = [
  [/\bkg ?(per ?)?(s|sec|second)\b/, 1],
  [/\bkg ?(per ?)?min\b/, 1 / 60],
  [/\bkg ?(per ?)?(h|hr|hour)\b/, 1 / 3600],
  [/\b(t|tonnes?) ?(per ?)?(h|hr|hour)\b/, 1 / 3.6],
];
/** All that a header with no unit of flow may say. */
const BARE_FLOW = /^((air|mass|compressor|turbine) ?)*(flow ?(rate)?|q|m|m ?dot|ṁ)$/;

const optionsSchema = z.strictObject({ energyUnit: z.enum(ENERGY_UNITS).optional() });

/**
 * Finds flow, pressure ratio and specific energy among named columns, such as those of a CSV file, and converts them to
 * kg/s and J/kg. Other columns are ignored, and so is a row with no specific energy (NaN): a hole in the map.
 *
 * @param options `energyUnit` is for a header that gives none.
 * @throws InputError if a column or a unit is in doubt, or a value is out of range.
 * @example machineTable({ header: ["flow", "ratio", "energy (kJ/kg)"], columns: [[2], [40], [520]] })
 */
export function machineTable(
  input: { readonly header: readonly string[]; readonly columns: readonly ArrayLike<number>[] },
  options: { readonly energyUnit?: EnergyUnit } = {},
): MachineTable {
  const { energyUnit } = parseOptions(optionsSchema, options);
  const [header, columns] = [input?.header, input?.columns];
  const isNamed = Array.isArray(header) && header.every((name) => typeof name === "string");
  const isEven = Array.isArray(columns) && columns.every((column) => column && column.length === columns[0].length);
  if (!isNamed || !isEven || columns.length !== header.length) {
    throw new InputError("The table needs one column for each name in its header, and all of one length.");
  }
  const words = header.map(toWords);
  const [flow, ratio, energy] = Object.values(ROLES).map((role) => findColumn(header, words, role));
  if (new Set([flow, ratio, energy]).size < 3) {
    throw new InputError(`One column's name fits two quantities. Name the columns ${exampleNames()}.`);
  }
  const count = columns[energy].length;
  if (count > MOST_ROWS) throw new InputError(`The table has ${count} rows, but at most ${MOST_ROWS} can be used.`);
  const rows = Array.from({ length: count }, (_, row) => row).filter((row) => !Number.isNaN(columns[energy][row]));
  if (rows.length === 0) throw new InputError(`The column "${header[energy]}" has no values. Give one in each row.`);

  const read = (column: number, name: keyof MachineTable, scale: number): number[] =>
    rows.map((row) => {
      const value = columns[column][row];
      const { low, high } = COLUMN_LIMITS[name];
      if (value * scale >= low && value * scale <= high) return value * scale;
      throw new InputError(
        `Data row ${row + 1} has ${Number.isNaN(value) ? "no value" : value} under "${header[column]}", which must ` +
          `be from ${describeRange({ low: low / scale, high: high / scale })}. Correct the row or delete it; ` +
          "flow and specific energy are positive for both machines.",
      );
    });
  const flowKgS = read(flow, "flowKgS", flowScale(header[flow], words[flow]));
  const ratios = read(ratio, "ratio", 1);
  const median = rows.toSorted((a, b) => columns[energy][a] - columns[energy][b])[rows.length >> 1];
  const typical = { ratio: columns[ratio][median], energy: Math.abs(columns[energy][median]) };
  const scale = energyScale(header[energy], words[energy], energyUnit, typical);
  return { flowKgS, ratio: ratios, specificEnergyJPerKg: read(energy, "specificEnergyJPerKg", scale) };
}

/** "specificEnergyKJPerKg" and "Specific energy [kJ/kg]" become "specific energy kj per kg" and "… kj kg". */
function toWords(name: string): string {
  return name
    .normalize("NFKC")
    .replace(/(\p{Ll}{2})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}%]+/gu, " ")
    .replace(/\b([km]) (j|wh)\b/g, "$1$2")
    .trim();
}

function findColumn(header: readonly string[], words: string[], role: (typeof ROLES)["flow"]): number {
  let found = words.map((_, i) => i).filter((i) => role.signs.some((sign) => sign.test(words[i])));
  for (const sign of role.signs) {
    const surer = found.filter((i) => sign.test(words[i]));
    if (surer.length > 0) found = surer;
  }
  if (found.length === 1) return found[0];
  const list = (names: readonly string[]): string => names.map((name) => `"${name}"`).join(", ");
  throw new InputError(
    found.length === 0
      ? `No column is like "${role.example}"; the table has ${list(header)}. Name the columns ${exampleNames()}.`
      : `Several columns are like "${role.example}": ${list(found.map((i) => header[i]))}. Keep one of them.`,
  );
}

function flowScale(header: string, words: string): number {
  const unit = FLOW_UNITS.find(([sign]) => sign.test(words));
  if (unit) return unit[1];
  if (BARE_FLOW.test(words)) return 1;
  throw new InputError(
    `The unit of "${header}" is not clear. Give mass flow in kg/s, kg/min, kg/h or t/h, and say which in the header.`,
  );
}

function exampleNames(): string {
  return `"${ROLES.flow.example}", "${ROLES.ratio.example}" and "${ROLES.energy.example}"`;
}
