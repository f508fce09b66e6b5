import type { Study } from "../frame/study.js";
import { backtestStudy } from "./backtest.js";
import { caesStudy } from "./caes.js";
import { dispatchStudy } from "./dispatch.js";
import { economyStudy } from "./economy.js";
import { empiricalStudy } from "./empirical.js";
import { prosumerStudy } from "./prosumer.js";
import { sensitivityStudy } from "./sensitivity.js";
import { switchingStudy } from "./switching.js";

/** Every case study, in the order of the index page. */
export const studies: readonly Study[] = [
  switchingStudy,
  sensitivityStudy,
  empiricalStudy,
  backtestStudy,
  caesStudy,
  dispatchStudy,
  economyStudy,
  prosumerStudy,
];
