// The options that say how to read DATA.
import { type FileOptions, ROLES, type Role } from "@penstock/market-data";
import { InputError } from "@penstock/numerics";
import { splitAssignment } from "@penstock/workflows/internal";
import { Option, type Command as Program } from "commander";
import { repeatable } from "./flags.js";

const PASSED_ON = ["zone", "gaps", "dateOrder", "decimal", "timeMarks", "time", "sheet", "from", "to"] as const;

export type DataFlags = Partial<Record<Role, string>> &
  Pick<FileOptions, (typeof PASSED_ON)[number]> & { where?: string[]; unit?: string[] };

export function addDataOptions(program: Program, roles: readonly Role[]): void {
  program.optionsGroup("Data (needed only where the files are unclear):");
  for (const role of ROLES) {
    // Every command accepts all four, so that one set of options serves a file whatever the command.
    const option = new Option(`--${role} <column>`, `the ${role} column, by its name or a unique part of it`);
    program.addOption(option.hideHelp(!roles.includes(role)));
  }
  const choice = (flags: string, help: string, ...values: string[]): Option => new Option(flags, help).choices(values);
  program
    .option(
      "--where <column=value>",
      "keep the matching rows of a long-format file, * for any text; repeatable",
      repeatable,
    )
    .option("--unit <role=unit>", "the unit of a series, as in demand=kWh or price=p/kWh; repeatable", repeatable)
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

/** The reader's options for these flags. */
export function readingOf(flags: DataFlags): FileOptions {
  const units = mapOf("--unit", flags.unit, "demand=kWh");
  const unknown = Object.keys(units).find((role) => !ROLES.includes(role as Role));
  if (unknown !== undefined) {
    throw new InputError(
      `--unit names ${unknown}, which is not a series. Give one of ${ROLES.join(", ")}, as in --unit demand=kWh.`,
    );
  }
  const pick = (keys: readonly (keyof DataFlags)[]): object =>
    Object.fromEntries(keys.filter((key) => flags[key] !== undefined).map((key) => [key, flags[key]]));
  return { ...pick(PASSED_ON), columns: pick(ROLES), units, where: mapOf("--where", flags.where, "Region=NSW1") };
}

function mapOf(flag: string, assignments: readonly string[] | undefined, example: string): Record<string, string> {
  const pairs = (assignments ?? []).map((text) => splitAssignment(flag, text, example));
  const twice = pairs.find(([name], i) => pairs.findIndex(([other]) => other === name) < i);
  if (twice) throw new InputError(`${flag} names ${twice[0]} twice. Give one value for each.`);
  return Object.fromEntries(pairs);
}
