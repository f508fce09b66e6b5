/** The last argument of every long solver. */
export interface RunControl {
  /** Called now and then with the share of the work that is done, from 0 to 1. */
  readonly onProgress?: (done: number) => void;
  /** Once aborted, the solver throws the signal's reason the next time it would report progress. */
  readonly signal?: AbortSignal;
}

/** Reports progress, then stops the solver if its signal is aborted. */
export function checkpoint(control: RunControl, done: number): void {
  control.onProgress?.(done);
  control.signal?.throwIfAborted();
}

/** The control for a part of the work, whose own 0 to 1 is reported as `from` to `to` of the whole. */
export function controlForPart(control: RunControl, from: number, to: number): RunControl {
  const { onProgress, signal } = control;
  return { signal, onProgress: onProgress && ((done) => onProgress(from + done * (to - from))) };
}
