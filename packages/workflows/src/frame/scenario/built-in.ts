import type { KindDefinition } from "./kind.js";

/** A scenario that can be asked for by name. */
export interface BuiltInScenario {
  readonly name: string;
  readonly kind: string;
  readonly summary: string;
  /** Its `kind`, and the keys in which it differs from that kind's defaults. */
  readonly scenario: Readonly<Record<string, unknown>>;
}

/** Each kind's defaults under the kind's own name, then its other scenarios. */
export function builtInScenariosOf(kinds: readonly KindDefinition[]): BuiltInScenario[] {
  return kinds.flatMap(({ name: kind, summary, builtIn }) =>
    Object.entries({ [kind]: { summary, scenario: {} }, ...builtIn }).map(([name, { summary, scenario }]) => ({
      name,
      kind,
      summary,
      scenario: { kind, ...scenario },
    })),
  );
}
