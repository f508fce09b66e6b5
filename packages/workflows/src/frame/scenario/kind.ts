import type { DataFile, Market } from "@penstock/market-data";
import { parseOptions } from "@penstock/numerics";
import type * as z from "zod";

/** A scenario as it was written, before its schema has checked it and filled in defaults. */
export type Stated = Record<string, unknown>;

/** One value of a scenario's `kind`. */
export interface ScenarioKind {
  readonly name: string;
  readonly summary: string;
}

/** `init`, the JSON Schemas and the scenario reference all come from a kind's schema. */
export interface KindDefinition<Scenario = unknown> extends ScenarioKind {
  /** A function, so that the command builds only the schemas that a run uses. */
  schema(): z.ZodType<Scenario>;
  /** Scenarios that `--scenario NAME` and `init NAME` find. The kind's own name always gives its defaults. */
  readonly builtIn?: Readonly<Record<string, { summary: string; scenario: object }>>;
  /** Given where the schema takes kilo twins: whether this scenario's owner thinks in kW, kWh and cents. */
  isSmall?(scenario: Scenario): boolean;
  /** Why a scenario with series of its own still needs DATA, and the cure; null if market prices play no part in it. */
  whyPrices?(scenario: Scenario): string | null;
  /** What the user may want to know of DATA that this scenario leaves unused. */
  hintOnData?(scenario: Scenario, data: Market): string | undefined;
  /** Where the scenario's keys disagree with what its files say of themselves. */
  doubts?(scenario: Scenario, market: Market): string[];
  /** Replaces names of files in a scenario by their contents, so that a result holds all that it was made from. */
  inlineFiles?(stated: Stated, read: (name: string) => Promise<DataFile>): Promise<Stated>;
}

export function isGroup(value: unknown): value is Stated {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);
}

export function defaultsOf(kind: KindDefinition): Stated {
  return parseOptions(kind.schema(), {}) as Stated;
}
