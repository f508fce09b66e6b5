import type { DataFile, FileOptions } from "@penstock/market-data";

/** What is asked: a command line as data. Any part may be left out. */
export interface QuestionRequest {
  /** `--scenario`: the name of a built-in one, a YAML or JSON file, or the keys themselves. */
  scenario?: string | DataFile | object;
  /** `--set`: overrides such as "energyMWh=4", applied in order. */
  set?: readonly string[];
  /** `--sweep`: ranges such as "energyMWh=1:8:8". Several make a grid. */
  sweep?: readonly string[];
  /** `--each`: a column of DATA, such as the node or area. Each of its values is solved, and they are ranked. */
  each?: string;
  /** DATA: files, or the names of files and folders for the host to read. */
  data?: readonly (DataFile | string)[];
  /** How to read DATA, where the files are unclear. */
  reading?: FileOptions;
  /** The values of the question's own `options`, by name. */
  options?: Readonly<Record<string, unknown>>;
  /** Where the answer's files will be put, for a page that shows how to use them. */
  outputFolder?: string;
}
