import { InputError, suggestName } from "@penstock/numerics";
import { addExamples, type Command } from "../frame/command.js";
import { alignColumns, print } from "../frame/output/terminal.js";
import { builtInScenarios } from "../frame/scenario/built-in.js";
import { jsonSchemaOf } from "../frame/scenario/json-schema.js";
import { template } from "../frame/scenario/template.js";
import { kinds } from "../kinds/index.js";

export const initCommand: Command = {
  name: "init",
  summary: "print a commented scenario to start from",
  define(program) {
    const scenarios = builtInScenarios(kinds);
    program
      .argument("[kind]", "one of the scenarios below", kinds[0].name)
      .option("--schema", "print the JSON Schema of that kind of scenario instead")
      .addHelpText(
        "after",
        ["\nScenarios:", ...alignColumns([...scenarios].map(([name, { summary }]) => [name, summary]))].join("\n"),
      )
      .action((name: string, flags: { schema?: boolean }) => {
        const scenario = scenarios.get(name);
        if (!scenario)
          throw new InputError(`There is no scenario "${name}". ${suggestName(name, [...scenarios.keys()])}`);
        print(flags.schema ? JSON.stringify(jsonSchemaOf(scenario.kind), null, 2) : template(scenario));
      });
    addExamples(program, ["init battery > battery.yaml", "schedule prices.csv --scenario battery.yaml"]);
  },
};
