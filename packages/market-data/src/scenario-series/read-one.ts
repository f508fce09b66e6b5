// One series of a scenario, from its files to its own steps.
import { InputError } from "@penstock/numerics";
import { checkArguments } from "../check-arguments.js";
import type { MarketSource, Role } from "../market.js";
import { type Assumption, ChoiceError } from "../open-choice.js";
import type { FileOptions } from "../options.js";
import { describeSources } from "../series/assemble.js";
import { checkValues } from "../series/check-series.js";
import { gather } from "../series/gather.js";
import { scanTables } from "../series/scan-tables.js";
import type { Series } from "../series/series.js";
import { Warnings } from "../series/warnings.js";
import type { DataFile } from "../sheets/sheet.js";
import { choiceOfColumn, listColumns } from "../table/choose-columns.js";
import { openTables } from "../table/open-tables.js";
import type { SeriesQuantity, SeriesSource } from "./schema.js";

export interface ReadSeries {
  series: Series;
  role: Role;
  /** The clock that its times follow. */
  zone: string;
  zoneGuessed: boolean;
  /** Its dates have a stand-in year. */
  isTypical: boolean;
  sources: MarketSource[];
  warnings: string[];
  assumptions: Assumption[];
}

/** The roles under which the reader may know a quantity's column, in the order to try. */
const ROLES_OF: Record<SeriesQuantity, readonly Role[]> = {
  load: ["demand"],
  generation: ["solar", "wind"],
  price: ["price"],
  reservePrice: ["price"],
};

/** The keys of a source that say how its files are read. */
export const HOW_TO_READ = [
  "column",
  "unit",
  "where",
  "zone",
  "timeMarks",
  "time",
  "dateOrder",
  "decimal",
  "sheet",
] as const;

export type HowToRead = Pick<SeriesSource, (typeof HOW_TO_READ)[number]>;

/** A column of DATA has the times of DATA, and the column and unit that were given for its kind of power. */
export function howDataIsRead(quantity: SeriesQuantity, { columns, units, ...shared }: FileOptions): HowToRead {
  const role = ROLES_OF[quantity].find((one) => one !== "price" && (columns?.[one] ?? units?.[one]));
  return { ...shared, ...(role && { column: columns?.[role], unit: units?.[role] }) };
}

/** Times that name no zone are read on the market's clock, which is likelier than UTC. */
export async function readOne(
  files: readonly DataFile[],
  quantity: SeriesQuantity,
  how: HowToRead,
  marketZone: string | undefined,
): Promise<ReadSeries> {
  if (how.zone !== undefined || marketZone === undefined) return readAs(files, quantity, how);
  const asWritten = await readAs(files, quantity, how).catch((error) => {
    if (error instanceof ChoiceError && error.open.option === "zone") return undefined;
    throw error;
  });
  if (asWritten?.assumptions.every(({ option }) => option !== "zone")) return asWritten;
  const read = await readAs(files, quantity, { ...how, zone: marketZone });
  const warning = `The times name no zone, and were read on the market's clock, ${marketZone}. If they keep another, give --zone.`;
  return {
    ...read,
    warnings: [...read.warnings, warning],
    assumptions: [...read.assumptions, { option: "zone", choices: [...new Set([marketZone, "UTC"])], warning }],
  };
}

async function readAs(
  files: readonly DataFile[],
  quantity: SeriesQuantity,
  { column, unit, ...shared }: HowToRead,
): Promise<ReadSeries> {
  const roles = ROLES_OF[quantity];
  const optionsFor = (role: Role): FileOptions =>
    checkArguments(files, { ...shared, columns: { [role]: column }, units: { [role]: unit } });
  const warnings = new Warnings();
  const tables = await openTables(files, optionsFor(roles[0]), warnings);
  for (const role of roles) {
    const own = new Warnings();
    const gathered = gather(scanTables(tables, [role], [role], optionsFor(role)), [role], optionsFor(role), own);
    const found = gathered.series.get(role);
    if (!found) continue;
    const series = found instanceof InputError ? found : checkValues(role, found, tables);
    if (series instanceof InputError) throw series;
    const [{ source }] = gathered.sources;
    const said = [warnings.list(), own.list()];
    return {
      series,
      role,
      zone: shared.zone ?? source.clock.name,
      zoneGuessed: shared.zone === undefined && source.isClockGuessed,
      isTypical: gathered.sources.some(({ source }) => source.isTypical),
      sources: describeSources(gathered, [role]),
      warnings: said.flatMap(({ warnings }) => warnings),
      assumptions: said.flatMap(({ assumptions }) => assumptions),
    };
  }
  throw new ChoiceError(
    `Found no column for it; name one with --${roles[0]}. ${listColumns(tables)}`,
    choiceOfColumn(tables, roles[0]),
  );
}
