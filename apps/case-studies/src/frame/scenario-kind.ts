import type { DataFile } from "@penstock/market-data";
import type * as z from "zod";

/** A scenario as it was written, before its schema has checked it and filled in defaults. */
export type Stated = Record<string, unknown>;

/** One value of a scenario's `kind`. `init`, the JSON Schemas and the scenario reference all come from its schema. */
export interface ScenarioKind<Scenario = unknown> {
  readonly name: string;
  readonly summary: string;
  readonly schema: z.ZodType<Scenario>;
  /** Scenarios that `--scenario NAME` and `init NAME` find. The kind's own name always gives its defaults. */
  readonly builtIn?: Readonly<Record<string, { summary: string; scenario: object }>>;
  /** Replaces names of files in a scenario by their contents, so that a result holds all that it was made from. */
  inlineFiles?(stated: Stated, read: (path: string) => DataFile): Promise<Stated>;
}
