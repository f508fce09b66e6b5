/** The base of every error that Penstock throws on purpose. Any other error is a bug. */
export abstract class PenstockError extends Error {
  /** Tells the kinds apart where `instanceof` cannot, such as across threads. */
  abstract readonly code: "input" | "infeasible" | "convergence";
}

/** An option, series or file is wrong. The message names the place and the cure. */
export class InputError extends PenstockError {
  override readonly name = "InputError";
  readonly code = "input";
}

/** The input is valid, but no plan meets all of its limits. */
export class InfeasibleError extends PenstockError {
  override readonly name = "InfeasibleError";
  readonly code = "infeasible";
}

/** A solver stopped before it reached its tolerance. */
export class ConvergenceError extends PenstockError {
  override readonly name = "ConvergenceError";
  readonly code = "convergence";
}
