import { type Failure, failureOf } from "@penstock/workflows/internal";

const EXIT_STATUS = { input: 2, infeasible: 3, convergence: 3, bug: 1 } as const;

/** An error in the user's terms. A bug's stack is shown only on request. */
export function explain(error: unknown): Failure {
  const { code, message } = failureOf(error);
  if (code !== "bug") return { code, message };
  const where = process.env.PENSTOCK_DEBUG ? `\n${(error as Error)?.stack}` : " Set PENSTOCK_DEBUG=1 to see where.";
  return { code, message: message + where };
}

export function exitStatusOf(failure: Failure): number {
  return EXIT_STATUS[failure.code];
}
