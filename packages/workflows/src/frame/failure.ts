import { ConvergenceError, InfeasibleError, InputError, PenstockError } from "@penstock/numerics";

/** An error as plain data, which can cross threads and go into a JSON result. */
export interface Failure {
  code: PenstockError["code"] | "bug";
  message: string;
}

const ERRORS = { input: InputError, infeasible: InfeasibleError, convergence: ConvergenceError };
const REPORT_IT = "\nThis is a bug in Penstock. Please report it.";

export function failureOf(error: unknown): Failure {
  if (error instanceof PenstockError) return { code: error.code, message: error.message };
  return { code: "bug", message: `${error instanceof Error ? error.message : String(error)}${REPORT_IT}` };
}

/** The error that a failure was made from. */
export function errorOf({ code, message }: Failure): Error {
  return code === "bug" ? new Error(message.replace(REPORT_IT, "")) : new ERRORS[code](message);
}
