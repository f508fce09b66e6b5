import type { ScenarioKind, Stated } from "../scenario-kind.js";

export interface BuiltInScenario {
  kind: ScenarioKind;
  summary: string;
  stated: Stated;
}

/** The scenarios that have a name: each kind's defaults under the kind's own, then any others. */
export function builtInScenarios(kinds: readonly ScenarioKind[]): Map<string, BuiltInScenario> {
  return new Map(
    kinds.flatMap((kind) =>
      Object.entries({ [kind.name]: { summary: kind.summary, scenario: {} }, ...kind.builtIn }).map(
        ([name, { summary, scenario }]) => [name, { kind, summary, stated: { kind: kind.name, ...scenario } }],
      ),
    ),
  );
}
