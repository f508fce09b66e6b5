// All that the user has entered. Each part is remembered for what it belongs to, so looking elsewhere loses nothing.
import { builtInScenarios, type Question, questions } from "@penstock/workflows";
import type { Stated } from "@penstock/workflows/internal";
import { batch, computed, signal } from "@preact/signals";
import { titleOf } from "../words.js";
import { leavesOf } from "./tree.js";

/** A scenario to start from: a built-in one, or a file that was loaded. */
export interface Start {
  name: string;
  title: string;
  kind: string;
  summary: string;
  scenario: Stated;
}

export interface SweepAxis {
  key: string;
  from: string;
  to: string;
  count: string;
}

export interface Store<Value> {
  value: Value;
}

const START_TITLES: Record<string, string> = {
  battery: "Grid battery",
  caes: "Compressed air",
  switching: "Linear price",
};

export const starts = signal<readonly Start[]>(
  builtInScenarios.map((one) => ({ ...one, title: START_TITLES[one.name] ?? titleOf(one.name) })),
);
export const question = signal<Question>(questions[0]);
/** The names of the starts that were chosen, latest first. */
const chosen = signal<readonly string[]>([]);

export const suitableStarts = computed(() =>
  question.value.kinds.flatMap(({ name }) => starts.value.filter(({ kind }) => kind === name)),
);
export const start = computed<Start | undefined>(() => {
  const latest = chosen.value.flatMap((name) => suitableStarts.value.filter((one) => one.name === name));
  return latest[0] ?? suitableStarts.value[0];
});

const memories: { value: ReadonlyMap<unknown, unknown> }[] = [];

/** Whether anything that was entered, for any question, mentions this file. */
export function isMentioned(fileName: string): boolean {
  const everything = JSON.stringify([starts.value, memories.map(({ value }) => [...value.values()])]);
  return everything.includes(JSON.stringify(fileName).slice(1));
}

/** One value for each owner, of which the present owner's is seen. */
function remembered<Value>(owner: () => unknown, initial: () => Value): Store<Value> {
  const values = signal(new Map<unknown, Value>());
  memories.push(values);
  const first = computed(initial);
  const present = computed(() => values.value.get(owner()) ?? first.value);
  return {
    get value(): Value {
      return present.value;
    },
    set value(next: Value) {
      values.value = new Map(values.value).set(owner(), next);
    },
  };
}

/** Questions that need the same series share their files. One that takes any series looks at the prices. */
const needs = (): string => `${question.value.data?.form} ${question.value.data?.required.join() || "price"}`;
const ofStart = (): unknown => start.value;

export const scenario = remembered<Stated>(ofStart, () => start.value?.scenario ?? {});
/** Whether the form speaks kW and kWh. */
export const inKilo = remembered(ofStart, () =>
  leavesOf(start.value?.scenario ?? {}).some(
    ([key, value]) => (key === "energyKWh" && Number(value) > 0) || (key === "energyMWh" && Number(value) < 0.5),
  ),
);
export const sweep = remembered<readonly SweepAxis[]>(ofStart, () => []);
export const options = remembered<Stated>(
  () => `${question.value.name} ${start.value?.kind}`,
  () => ({}),
);
export const data = remembered<readonly string[]>(needs, () => []);
export const reading = remembered<Stated>(needs, () => ({}));

/** Turns to a start, and to a question that takes it if the present one does not. */
export function chooseStart(next: Start): void {
  const takesIt = ({ kinds }: Question): boolean => kinds.some(({ name }) => name === next.kind);
  batch(() => {
    if (!starts.value.includes(next)) starts.value = [...starts.value.filter(({ name }) => name !== next.name), next];
    if (!takesIt(question.value)) question.value = questions.find(takesIt) ?? question.value;
    chosen.value = [next.name, ...chosen.value.filter((name) => name !== next.name)];
  });
}
