import { builtInScenarios, scenarioJsonSchema, scenarioTemplate } from "@penstock/workflows";
import { alignColumns } from "@penstock/workflows/internal";
import { print } from "../terminal.js";
import { addExamples, type Command } from "./command.js";

export const initCommand: Command = {
  name: "init",
  summary: "print a commented scenario to start from",
  define(program) {
    program
      .argument("[kind]", "one of the scenarios below", builtInScenarios[0].name)
      .option("--schema", "print the JSON Schema of that kind of scenario instead")
      .addHelpText(
        "after",
        ["\nScenarios:", ...alignColumns(builtInScenarios.map(({ name, summary }) => [name, summary]))].join("\n"),
      )
      .action((name: string, flags: { schema?: boolean }) => {
        print(flags.schema ? JSON.stringify(scenarioJsonSchema(name), null, 2) : scenarioTemplate(name));
      });
    addExamples(program, ["init battery > battery.yaml", "schedule prices.csv --scenario battery.yaml"]);
  },
};
