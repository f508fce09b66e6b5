// Scenarios apart from any one question.
import { InputError, suggestName } from "@penstock/numerics";
import { type BuiltInScenario, builtInScenariosOf } from "./frame/scenario/built-in.js";
import { chooseKind } from "./frame/scenario/choose-kind.js";
import { fileSchemaOf } from "./frame/scenario/json-schema.js";
import type { KindDefinition, Stated } from "./frame/scenario/kind.js";
import { resolveScenario } from "./frame/scenario/load.js";
import { template } from "./frame/scenario/template.js";
import { definitions } from "./questions.js";

export const kinds: readonly KindDefinition[] = [...new Set(definitions.flatMap((question) => question.kinds))];

/** The scenarios that have a name. Each kind's own name gives its defaults. */
export const builtInScenarios: readonly BuiltInScenario[] = builtInScenariosOf(kinds);

/** Checks a scenario of any kind and fills in its defaults. Each line of an `InputError` starts with the faulty key. */
export function completeScenario(scenario: object): Record<string, unknown> {
  const stated = scenario as Stated;
  return resolveScenario({ kind: kindOf(stated), stated, placeOf: () => undefined }) as Stated;
}

/** The kind that a scenario names, or that its keys suggest. */
export function kindOf(stated: Stated): KindDefinition {
  return chooseKind(kinds, stated.kind, Object.keys(stated));
}

/** The JSON Schema of a kind of scenario, given its name or that of a built-in scenario. */
export function scenarioJsonSchema(name: string): Record<string, unknown> {
  return fileSchemaOf(find(name).kind);
}

/** A built-in scenario as YAML, with a comment on every key: what `penstock init` prints. */
export function scenarioTemplate(name: string): string {
  const { kind, builtIn } = find(name);
  return template(kind, builtIn);
}

function find(name: string): { kind: KindDefinition; builtIn: BuiltInScenario } {
  const builtIn = builtInScenarios.find((scenario) => scenario.name === name);
  if (builtIn) return { kind: chooseKind(kinds, builtIn.kind, []), builtIn };
  const known = builtInScenarios.map((scenario) => scenario.name);
  throw new InputError(`There is no scenario "${name}". ${suggestName(name, known)}`);
}
