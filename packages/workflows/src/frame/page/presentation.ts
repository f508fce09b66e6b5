import type { Figure, Section } from "@penstock/report";

/** A number that leads the terminal summary and the page, and that a sweep plots. */
export interface Headline extends Figure {
  /** Makes a sweep name the point where this figure is best. */
  best?: "highest" | "lowest";
}

/** Everything that a command has to say. What only a written report needs is a function, called only then. */
export interface Presentation {
  title: string;
  /** The answer, in a sentence or two. */
  lead: string;
  figures: readonly Headline[];
  /** The JSON result's own fields. Typed arrays become lists. Columns under `steps` are also written as steps.csv. */
  fields: object;
  warnings?: readonly string[];
  /** Printed in the terminal under the figures. */
  lines?: readonly string[];
  sections(): Section[];
  /** More files for the output folder, by name. A table with a row for each step should be `renderCsvChunks`. */
  files?(): Record<string, string | Iterable<string>>;
}
