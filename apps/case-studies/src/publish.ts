import { join } from "node:path";
import type { Answer } from "@penstock/workflows";
import { alignColumns, figureText } from "@penstock/workflows/internal";
import { print, printChunks, printNote, wrap } from "./terminal.js";

/** Where an answer goes. */
export interface Destination {
  json?: boolean;
  /** Left out, no files are written. */
  folder?: string;
  /** The name of the report in that folder. */
  page?: string;
}

/**
 * Says what a command found: warnings on standard error, files in the output folder, and the JSON or a summary on
 * standard output.
 */
export async function publish(answer: Answer, { json, folder, page = "report.html" }: Destination): Promise<void> {
  for (const warning of answer.warnings) printNote(`warning: ${warning}`);
  if (folder !== undefined) {
    const { "report.html": report, ...others } = await answer.files();
    const { writeFolder } = await import("./output-folder/write-folder.js");
    for (const warning of await writeFolder(folder, { [page]: report, ...others })) printNote(`warning: ${warning}`);
  }
  if (json) return printChunks(answer.json());
  const paragraphs = [
    [wrap(answer.lead)],
    alignColumns(answer.figures.map((figure) => [figure.label, figureText(figure)])),
    answer.lines,
    folder === undefined ? [] : [`Report: ${join(folder, page)}`],
  ];
  print(
    paragraphs
      .filter((lines) => lines.length > 0)
      .map((lines) => lines.join("\n"))
      .join("\n\n"),
  );
}
