import { parseDate } from "../stamps/date-text.js";
import { isNumber } from "../text/numbers.js";
import type { Kind } from "./table.js";

const MISSING = /^(|[-–—.?*]+|n[/.]?[ae]\.?|nan|null|none|nil|missing|k\.? ?a\.?|-?inf(inity)?|#.*)$/i;
const CLOCK = /^\d\d?[AB]?(:\d\d|h\d\d$|\.\d\d ?[-–]|\W{0,3}[-–Ê]\W{0,4}\d\d?$| ?[ap]m$)|^\d\d?[\sÊÂ]+-/i;

export function kindOf(cell: string): Kind {
  if (MISSING.test(cell)) return "empty";
  if (isNumber(cell)) return "number";
  if (!/\d/.test(cell)) return "text";
  if (parseDate(cell)) return "date";
  return CLOCK.test(cell) ? "clock" : "text";
}
