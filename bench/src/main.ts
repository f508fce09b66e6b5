// Runs the chosen cases one after another, and prints a Markdown table.
import { fork } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import type { BenchCase } from "./case.js";
import { marketMaker, type PriceFile } from "./markets.js";
import type { Measurement, Request } from "./measure.js";
import { HEADINGS, judge } from "./verdict.js";

interface Chosen {
  benchCase: BenchCase;
  request: Request;
}

async function choose(words: readonly string[], data: PriceFile): Promise<Chosen[]> {
  const folder = new URL("cases/", import.meta.url);
  const chosen: Chosen[] = [];
  for (const name of readdirSync(folder).sort()) {
    const file = new URL(name, folder).href;
    const { cases } = (await import(file)) as { cases: BenchCase[] };
    cases.forEach((benchCase, index) => {
      const text = `${name} ${benchCase.title}`.toLowerCase();
      if (words.length > 0 && !words.some((word) => text.includes(word.toLowerCase()))) return;
      chosen.push({ benchCase, request: { ...data, file, index } });
    });
  }
  if (chosen.length === 0)
    throw new Error(`No case has any of these words in its file name or title: ${words.join(", ")}.`);
  return chosen;
}

function measureApart(request: Request): Promise<Measurement | undefined> {
  return new Promise((resolve) => {
    let measured: Measurement | undefined;
    fork(fileURLToPath(new URL("measure.js", import.meta.url)), [JSON.stringify(request)])
      .on("message", (message) => {
        measured = message as Measurement;
      })
      .on("close", () => resolve(measured));
  });
}

const printRow = (cells: readonly string[]): void => console.log(`| ${cells.join(" | ")} |`);

async function main(): Promise<void> {
  const options = { prices: { type: "string" }, price: { type: "string" } } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  // A file that cannot be read is refused once, here, and not by every case.
  await marketMaker(values);
  const chosen = await choose(positionals, values);

  console.log(
    `${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}. Prices: ${values.prices ?? "synthetic"}.\n`,
  );
  printRow(HEADINGS);
  printRow(HEADINGS.map(() => "---"));
  for (const { benchCase, request } of chosen) {
    const measured = await measureApart(request);
    const { row, passed } = measured ? judge(benchCase, measured) : { row: [benchCase.title, "FAILED"], passed: false };
    printRow(row);
    if (!passed) process.exitCode = 1;
  }
}

await main().catch((error: Error) => {
  console.error(`error: ${error.message}`);
  process.exitCode = 2;
});
