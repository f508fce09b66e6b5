// Runs the chosen cases one after another, and prints a Markdown table.
import { fork } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { fileURLToPath } from "node:url";
import type { BenchCase, Settings } from "./case.js";
import { marketMaker } from "./markets.js";
import type { Message, Request } from "./measure.js";
import { type Choice, readCommandLine } from "./settings.js";
import { HEADINGS, judge } from "./verdict.js";

interface Chosen {
  benchCase: BenchCase;
  request: Request;
}

async function choose({ words, skip }: Choice, settings: Settings): Promise<Chosen[]> {
  const folder = new URL("cases/", import.meta.url);
  const chosen: Chosen[] = [];
  for (const name of readdirSync(folder).sort()) {
    const file = new URL(name, folder).href;
    const { cases } = (await import(file)) as { cases: BenchCase[] };
    cases.forEach((benchCase, index) => {
      const text = `${name} ${benchCase.title}`.toLowerCase();
      const has = (word: string): boolean => text.includes(word.toLowerCase());
      if ((words.length > 0 && !words.some(has)) || skip.some(has)) return;
      chosen.push({ benchCase, request: { ...settings, file, index } });
    });
  }
  if (chosen.length === 0)
    throw new Error(`No case has any of these words in its file name or title: ${words.join(", ")}.`);
  return chosen;
}

type Outcome = Exclude<Message, "answered">;

/** Nothing, if the case crashed. */
function measureApart(request: Request): Promise<Outcome | undefined> {
  return new Promise((resolve) => {
    let outcome: Outcome | undefined;
    let limit: NodeJS.Timeout | undefined;
    const child = fork(fileURLToPath(new URL("measure.js", import.meta.url)), [JSON.stringify(request)]);
    child.on("message", (message: Message) => {
      clearTimeout(limit);
      if (message === "answered") return;
      if (!("isUnfinished" in message)) outcome = message;
      else {
        limit = setTimeout(() => {
          outcome = message;
          child.kill();
        }, 1000 * request.limitSeconds);
      }
    });
    child.on("close", () => {
      clearTimeout(limit);
      resolve(outcome);
    });
  });
}

function rowOf(benchCase: BenchCase, outcome?: Outcome): { row: string[]; passed: boolean } {
  if (outcome && "subject" in outcome) return judge(benchCase, outcome);
  const verdict = outcome ? `skipped: ${outcome.skipped}` : "FAILED";
  return { row: [benchCase.title, ...HEADINGS.slice(2).fill(""), verdict], passed: outcome !== undefined };
}

const printRow = (cells: readonly string[]): void => console.log(`| ${cells.join(" | ")} |`);

async function main(): Promise<void> {
  const { choice, settings } = readCommandLine();
  // A file that cannot be read is refused once, here, and not by every case.
  await marketMaker(settings);
  const chosen = await choose(choice, settings);
  if (choice.list) return console.log(chosen.map(({ benchCase }) => benchCase.title).join("\n"));

  console.log(
    `${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}. Prices: ${settings.prices ?? "synthetic"}.\n`,
  );
  printRow(HEADINGS);
  printRow(HEADINGS.map(() => "---"));
  for (const { benchCase, request } of chosen) {
    const { row, passed } = rowOf(benchCase, await measureApart(request));
    printRow(row);
    if (!passed) process.exitCode = 1;
  }
}

await main().catch((error: Error) => {
  console.error(`error: ${error.message}`);
  process.exitCode = 2;
});
