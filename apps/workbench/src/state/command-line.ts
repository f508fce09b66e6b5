// The command that gives the same answer.
import { builtInScenarios, type QuestionRequest, questions } from "@penstock/workflows";
import type { Stated } from "@penstock/workflows/internal";
import type { Task } from "../worker/task.js";
import { inMega, leavesOf } from "./tree.js";

export const SCENARIO_FILE = "scenario.yaml";
/** A scenario that takes more characters than this is named by its saved file. */
const LONGEST_OVERRIDES = 1500;

/** For a POSIX shell, in the folder of the files. */
export function commandLine({ question, request }: Pick<Task, "question" | "request">): string {
  const { data = [], scenario, options = {}, sweep = [], reading = {} } = request;
  const words = [
    ...data.map((name) => (name.startsWith("-") ? `./${name}` : name)),
    ...scenarioWords(question, (scenario ?? {}) as Stated),
    ...Object.entries(options).flatMap(([name, value]) => flag(name, value)),
    ...readingWords(reading),
    ...sweep.flatMap((axis) => flag("sweep", axis)),
  ];
  return ["penstock", question, ...words.map(quoted)].join(" ");
}

/** The built-in scenario that needs the fewest overrides, and those. An override cannot take a key away. */
function scenarioWords(question: string, scenario: Stated): string[] {
  const leaves = leavesOf(scenario);
  const keys = leaves.map(([key]) => inMega(key));
  // Only a question that solves a scenario takes its first kind for granted.
  const usual = questions.find(({ name, sweeps }) => name === question && sweeps)?.kinds[0]?.name;
  const ways = builtInScenarios
    .filter(
      (base) => base.kind === scenario.kind && leavesOf(base.scenario).every(([key]) => keys.includes(inMega(key))),
    )
    .map((base) => {
      const given = new Map(leavesOf(base.scenario));
      const changed = leaves.filter(([key, value]) => JSON.stringify(given.get(key)) !== JSON.stringify(value));
      return [
        ...(base.name === usual ? [] : flag("scenario", base.name)),
        ...changed.flatMap(([key, value]) => flag("set", `${key}=${asYaml(value)}`)),
      ];
    });
  const [shortest = []] = ways.sort((a, b) => a.length - b.length);
  return shortest.join(" ").length > LONGEST_OVERRIDES ? flag("scenario", SCENARIO_FILE) : shortest;
}

function readingWords({ columns, units, where, ...rest }: NonNullable<QuestionRequest["reading"]>): string[] {
  const pairs = (name: string, map: object = {}): string[] =>
    Object.entries(map).flatMap(([key, value]) => flag(name, `${key}=${value}`));
  return [
    ...Object.entries({ ...columns, ...rest }).flatMap(([name, value]) => flag(name, value)),
    ...pairs("unit", units),
    ...pairs("where", where),
  ];
}

function flag(name: string, value: unknown): string[] {
  const word = `--${name.replace(/[A-Z]+/g, (letters) => `-${letters.toLowerCase()}`)}`;
  if (typeof value === "boolean") return value ? [word] : [];
  return [word, String(value)];
}

function asYaml(value: unknown): string {
  const isWord = typeof value === "string" && /^(?!(true|false|null)$)[a-z][\w./-]*$/i.test(value);
  return isWord ? value : JSON.stringify(value);
}

function quoted(word: string): string {
  return /^[\w.,:/=+@%-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
