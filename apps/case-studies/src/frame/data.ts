// From DATA and its options to a market.
import {
  type FileOptions,
  type Market,
  type MarketOptions,
  type MarketWith,
  type Role,
  readMarket,
  type SyntheticOptions,
  syntheticMarket,
} from "@penstock/market-data";
import { InputError } from "@penstock/numerics";
import { Option, type Command as Program } from "commander";
import { repeatable, splitAssignment } from "./flags.js";
import { readDataFiles } from "./read-files.js";

export const ROLES: readonly Role[] = ["price", "demand", "wind", "solar"];

const PASSED_ON = ["zone", "gaps", "dateOrder", "decimal", "timeMarks", "time", "sheet"] as const;

export type DataFlags = Partial<Record<Role, string>> &
  Pick<FileOptions, (typeof PASSED_ON)[number] | "from" | "to"> & { where?: string[] };

export function addDataOptions(program: Program, roles: readonly Role[]): void {
  program.optionsGroup("Data (needed only where the files are unclear):");
  for (const role of ROLES) {
    // Every command accepts all four, so that one set of options serves a file whatever the command.
    const option = new Option(`--${role} <column>`, `the ${role} column, by its name or a unique part of it`);
    program.addOption(option.hideHelp(!roles.includes(role)));
  }
  const choice = (flags: string, help: string, ...values: string[]): Option => new Option(flags, help).choices(values);
  program
    .option("--where <column=value>", "keep the matching rows of a long-format file; repeatable", repeatable)
    .option("--zone <IANA>", "the market's clock, for times without an offset and for time of day")
    .option("--from <instant>", "the first instant to use: an ISO date or time")
    .option("--to <instant>", "the instant to stop before")
    .addOption(
      choice("--gaps <rule>", "what to do with missing values or steps; the default refuses", "refuse", "interpolate"),
    )
    .option("--time <column>", "the time column")
    .addOption(choice("--time-marks <edge>", "which end of its step a time names", "start", "end"))
    .addOption(choice("--date-order <order>", "how to read 01/02/2024", "dmy", "mdy"))
    .addOption(choice("--decimal <mark>", "how to read 1,234", "point", "comma"))
    .option("--sheet <name>", "the one sheet of a workbook to read");
}

/** The reader's options for these flags, with the columns of the given roles. */
export function readOptions(flags: DataFlags, roles: readonly Role[] = ROLES): FileOptions {
  const where = (flags.where ?? []).map((text) => splitAssignment("--where", text, "Region=NSW1"));
  const twice = where.find(([column], i) => where.findIndex(([other]) => other === column) < i);
  if (twice) throw new InputError(`--where names ${twice[0]} twice. Give one value for each column.`);
  const pick = (keys: readonly (keyof DataFlags)[]): object =>
    Object.fromEntries(keys.filter((key) => flags[key] !== undefined).map((key) => [key, flags[key]]));
  return { ...pick([...PASSED_ON, "from", "to"]), columns: pick(roles), where: Object.fromEntries(where) };
}

/** The series that a command reads from DATA. */
export interface WantedSeries<R extends Role = Role> extends Pick<MarketOptions, "optional" | "keepGeneration"> {
  required: readonly R[];
}

export async function loadMarket<R extends Role>(
  paths: readonly string[],
  flags: DataFlags,
  { required, optional = [], keepGeneration }: WantedSeries<R>,
): Promise<MarketWith<R>> {
  const { files, warnings } = readDataFiles(paths);
  const options = readOptions(flags, [...required, ...optional]);
  const market = await readMarket(files, { ...options, required, optional, keepGeneration });
  return { ...market, warnings: [...warnings, ...market.warnings] };
}

/** The market of a run without DATA. Options that describe files would do nothing, so they are refused. */
export function syntheticStandIn(options: SyntheticOptions | null, flags: DataFlags): Market | null {
  const { from, to } = flags;
  const idle = [...ROLES, ...PASSED_ON, "where", ...(options ? [] : ["from", "to"])].find((key) => key in flags);
  if (idle) {
    const flag = idle.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`);
    throw new InputError(`--${flag} applies to data files, and none was given. Name the files, or leave it out.`);
  }
  return options && syntheticMarket({ ...options, ...(from && { from }), ...(to && { to }) });
}
