// The worker: it reads files and answers questions, and keeps the last answer for its charts and downloads.
import type { DataFile } from "@penstock/market-data";
import { supplyHighs } from "@penstock/programme";
import type { Section } from "@penstock/report";
import { type Answer, answerQuestion, type Host, ReadingCache } from "@penstock/workflows";
import { type Preview, previewInput, type StatedSeries } from "@penstock/workflows/internal";
import { expose } from "comlink";
import { type Attempt, heldAs, problemOf, type Summary, type Task } from "./task.js";

const PROGRESS_EVERY_MS = 100;

export class Solver {
  readonly #cache = new ReadingCache();
  /** By the files' ids. The cache knows a file by the identity of its bytes. */
  readonly #bytes = new Map<number, Uint8Array>();
  #last?: { key: string; answer: Answer; files?: ReturnType<Answer["files"]> };
  #report?: (done: number) => void;
  #reportedAt = 0;

  /** @param packedHighs Gives highs.wasm, gzipped and in base 64. Few runs need it. */
  connect(onProgress: (done: number) => void, packedHighs: () => string | Promise<string>): void {
    this.#report = onProgress;
    supplyHighs(async () => {
      const packed = Uint8Array.from(atob(await packedHighs()), (letter) => letter.charCodeAt(0));
      return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
    });
  }

  preview(task: Task, series?: StatedSeries): Promise<Attempt<Preview>> {
    return attempt(() => previewInput(task.question, task.request, this.#hostFor(task), series));
  }

  summary(task: Task): Promise<Attempt<Summary>> {
    return attempt(async () => {
      const { title, lead, figures, warnings, scenario } = (await this.#solve(task)).answer;
      return { title, lead, figures, warnings, scenario };
    });
  }

  sections(task: Task): Promise<Attempt<readonly Section[]>> {
    return attempt(async () => (await this.#solve(task)).answer.document().sections);
  }

  fileNames(task: Task): Promise<Attempt<string[]>> {
    return attempt(async () => Object.keys(await this.#files(task)));
  }

  file(task: Task, name: string): Promise<Attempt<Blob>> {
    return attempt(async () => new Blob([...(await this.#files(task))[name]]));
  }

  async #files(task: Task): ReturnType<Answer["files"]> {
    const last = await this.#solve(task);
    last.files ??= last.answer.files();
    return last.files;
  }

  async #solve(task: Task): Promise<{ answer: Answer; files?: ReturnType<Answer["files"]> }> {
    const key = JSON.stringify([task.question, task.request, [...task.files.values()].map(({ id }) => id)]);
    if (this.#last?.key !== key) {
      this.#last = { key, answer: await answerQuestion(task.question, task.request, this.#hostFor(task)) };
    }
    return this.#last;
  }

  #hostFor({ files }: Task): Host {
    const ids = [...files.values()].map(({ id }) => id);
    for (const id of this.#bytes.keys()) if (!ids.includes(id)) this.#bytes.delete(id);
    this.#reportedAt = performance.now();
    return {
      cache: this.#cache,
      readFile: async (name): Promise<DataFile | undefined> => {
        const held = heldAs(files, name);
        if (!held) return undefined;
        const bytes = this.#bytes.get(held.id) ?? new Uint8Array(await held.blob.arrayBuffer());
        this.#bytes.set(held.id, bytes);
        return { name, bytes };
      },
      onProgress: (done) => {
        if (performance.now() - this.#reportedAt < PROGRESS_EVERY_MS) return;
        this.#reportedAt = performance.now();
        this.#report?.(done);
      },
    };
  }
}

/** An error would lose its choices on the way to the page, so it goes as data. */
function attempt<Value>(work: () => Promise<Value>): Promise<Attempt<Value>> {
  return work().then(
    (value) => ({ value }),
    (error) => ({ problem: problemOf(error) }),
  );
}

export function serve(): void {
  expose(new Solver());
}
