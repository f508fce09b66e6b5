// From a request's `scenario` and `set` to a checked scenario.
import { InputError, parseOptions, suggestName } from "@penstock/numerics";
import type { Asked } from "../asked.js";
import { isDataFile, readNamedFile } from "../data/named-files.js";
import { splitAssignment } from "../split-assignment.js";
import { builtInScenariosOf } from "./built-in.js";
import { chooseKind } from "./choose-kind.js";
import { defaultsOf, type KindDefinition, type Stated } from "./kind.js";
import { parseScenarioFile, type ScenarioFile, withoutVersion } from "./parse-file.js";
import { parseYaml } from "./parse-yaml.js";
import { pathOf, setKey } from "./set-key.js";

/** A scenario that is read but not yet checked. */
export interface Draft {
  kind: KindDefinition;
  stated: Stated;
  /** Where the user wrote a key, such as "battery.yaml, line 3". */
  placeOf(key: string): string | undefined;
}

/** The name of the scenario's file, if it came from one. The files that it names are looked for beside it. */
export function scenarioFileName({ scenario }: Asked): string | undefined {
  return isDataFile(scenario) ? scenario.name : undefined;
}

export async function loadScenario(asked: Asked): Promise<Draft> {
  const kinds: readonly KindDefinition[] = asked.question.kinds;
  const file = open(asked.scenario ?? {}, kinds);
  const fileName = scenarioFileName(asked);
  const overrides = (asked.set ?? []).map((text) => {
    const [key, value] = splitAssignment("--set", text, "energyMWh=4");
    return { key, value: parseYaml(value, `--set ${key}`).value };
  });

  let { stated } = file;
  const named = overrides.findLast(({ key }) => key === "kind")?.value ?? stated.kind;
  const kind = chooseKind(kinds, named, [...Object.keys(stated), ...overrides.map(({ key }) => pathOf(key)[0])]);
  for (const { key, value } of overrides) stated = setKey(stated, key, value, defaultsOf(kind));
  if (kind.inlineFiles) stated = await kind.inlineFiles(stated, (name) => readNamedFile(asked.host, name, fileName));

  const placeOf = (key: string): string | undefined => {
    if (overrides.some((override) => `${key}.`.startsWith(`${pathOf(override.key).join(".")}.`))) return "--set";
    const line = file.lineOf?.(pathOf(key));
    return line === undefined ? undefined : `${fileName}, line ${line}`;
  };
  return { kind, stated, placeOf };
}

/** Checks a draft and fills in its defaults. Each fault is told with the place where its key was written. */
export function resolveScenario({ kind, stated, placeOf }: Draft): unknown {
  try {
    return parseOptions(kind.schema(), stated);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const faults = error.message
      .split("\n")
      .map((fault) => [placeOf(fault.split(" ")[0]), fault].filter(Boolean).join(": "));
    throw new InputError(faults.join("\n"));
  }
}

function open(source: string | object, kinds: readonly KindDefinition[]): ScenarioFile {
  if (isDataFile(source)) return parseScenarioFile(source);
  if (typeof source !== "string") return { stated: withoutVersion(source, "The scenario") };
  const builtIn = builtInScenariosOf(kinds);
  const known = builtIn.find(({ name }) => name === source);
  if (known) return { stated: known.scenario };
  const names = builtIn.map(({ name }) => name);
  throw new InputError(
    `--scenario ${source} is neither a file nor built in for this command. ${suggestName(source, names)}`,
  );
}
