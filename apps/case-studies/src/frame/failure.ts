import { PenstockError } from "@penstock/numerics";

/** An error as plain data, which can cross threads and go into a JSON result. */
export interface Failure {
  code: PenstockError["code"] | "bug";
  message: string;
}

const EXIT_STATUS = { input: 2, infeasible: 3, convergence: 3, bug: 1 } as const;

/** Carries a worker thread's failure on in the main thread. */
export class RelayedFailure extends Error {
  constructor(readonly failure: Failure) {
    super(failure.message);
  }
}

export function failureOf(error: unknown): Failure {
  if (error instanceof RelayedFailure) return error.failure;
  if (error instanceof PenstockError) return { code: error.code, message: error.message };
  const detail = process.env.PENSTOCK_DEBUG && error instanceof Error ? error.stack : String(error);
  return {
    code: "bug",
    message: `${detail}\nThis is a bug in Penstock. Set PENSTOCK_DEBUG=1 to see where, and report it.`,
  };
}

export function exitStatusOf(failure: Failure): number {
  return EXIT_STATUS[failure.code];
}
