// From the files that describe a compressor or turbine to the data that the library takes.
import {
  type EnergyUnit,
  type MachineNetworks,
  type MachineTable,
  machineTable,
  parseNetworks,
} from "@penstock/caes-scheduler";
import { type DataFile, decodeText, readTable } from "@penstock/market-data";
import { InputError } from "@penstock/numerics";

/** @param unitSetting What the user would type to set `energyUnit`. */
export async function readMachineTable(
  file: DataFile,
  energyUnit: unknown,
  unitSetting: string,
): Promise<MachineTable> {
  const table = await readTable(file, { missing: "keep" });
  return about(
    file,
    () => machineTable(table, { energyUnit: energyUnit as EnergyUnit | undefined }),
    (message) => message.replaceAll("energyUnit", unitSetting),
  );
}

export function readNetworks(file: DataFile): MachineNetworks {
  return about(file, () => parseNetworks(decodeText(file.bytes)));
}

/** Puts the file's name before any complaint about its contents. */
function about<T>({ name }: DataFile, work: () => T, reword = (message: string): string => message): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${reword(error.message)}`) : error;
  }
}
