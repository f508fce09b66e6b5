// From the bytes of a scenario file to what it states.
import { type DataFile, decodeText } from "@penstock/market-data";
import { InputError } from "@penstock/numerics";
import { FORMAT_VERSION } from "../output/json.js";
import { isGroup, type Stated } from "./kind.js";
import { type Parsed, parseYaml } from "./parse-yaml.js";

export interface ScenarioFile extends Pick<Parsed, "lineOf"> {
  stated: Stated;
}

/** The keys that a file states, not yet checked. It may be YAML, JSON, or an earlier run's result.json. */
export function scenarioFromYaml(file: DataFile): Record<string, unknown> {
  return parseScenarioFile(file).stated;
}

export function parseScenarioFile({ name, bytes }: DataFile): ScenarioFile {
  const text = decodeText(bytes).replace(/\r\n?/g, "\n");
  const { value, lineOf } = scenarioOfResult(text) ?? parseYaml(text, name);
  return { stated: withoutVersion(value, name), lineOf };
}

/** @param name Names the scenario in messages. */
export function withoutVersion(value: unknown, name: string): Stated {
  if (!isGroup(value)) {
    throw new InputError(
      `${name} is not a scenario: it must hold lines such as "energyMWh: 4". "penstock init" prints one.`,
    );
  }
  const { formatVersion = FORMAT_VERSION, ...stated } = value;
  if (formatVersion !== FORMAT_VERSION) {
    throw new InputError(
      `${name} has formatVersion ${JSON.stringify(formatVersion)}, and this Penstock reads ${FORMAT_VERSION}. Upgrade Penstock.`,
    );
  }
  return stated;
}

function scenarioOfResult(text: string): Parsed | undefined {
  if (!/^\s*\{/.test(text) || !text.includes('"solveMs"')) return undefined;
  try {
    const { formatVersion, scenario } = JSON.parse(text);
    return isGroup(scenario) ? { value: { ...scenario, formatVersion } } : undefined;
  } catch {
    // The YAML parser reads JSON too, and says on which line it is broken.
    return undefined;
  }
}
