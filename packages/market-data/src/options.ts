import type { Role } from "./role.js";

/** How to read files. Each option settles something that a file can leave open; messages name it by its flag. */
export interface FileOptions {
  /** `--price`, `--demand`, `--wind`, `--solar`: a column's name or a unique part of it. "A + B" adds two powers. */
  columns?: Partial<Record<Role, string>>;
  /** `--unit`: the unit in which a series is written, such as "kWh" or "p/kWh". It overrides what the file says. */
  units?: Partial<Record<Role, string>>;
  /** `--where`: keeps the rows in which each column has the given value. A * in it stands for any text. */
  where?: Record<string, string>;
  /** `--zone`: the market's clock, as an IANA name. It also reads the times whose zone the file does not give. */
  zone?: string;
  /** `--from`: the first ISO date or instant to keep, on the market's clock unless it has an offset. */
  from?: string;
  /** `--to`: the first ISO date or instant to leave out. */
  to?: string;
  /** `--gaps`: what to do with missing values and steps. Default "refuse". */
  gaps?: "refuse" | "interpolate";
  /** `--date-order`: whether 01/02/2024 has its day or its month first. */
  dateOrder?: "dmy" | "mdy";
  /** `--decimal`: the decimal mark, for numbers such as 1.234 that could also count thousands. */
  decimal?: "point" | "comma";
  /** `--time-marks`: whether a row's time is the start or the end of its step. */
  timeMarks?: "start" | "end";
  /** `--time`: the column of times or dates. */
  time?: string;
  /** `--sheet`: the one sheet of a workbook to read. Default: all that hold a table. */
  sheet?: string;
  /** The length of the step in a file that has one row and gives no end. Without this, such a file is refused. */
  loneStepHours?: number;
}

/** The series to read, and how. With neither list, every series that the files hold is optional. */
export interface MarketOptions<R extends Role = Role> extends FileOptions {
  /** Reading fails without these, and the market spans the time that they share. */
  required?: readonly R[];
  /** These are left out, with a warning, if they are ambiguous or have gaps. */
  optional?: readonly Role[];
  /** Keeps optional wind and solar even beside a demand that is already net of them, as the pattern of new capacity. */
  keepGeneration?: boolean;
}
