import { checkpoint, InputError, type RunControl, suggestName } from "@penstock/numerics";
import { alignColumns, answerOf } from "@penstock/workflows/internal";
import { exitStatusOf } from "../failure.js";
import { publish } from "../publish.js";
import { studies } from "../studies/index.js";
import { presentStudies } from "../studies/index-page.js";
import { failedStudy, type StudyOutcome, type StudyTask } from "../studies/run-study.js";
import { withProgress } from "../terminal.js";
import type { Command } from "./command.js";
import { threadsOption } from "./flags.js";
import { addOutputOptions, destinationOf, type OutputFlags } from "./output-options.js";

export const studiesCommand: Command = {
  name: "studies",
  summary: "run the case studies, and set the papers' figures beside ours",
  define(program) {
    program.argument("[names...]", "the studies to run; the default is all of them").addOption(threadsOption());
    addOutputOptions(program);
    program.addHelpText(
      "after",
      ["\nStudies:", ...alignColumns(studies.map(({ name, summary }) => [name, summary]))].join("\n"),
    );
    program.action(run);
  },
};

async function run(names: readonly string[], flags: OutputFlags & { threads?: number }): Promise<void> {
  const known = studies.map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new InputError(`There is no study "${unknown}". ${suggestName(unknown, known)}`);
  const chosen = studies.filter(({ name }) => names.length === 0 || names.includes(name));

  const destination = destinationOf("studies", flags);
  const render = destination.folder !== undefined;
  const tasks = chosen.map((study): StudyTask => ({ index: studies.indexOf(study), render }));
  const label = `Running ${tasks.length} ${tasks.length === 1 ? "study" : "studies"}`;
  const outcomes = await withProgress(label, (control) => runOnThreads(tasks, flags.threads, control));
  await publish(answerOf(presentStudies(chosen, outcomes)), { ...destination, page: "index.html" });
  const failure = outcomes.find(({ error }) => error)?.error;
  if (failure) process.exitCode = exitStatusOf(failure);
}

async function runOnThreads(
  tasks: readonly StudyTask[],
  most: number | undefined,
  control: RunControl,
): Promise<StudyOutcome[]> {
  const { startThreads } = await import("../threads.js");
  const threads = startThreads({ name: "study", taskCount: tasks.length }, most);
  let done = 0;
  try {
    return await Promise.all(
      tasks.map(async (task) => {
        const outcome = await threads.run(task).catch((error) => failedStudy(studies[task.index].name, error));
        checkpoint(control, ++done / tasks.length);
        return outcome as StudyOutcome;
      }),
    );
  } finally {
    await threads.stop();
  }
}
