// What the worker has found. Each change of the task reads what is new, solves, and then fetches the charts.
import type { Section } from "@penstock/report";
import type { Preview, StatedSeries } from "@penstock/workflows/internal";
import { batch, effect, signal, untracked } from "@preact/signals";
import type { Remote } from "comlink";
import { Runner, type Work } from "../worker/runner.js";
import type { Solver } from "../worker/solver.js";
import { type Attempt, type Problem, problemOf, type Summary, type Task } from "../worker/task.js";
import { fileTrouble } from "./held-files.js";
import { question } from "./inputs.js";
import { seriesFromFiles, task } from "./task.js";

export interface Answered extends Summary {
  task: Task;
}

/** The key under which the preview of DATA stands beside those of the series. */
export const DATA = "";
/** The headline is painted in this time, and a slider that is still moving is not held up by charts. */
const CHARTS_AFTER_MS = 40;

/** The last good answer. */
export const answer = signal<Answered | undefined>(undefined);
export const sections = signal<{ of: Answered; list: readonly Section[] } | undefined>(undefined);
export const problem = signal<Problem | undefined>(undefined);
export const previews = signal<ReadonlyMap<string, Attempt<Preview> & { madeFrom: string }>>(new Map());
export const activity = signal<"idle" | "working" | "long" | "stopped">("idle");
/** From 0 to 1, if the solver tells. */
export const progress = signal<number | undefined>(undefined);

/** The last task that was answered or refused. */
let settled: Task | undefined;

const hasMarketFiles = (): boolean => question.value.data?.form === "market" && !!task.value.request.data?.length;

const runner = new Runner({
  onProgress(done) {
    progress.value = done;
  },
  onLong(spare) {
    activity.value = "long";
    // A refusal of earlier inputs must not stand for as long as this takes.
    if (settled !== task.value) problem.value = undefined;
    if (hasMarketFiles()) void spare.preview(task.value);
  },
  onIdle(error) {
    if (error) problem.value = problemOf(error);
    if (activity.value !== "stopped") activity.value = "idle";
  },
});

function begin(work: Work): void {
  progress.value = undefined;
  if (activity.value !== "long") activity.value = "working";
  runner.run(work);
}

export function solve(): void {
  const asked = task.value;
  const inputs = [...(hasMarketFiles() ? [undefined] : []), ...seriesFromFiles.value];
  const keys = inputs.map((series) => series?.key ?? DATA);
  if ([...previews.value.keys()].some((key) => !keys.includes(key))) {
    previews.value = new Map([...previews.value].filter(([key]) => keys.includes(key)));
  }
  begin(async (solver, signal) => {
    for (const series of inputs) if (!signal.aborted) await preview(solver, signal, asked, series);
    const summary = signal.aborted ? undefined : await solver.summary(asked);
    if (!summary) return;
    if (signal.aborted) {
      // It was done before it could be cancelled. Showing it lets the headline follow a slider that is still moving.
      if (summary.value && asked.question === question.value.name) answer.value = { ...summary.value, task: asked };
      return;
    }
    const of = summary.value ? { ...summary.value, task: asked } : answer.value;
    settled = asked;
    batch(() => {
      problem.value = summary.problem;
      answer.value = of;
    });
    // After a refusal, the last good answer may still lack its charts.
    if (!of || sections.value?.of === of || of.task.question !== asked.question) return;
    await pause(CHARTS_AFTER_MS, signal);
    const drawn = signal.aborted ? undefined : await solver.sections(of.task);
    if (!drawn || signal.aborted) return;
    if (drawn.value) sections.value = { of, list: drawn.value };
    else problem.value = drawn.problem;
  });
}

async function preview(solver: Remote<Solver>, signal: AbortSignal, asked: Task, series?: StatedSeries): Promise<void> {
  const key = series?.key ?? DATA;
  const ids = [...asked.files.values()].map(({ id }) => id);
  const madeFrom = JSON.stringify([asked.question, asked.request.data, asked.request.reading, ids, series]);
  if (previews.value.get(key)?.madeFrom === madeFrom) return;
  const made = await solver.preview(asked, series);
  if (!signal.aborted) previews.value = new Map(previews.value).set(key, { ...made, madeFrom });
}

function pause(ms: number, signal: AbortSignal): Promise<unknown> {
  return new Promise((resolve) => {
    setTimeout(resolve, ms);
    signal.addEventListener("abort", resolve);
  });
}

export function stop(): void {
  activity.value = "stopped";
  runner.run();
}

/** Asks the worker for more of the answer in view. It takes the place of any run, so it is for when there is none. */
export function fetchMore<Value>(
  ask: (solver: Remote<Solver>, shown: Task) => Promise<Attempt<Value>>,
  take: (value: Value) => void,
): void {
  const shown = answer.value?.task;
  if (!shown) return;
  begin(async (solver, signal) => {
    const got = await ask(solver, shown);
    if (signal.aborted) return;
    if (got.problem) fileTrouble.value = got.problem.message;
    else take(got.value);
  });
}

export function solveOnEveryChange(): void {
  effect(() => {
    if (task.value && seriesFromFiles.value) untracked(solve);
  });
}
