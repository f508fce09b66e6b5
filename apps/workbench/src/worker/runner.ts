// Runs one piece of work at a time in a worker; newer work cancels it. A solver does not listen while it computes, and
// a page opened from disk has no shared memory, so the only way to stop one is to end its worker.
import { proxy, type Remote, wrap } from "comlink";
import type { Solver } from "./solver.js";

/** It should end soon once its signal is aborted. No other work starts before it has ended or lost its worker. */
export type Work = (solver: Remote<Solver>, signal: AbortSignal) => Promise<void>;

export interface Listener {
  onProgress(done: number): void;
  /** The work is taking long. This solver will take over if it is cancelled, and may get ready. */
  onLong(spare: Remote<Solver>): void;
  /** No work is left. An error means that the worker itself failed. */
  onIdle(error?: unknown): void;
}

interface Thread {
  worker: Worker;
  solver: Remote<Solver>;
  ready: Promise<void>;
  failed: Promise<never>;
}

/** Cancelled work that ends this soon after its start keeps its worker, which has read the files and is warm. */
const LONG_MS = 400;

const textOf = (id: string): string => document.getElementById(id)?.textContent ?? "";

export class Runner {
  readonly #script = URL.createObjectURL(new Blob([textOf("program")], { type: "text/javascript" }));
  #thread?: Thread;
  #spare?: Thread;
  #running?: AbortController;
  #next?: Work;

  constructor(private readonly listener: Listener) {}

  /** Cancels what is running or waiting, and then does this work, if any. */
  run(work?: Work): void {
    this.#next = work;
    if (this.#running) this.#running.abort();
    else void this.#drain();
  }

  async #drain(): Promise<void> {
    let failure: unknown;
    for (let work = this.#next; work; work = this.#next) {
      this.#next = undefined;
      this.#running = new AbortController();
      failure = await this.#do(work, this.#running.signal).catch((error) => {
        this.#replaceThread();
        return error;
      });
    }
    this.#running = undefined;
    this.listener.onIdle(failure);
  }

  async #do(work: Work, signal: AbortSignal): Promise<void> {
    this.#thread ??= this.#start();
    const { solver, ready, failed } = this.#thread;
    await Promise.race([ready, failed]);
    if (signal.aborted) return;
    let timer: number | undefined;
    const abandoned = new Promise<"abandoned">((resolve) => {
      timer = setTimeout(() => {
        if (signal.aborted) return resolve("abandoned");
        signal.addEventListener("abort", () => resolve("abandoned"));
        this.#spare ??= this.#start();
        this.listener.onLong(this.#spare.solver);
      }, LONG_MS);
    });
    const ending = await Promise.race([work(solver, signal), failed, abandoned]).finally(() => clearTimeout(timer));
    if (ending === "abandoned") this.#replaceThread();
  }

  #replaceThread(): void {
    this.#thread?.worker.terminate();
    [this.#thread, this.#spare] = [this.#spare, undefined];
  }

  #start(): Thread {
    const worker = new Worker(this.#script);
    const solver = wrap<Solver>(worker);
    const onProgress = (done: number): void => {
      if (this.#running?.signal.aborted === false) this.listener.onProgress(done);
    };
    const failed = new Promise<never>((_, reject) => {
      worker.onerror = ({ message }) => reject(new Error(message ?? "The browser would not start a worker."));
    });
    const ready = solver.connect(
      proxy(onProgress),
      proxy(() => textOf("highs")),
    );
    return { worker, solver, ready, failed };
  }
}
