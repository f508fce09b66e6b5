import type { ReadingCache } from "./data/reading-cache.js";
import type { Host } from "./host.js";
import type { Question } from "./question.js";
import type { QuestionRequest } from "./request.js";
import type { KindDefinition } from "./scenario/kind.js";

/** A request that has been checked against its question, with the means to answer it. */
export interface Asked<Options = object> extends Omit<QuestionRequest, "options"> {
  question: Question & { readonly kinds: readonly KindDefinition[] };
  data: NonNullable<QuestionRequest["data"]>;
  reading: NonNullable<QuestionRequest["reading"]>;
  /** With their defaults. An option of type "file" is a `DataFile` by now. */
  options: Options;
  /** It reads each name once. It is also the run's `RunControl`. */
  host: Host & { readonly cache: ReadingCache };
}
