import type { Study } from "../frame/study.js";
import { dispatchStudy } from "./dispatch.js";
import { empiricalStudy } from "./empirical.js";

/** Every case study, in the order of the index page. */
export const studies: readonly Study[] = [empiricalStudy, dispatchStudy];
