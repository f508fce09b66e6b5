import { questions } from "@penstock/workflows";
import type { Command } from "./command.js";
import { initCommand } from "./init.js";
import { questionCommand } from "./question.js";
import { studiesCommand } from "./studies.js";
import { workbenchCommand } from "./workbench.js";

/** Every command, in the order of `--help`. */
export const commands: readonly Command[] = [
  studiesCommand,
  ...questions.map(questionCommand),
  initCommand,
  workbenchCommand,
];
