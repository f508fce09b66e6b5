// What a question says about itself. A command line and a form are both made from this.
import type { Role } from "@penstock/market-data";
import type { ScenarioKind } from "./scenario/kind.js";

/** Something that Penstock can be asked, such as `schedule`. */
export interface Question {
  readonly name: string;
  /** One line that says what it answers. */
  readonly summary: string;
  /** Command lines to try, without the leading "penstock". */
  readonly examples: readonly string[];
  /** The kinds of scenario that it takes, if any. The first is the default. */
  readonly kinds: readonly ScenarioKind[];
  readonly options: readonly QuestionOption[];
  /** Left out if it takes no files as DATA. */
  readonly data?: DataNeeds;
  /** Whether it can be solved over a range of scenario values and, if it takes DATA, for each market in it. */
  readonly sweeps: boolean;
  /** Its summary is the whole answer, so the command writes files only when told where. */
  readonly isBrief?: boolean;
}

/** A setting of one question that is no part of its scenario. */
export interface QuestionOption {
  /** Its key in a request's `options`. The flag for `testFrom` is `--test-from`. */
  readonly name: string;
  readonly description: string;
  /** A switch is true or false. A file is a `DataFile`, or a name for the host to read. */
  readonly type: "switch" | "text" | "number" | "file";
  /** What help calls the value, such as "instant" or "MWh". */
  readonly valueName?: string;
  /** The only values that a text may have. */
  readonly choices?: readonly string[];
  /** The values that a number may have, both ends included. */
  readonly range?: { readonly min: number; readonly max: number; readonly whole?: boolean };
  /** It is a short way to set this key of the scenario. */
  readonly setsKey?: string;
  readonly default?: string | number;
}

/** The files that a question takes as DATA. */
export interface DataNeeds {
  /** Any number of market files, or one table of numbers. */
  readonly form: "market" | "table";
  readonly description: string;
  /** There is no built-in data to stand in for them. */
  readonly isMandatory?: boolean;
  /** The series that market files must hold. */
  readonly required: readonly Role[];
  /** The series that are used if they are there. */
  readonly optional?: readonly Role[];
  /** As in `readMarket`. */
  readonly keepGeneration?: boolean;
}
