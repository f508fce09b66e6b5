// The command line of the benchmark.
import { existsSync } from "node:fs";
import { parseArgs } from "node:util";
import type { Settings } from "./case.js";
import { commandIn } from "./command.js";

const DATA_NAMES = ["schedule", "backtest", "huntorf", "reading"];

export interface Choice {
  words: string[];
  skip: string[];
  list: boolean;
}

export function readCommandLine(): { choice: Choice; settings: Settings } {
  const text = { type: "string" } as const;
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      prices: text,
      price: text,
      against: text,
      limit: { ...text, default: "60" },
      rounds: { ...text, default: "3" },
      data: { ...text, multiple: true, default: [] },
      skip: { ...text, multiple: true, default: [] },
      list: { type: "boolean", default: false },
    },
  });
  const { prices, price, against, skip, list } = values;
  if (against !== undefined && !existsSync(commandIn(against))) {
    throw new Error(`--against ${against} has no built command. Run npm run build there.`);
  }
  const data = Object.fromEntries(values.data.map(dataOf));
  const [limitSeconds, rounds] = [count("--limit", values.limit), count("--rounds", values.rounds)];
  return {
    choice: { words: positionals, skip, list },
    settings: { prices, price, against, data, limitSeconds, rounds },
  };
}

function count(flag: string, text: string): number {
  if (!/^[1-9]\d{0,5}$/.test(text)) throw new Error(`${flag} takes a whole number from 1 to 999999, not ${text}.`);
  return Number(text);
}

/** "NAME=WORDS", where double quotes keep a word with spaces together. */
function dataOf(text: string): [string, string[]] {
  const [, name, words] = /^(\w+)=(.*\S.*)$/s.exec(text) ?? [];
  if (!DATA_NAMES.includes(name)) {
    throw new Error(`--data takes NAME=FILES, where NAME is one of ${DATA_NAMES.join(", ")}. It was given ${text}.`);
  }
  return [name, (words.match(/(?:"[^"]*"|[^\s"])+/g) ?? []).map((word) => word.replaceAll('"', ""))];
}
