import type { Presentation } from "@penstock/workflows/internal";

/** One of our figures beside a paper's, or beside an independent method's. */
export interface Check {
  label: string;
  /** Where the other figure comes from: the paper's authors and its table, or the independent method. */
  source: string;
  /** The paper's figure, or null for a check against an independent method. */
  published: number | null;
  /** The independent method's figure, or the limit that ours must keep. */
  reference: number | null;
  computed: number;
  agrees: boolean;
  /** Why the figures differ, where they are known to. A check that disagrees without one fails its study. */
  explanation?: string;
}

/** A case study: a fixed piece of work on built-in data, which checks its own figures. */
export interface Study {
  readonly name: string;
  /** One line for `--help` and the index page. */
  readonly summary: string;
  /** Its code is loaded only when it is run. */
  load(): Promise<{ run(): StudyResult | Promise<StudyResult> }>;
}

/** The table of checks is added to the page after its own sections. */
export interface StudyResult extends Omit<Presentation, "fields" | "lines"> {
  checks: Check[];
}

type Claim = Pick<Check, "label" | "source" | "computed" | "explanation">;

/** Agrees if our figure is within an absolute tolerance of a paper's. */
export function againstPaper({ tolerance, ...claim }: Claim & { published: number; tolerance: number }): Check {
  return { ...claim, reference: null, agrees: Math.abs(claim.computed - claim.published) <= tolerance };
}

/** Agrees if our figure is within an absolute tolerance of an independent method's. */
export function againstReference({ tolerance, ...claim }: Claim & { reference: number; tolerance: number }): Check {
  return { ...claim, published: null, agrees: Math.abs(claim.computed - claim.reference) <= tolerance };
}

/** Agrees if our figure keeps to a limit. Say in the label which side it must be on. */
export function againstLimit(check: Claim & ({ atMost: number } | { atLeast: number })): Check {
  const { label, source, computed, explanation } = check;
  const [reference, agrees] =
    "atMost" in check ? [check.atMost, computed <= check.atMost] : [check.atLeast, computed >= check.atLeast];
  return { label, source, published: null, reference, computed, agrees, explanation };
}
