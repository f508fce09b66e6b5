import { join } from "node:path";
import { renderCsv, renderHtml } from "@penstock/report";
import type { Command as Program } from "commander";
import type { Presentation } from "../presentation.js";
import { resultOf, toJson } from "./json.js";
import { alignColumns, figureText, print, printNote, wrap } from "./terminal.js";
import { writeFiles } from "./write-files.js";

export interface OutputFlags {
  json?: boolean;
  out?: string;
}

/** @param writesByDefault Whether a run without `--json` or `--out` writes a report. */
export function addOutputOptions(program: Program, { writesByDefault = true } = {}): void {
  const fallback = writesByDefault ? `; without --json the default is penstock-out/${program.name()}` : "";
  program
    .optionsGroup("Output:")
    .option("--json", "print the result alone, as JSON")
    .option("--out <folder>", `where to write the report, result.json and CSV tables${fallback}`);
}

/** The folder that a run writes to, if any. A `command` of null has no default folder. */
export function outputFolder(command: string | null, flags: OutputFlags): string | undefined {
  return flags.out ?? (flags.json || command === null ? undefined : join("penstock-out", command));
}

/** The contents of an output folder. */
export async function renderFiles(presentation: Presentation, page = "report.html"): Promise<Record<string, string>> {
  const { title, lead, figures, warnings, fields } = presentation;
  const { steps } = fields as { steps?: Parameters<typeof renderCsv>[0] };
  return {
    [page]: await renderHtml({ title, lead, figures, notices: warnings, sections: presentation.sections() }),
    "result.json": toJson(resultOf(presentation)),
    ...(steps && { "steps.csv": renderCsv(steps) }),
    ...presentation.files?.(),
  };
}

/**
 * Says what a command found: warnings on standard error, files in the output folder, and the JSON or a summary on
 * standard output.
 *
 * @param command Names the default output folder. With null, files are written only if `--out` asks.
 */
export async function publish(
  command: string | null,
  presentation: Presentation,
  flags: OutputFlags,
  page = "report.html",
): Promise<void> {
  for (const warning of presentation.warnings ?? []) printNote(`warning: ${warning}`);
  const folder = outputFolder(command, flags);
  const files = folder === undefined ? {} : await renderFiles(presentation, page);
  if (folder !== undefined) writeFiles(folder, files);
  if (flags.json) {
    process.stdout.write(files["result.json"] ?? toJson(resultOf(presentation)));
    return;
  }
  const paragraphs = [
    [wrap(presentation.lead)],
    alignColumns(presentation.figures.map((figure) => [figure.label, figureText(figure)])),
    presentation.lines ?? [],
    folder === undefined ? [] : [`Report: ${join(folder, page)}`],
  ];
  print(
    paragraphs
      .filter((lines) => lines.length > 0)
      .map((lines) => lines.join("\n"))
      .join("\n\n"),
  );
}
