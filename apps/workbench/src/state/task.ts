// The inputs as a request, and the series in it that come from files.
import type { SeriesQuantity } from "@penstock/market-data";
import { scenarioJsonSchema } from "@penstock/workflows";
import { isGroup, type JsonSchema, propertiesOf, type StatedSeries } from "@penstock/workflows/internal";
import { computed } from "@preact/signals";
import type { Task } from "../worker/task.js";
import { heldFiles } from "./held-files.js";
import { data, inKilo, options, question, reading, scenario, start, sweep } from "./inputs.js";
import { type Path, valueAt } from "./tree.js";

const kind = computed(() => start.value?.kind);
export const schema = computed<JsonSchema>(() => (kind.value ? scenarioJsonSchema(kind.value) : {}));

export const task = computed<Task>(() => {
  const { name, sweeps, data: needs } = question.value;
  const request = {
    scenario: start.value && !yieldsToFile() ? scenario.value : undefined,
    options: options.value,
    sweep: sweeps ? sweep.value.map(({ key, from, to, count }) => `${key}=${from}:${to}:${count}`) : [],
    data: data.value,
    reading: needs?.form === "market" ? reading.value : undefined,
  };
  return { question: name, request, files: heldFiles.value };
});

/** An untouched default scenario gives way to a file among the options, such as a saved policy, which holds its own. */
function yieldsToFile(): boolean {
  const hasFile = question.value.options.some(({ name, type }) => type === "file" && options.value[name]);
  return hasFile && Object.keys(scenario.value).length === 1;
}

/** The files that a series names, in any of its forms. */
export function filesOf(source: unknown): string[] {
  return [isGroup(source) ? source.file : source].flat().filter((name) => typeof name === "string");
}

export function isReadFromFile(source: unknown): boolean {
  return filesOf(source).length > 0 || (isGroup(source) && source.synthetic === undefined);
}

export const seriesFromFiles = computed<StatedSeries[]>(() => {
  const find = (node: JsonSchema, path: Path): StatedSeries[] => {
    const source = valueAt(scenario.value, path);
    const quantity = node["x-series"] as SeriesQuantity | undefined;
    if (quantity)
      return isReadFromFile(source) ? [{ key: path.join("."), quantity, source, inKilo: inKilo.value }] : [];
    if (Array.isArray(source))
      return source.flatMap((_, i) => find((node.items ?? {}) as JsonSchema, [...path, `${i}`]));
    return isGroup(source) ? propertiesOf(node).flatMap(([key, inner]) => find(inner, [...path, key])) : [];
  };
  return find(schema.value, []);
});
