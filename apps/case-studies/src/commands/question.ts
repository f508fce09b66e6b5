// A command made from what a question says about itself.
import {
  answerQuestion,
  builtInScenarios,
  type Question,
  type QuestionOption,
  type QuestionRequest,
} from "@penstock/workflows";
import { Option, type Command as Program } from "commander";
import { readFile, readFolder, scenarioFrom } from "../files/read-files.js";
import { publish } from "../publish.js";
import { withProgress } from "../terminal.js";
import { addExamples, type Command } from "./command.js";
import { addDataOptions, type DataFlags, readingOf } from "./data-options.js";
import { numberFrom, repeatable, threadsOption } from "./flags.js";
import { addOutputOptions, destinationOf, type OutputFlags } from "./output-options.js";

export type QuestionFlags = DataFlags &
  OutputFlags & { scenario?: string; set?: string[]; sweep?: string[]; each?: string; threads?: number };

export function questionCommand(question: Question): Command {
  const { name, summary, kinds, data } = question;
  return {
    name,
    summary,
    define(program) {
      if (kinds.length > 0) addScenarioOptions(program, question);
      for (const option of question.options) program.addOption(optionOf(option));
      if (data) {
        const files = data.form === "table" ? "table" : "data...";
        program.argument(data.isMandatory ? `<${files}>` : `[${files}]`, data.description);
      }
      if (data?.form === "market") addDataOptions(program, [...data.required, ...(data.optional ?? [])]);
      if (question.sweeps) addSweepOptions(program, question);
      addOutputOptions(program, question.isBrief);
      addExamples(program, question.examples);
      program.action(() => run(question, program.args, program.opts()));
    },
  };
}

async function run(question: Question, paths: readonly string[], flags: QuestionFlags): Promise<void> {
  const destination = destinationOf(question.name, flags, question.isBrief);
  const request: QuestionRequest = {
    scenario: flags.scenario === undefined ? undefined : scenarioFrom(flags.scenario),
    set: flags.set,
    sweep: flags.sweep,
    each: flags.each,
    data: paths,
    reading: question.data?.form === "market" ? readingOf(flags) : undefined,
    options: Object.fromEntries(question.options.map(({ name }) => [name, flags[name as keyof QuestionFlags]])),
    outputFolder: destination.folder,
  };
  const answer = await withProgress("Solving", (control) =>
    answerQuestion(question.name, request, {
      ...control,
      readFile,
      readFolder,
      startWorkers: async (shared, taskCount) =>
        (await import("../threads.js")).startThreads({ name: "sweepPoint", taskCount, shared }, flags.threads),
    }),
  );
  await publish(answer, destination);
}

function optionOf({
  name,
  description,
  type,
  valueName = type,
  choices,
  range,
  default: fallback,
}: QuestionOption): Option {
  const flag = `--${name.replace(/[A-Z]+/g, (letters) => `-${letters.toLowerCase()}`)}`;
  const option = new Option(type === "switch" ? flag : `${flag} <${valueName}>`, description);
  // Commander would call --peak-mw "peakMw".
  option.attributeName = () => name;
  if (choices) option.choices(choices);
  if (type === "number") option.argParser(numberFrom(range?.min ?? -Infinity, range?.max ?? Infinity, range));
  return fallback === undefined ? option : option.default(fallback);
}

function addScenarioOptions(program: Program, { kinds }: Question): void {
  const builtIn = builtInScenarios.filter(({ kind }) => kinds.some(({ name }) => name === kind));
  const names = builtIn.map(({ name }) => name).join(", ");
  program
    .optionsGroup("Scenario:")
    .option("--scenario <file|name>", `a YAML or JSON file, or built in: ${names}. "penstock init" lists the keys`)
    .option("--set <key=value>", "override one value of the scenario; repeatable", repeatable);
}

function addSweepOptions(program: Program, { data }: Question): void {
  program
    .optionsGroup("Sweep:")
    .option(
      "--sweep <key=from:to:count>",
      "solve over a range of one scenario value; repeat it for a grid",
      repeatable,
    );
  if (data) program.option("--each <column>", "solve for every node or area of a long-format file, and rank them");
  program.addOption(threadsOption());
}
