import { InputError, suggestName } from "@penstock/numerics";
import type { Command } from "../frame/command.js";
import { exitStatusOf } from "../frame/failure.js";
import { addOutputOptions, type OutputFlags, outputFolder, publish } from "../frame/output/publish.js";
import { alignColumns, withProgress } from "../frame/output/terminal.js";
import { failedStudy, type StudyTask } from "../frame/run-study.js";
import { runOnThreads, type ThreadFlags, threadsOption } from "../frame/threads.js";
import { presentStudies } from "../pages/studies.js";
import { studies } from "../studies/index.js";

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

async function run(names: readonly string[], flags: ThreadFlags & OutputFlags): Promise<void> {
  const known = studies.map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new InputError(`There is no study "${unknown}". ${suggestName(unknown, known)}`);
  const chosen = studies.filter(({ name }) => names.length === 0 || names.includes(name));

  const render = outputFolder("studies", flags) !== undefined;
  const tasks = chosen.map((study): StudyTask => ({ index: studies.indexOf(study), render }));
  const outcomes = await withProgress(
    `Running ${tasks.length} ${tasks.length === 1 ? "study" : "studies"}`,
    (control) =>
      runOnThreads({ name: "study", tasks }, flags, control, (error, { index }) => failedStudy(known[index], error)),
  );
  await publish("studies", presentStudies(chosen, outcomes), flags, "index.html");
  const failure = outcomes.find(({ error }) => error)?.error;
  if (failure) process.exitCode = exitStatusOf(failure);
}
