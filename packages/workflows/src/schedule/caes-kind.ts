import { huntorfSizedPlant, type Plant, plantSchema } from "@penstock/caes-scheduler";
import type { DataFile } from "@penstock/market-data";
import { InputError } from "@penstock/numerics";
import { isGroup, type KindDefinition, type Stated } from "../frame/scenario/kind.js";
import { readMachineTable, readNetworks } from "../train/machine-files.js";

export const caesKind: KindDefinition<Plant> = {
  name: "caes",
  summary: "A compressed-air plant: the example of Schäfer et al., with machines of our own",
  schema: () => plantSchema,
  builtIn: {
    huntorf: {
      summary: "A gas-fired compressed-air plant of Huntorf's size. Its maps and costs are ours, not Huntorf's",
      scenario: huntorfSizedPlant,
    },
  },
  async inlineFiles(stated, read) {
    const inlined = { ...stated };
    for (const side of ["compressor", "turbine"]) {
      const machine = stated[side];
      if (!isGroup(machine) || !isGroup(machine.map)) continue;
      inlined[side] = { ...machine, map: await inlineMap(machine.map, `${side}.map`, read) };
    }
    return inlined;
  },
};

/** A map with its file replaced by the contents. Anything malformed is left for the schema to refuse. */
async function inlineMap(map: Stated, key: string, read: (name: string) => Promise<DataFile>): Promise<Stated> {
  const { file, ...rest } = map;
  if (typeof file !== "string") return map;
  const withContents = (others: Stated, contents: object): Stated => {
    const twice = Object.keys(contents).find((name) => name in others);
    if (twice) throw new InputError(`${key} has both file and ${twice}. Keep one of them.`);
    return { ...others, ...contents };
  };
  if (rest.kind === "network") return withContents(rest, { networks: readNetworks(await read(file)) });
  if (rest.kind === "table") {
    const { energyUnit, ...others } = rest;
    return withContents(others, await readMachineTable(await read(file), energyUnit, `${key}.energyUnit`));
  }
  throw new InputError(`${key} names a file, so set ${key}.kind to table (operating points) or network (trained).`);
}
