// From `--scenario` and `--set` to a checked scenario.
import { existsSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { DataFile } from "@penstock/market-data";
import { InputError, parseOptions, suggestName } from "@penstock/numerics";
import type { Command as Program } from "commander";
import { repeatable, splitAssignment } from "../flags.js";
import { readInput } from "../read-files.js";
import type { ScenarioKind, Stated } from "../scenario-kind.js";
import { builtInScenarios } from "./built-in.js";
import { parseScenarioFile, parseYaml, type ScenarioFile } from "./parse-file.js";
import { pathOf, setKey } from "./set-key.js";

export interface ScenarioFlags {
  scenario?: string;
  set?: string[];
}

/** A scenario that is read but not yet checked. */
export interface Draft {
  kind: ScenarioKind;
  stated: Stated;
  /** Where the user wrote a key, such as "battery.yaml, line 3". */
  placeOf(key: string): string | undefined;
}

export function addScenarioOptions(program: Program, kinds: readonly ScenarioKind[]): void {
  const names = [...builtInScenarios(kinds).keys()].join(", ");
  program
    .optionsGroup("Scenario:")
    .option("--scenario <file|name>", `a YAML or JSON file, or built in: ${names}. "penstock init" lists the keys`)
    .option("--set <key=value>", "override one value of the scenario; repeatable", repeatable);
}

export async function loadScenario(kinds: readonly ScenarioKind[], flags: ScenarioFlags): Promise<Draft> {
  const source = flags.scenario;
  const file = source === undefined ? undefined : open(source, kinds);
  const overrides = (flags.set ?? []).map((text) => {
    const [key, value] = splitAssignment("--set", text, "energyMWh=4");
    return { key, value: parseYaml(value, `--set ${key}`).value };
  });

  let stated = file?.stated ?? {};
  const named = overrides.findLast(({ key }) => key === "kind")?.value ?? stated.kind;
  const kind = chooseKind(kinds, named, [...Object.keys(stated), ...overrides.map(({ key }) => pathOf(key)[0])]);
  for (const { key, value } of overrides) stated = setKey(stated, key, value, defaultsOf(kind));

  const readNearby = (path: string): DataFile => {
    const nearby = resolve(dirname(source ?? "."), path);
    return readInput(existsSync(nearby) ? nearby : path);
  };
  const placeOf = (key: string): string | undefined => {
    if (overrides.some((override) => `${key}.`.startsWith(`${pathOf(override.key).join(".")}.`))) return "--set";
    const line = file?.lineOf(pathOf(key));
    return line === undefined ? undefined : `${source}, line ${line}`;
  };
  return { kind, stated: (await kind.inlineFiles?.(stated, readNearby)) ?? stated, placeOf };
}

export function defaultsOf(kind: ScenarioKind): Stated {
  return parseOptions(kind.schema, {}) as Stated;
}

/** Checks a draft and fills in its defaults. Each fault is told with the place where its key was written. */
export function resolveScenario({ kind, stated, placeOf }: Draft): unknown {
  try {
    return parseOptions(kind.schema, stated);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const faults = error.message
      .split("\n")
      .map((fault) => [placeOf(fault.split(" ")[0]), fault].filter(Boolean).join(": "));
    throw new InputError(faults.join("\n"));
  }
}

function open(source: string, kinds: readonly ScenarioKind[]): ScenarioFile {
  const builtIn = builtInScenarios(kinds);
  const known = builtIn.get(source);
  const exists = existsSync(source);
  if (known && !(exists && statSync(source).isFile())) return { stated: known.stated, lineOf: () => undefined };
  if (!exists && !/[./\\]/.test(source)) {
    throw new InputError(
      `--scenario ${source} is neither a file nor built in. ${suggestName(source, [...builtIn.keys()])}`,
    );
  }
  return parseScenarioFile(readInput(source));
}

/** The kind that is named, or else the one that knows most of the keys. */
function chooseKind(kinds: readonly ScenarioKind[], named: unknown, keys: readonly string[]): ScenarioKind {
  if (named === undefined) {
    const knows = (kind: ScenarioKind): number => keys.filter((key) => key in defaultsOf(kind)).length;
    return kinds.reduce((best, kind) => (knows(kind) > knows(best) ? kind : best));
  }
  const kind = kinds.find(({ name }) => name === named);
  if (kind) return kind;
  const cure = suggestName(
    String(named),
    kinds.map(({ name }) => name),
  );
  throw new InputError(`This command takes no scenario of kind ${JSON.stringify(named)}. ${cure}`);
}
