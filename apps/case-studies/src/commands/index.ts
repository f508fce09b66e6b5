import type { Command } from "../frame/command.js";
import { adviseCommand } from "./advise.js";
import { backtestCommand } from "./backtest.js";
import { dispatchCommand } from "./dispatch.js";
import { economyCommand } from "./economy.js";
import { initCommand } from "./init.js";
import { inspectCommand } from "./inspect.js";
import { prosumerCommand } from "./prosumer.js";
import { scheduleCommand } from "./schedule.js";
import { studiesCommand } from "./studies.js";
import { thresholdsCommand } from "./thresholds.js";
import { trainCommand } from "./train.js";

/** Every command, in the order of `--help`. */
export const commands: readonly Command[] = [
  studiesCommand,
  scheduleCommand,
  backtestCommand,
  adviseCommand,
  thresholdsCommand,
  dispatchCommand,
  economyCommand,
  prosumerCommand,
  trainCommand,
  inspectCommand,
  initCommand,
];
