import { seriesSchema } from "@penstock/market-data";
import { InputError, twinOf } from "@penstock/numerics";
import { isGroup, type Stated } from "./kind.js";

/** The parts of a key such as "cavern.minBar", "prosumers.0.exchange" or "prosumers[0].exchange". */
export function pathOf(key: string): string[] {
  return key.replace(/\[(\d+)\]/g, ".$1").split(".");
}

/**
 * A copy of a scenario with one key set, in place of its twin in other units. Groups on the way are made as needed. A
 * list that the scenario leaves out starts from its default, and a series that is a bare name keeps its file.
 */
export function setKey(stated: Stated, key: string, value: unknown, defaults: unknown): Stated {
  const set = (written: unknown, fallback: unknown, [name, ...rest]: readonly string[]): unknown => {
    if (name === undefined) return value;
    const node = isFileName(written) && isSeriesKey(name) ? { file: written } : written;
    const child = (parent: unknown): unknown =>
      typeof parent === "object" && parent !== null && Object.hasOwn(parent, name)
        ? (parent as Stated)[name]
        : undefined;
    const list = node ?? fallback;
    if (!Array.isArray(list)) {
      const others = Object.entries(isGroup(node) ? node : {}).filter(([other]) => other !== twinOf(name));
      return { ...Object.fromEntries(others), [name]: set(child(node), child(fallback), rest) };
    }
    if (!/^\d+$/.test(name) || Number(name) > list.length) {
      throw new InputError(`In ${key}, "${name}" must be a place in a list, from 0 to ${list.length}.`);
    }
    return list.toSpliced(Number(name), 1, set(child(list), child(fallback), rest));
  };
  return set(stated, defaults, pathOf(key)) as Stated;
}

const isFileName = (value: unknown): boolean => typeof (Array.isArray(value) ? value[0] : value) === "string";

const isSeriesKey = (name: string): boolean => seriesSchema("load", "").safeParse({ [name]: undefined }).success;
