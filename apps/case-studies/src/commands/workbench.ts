import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { print, printNote } from "../terminal.js";
import { addExamples, type Command } from "./command.js";

const PAGE = "workbench.html";

export const workbenchCommand: Command = {
  name: "workbench",
  summary: "write the workbench: one HTML file that answers these questions in a browser, offline",
  define(program) {
    program
      .option("--out <folder>", `where to write ${PAGE}`, join("penstock-out", "workbench"))
      .action(async ({ out }: { out: string }) => {
        const { writeFolder } = await import("../output-folder/write-folder.js");
        // The build puts the page beside the bundle.
        const page = readFileSync(new URL(PAGE, import.meta.url), "utf8");
        for (const warning of await writeFolder(out, { [PAGE]: [page] })) printNote(`warning: ${warning}`);
        print(`Workbench: ${join(out, PAGE)}\nOpen it in a browser: ${pathToFileURL(join(out, PAGE))}`);
      });
    addExamples(program, ["workbench", "workbench --out site"]);
  },
};
