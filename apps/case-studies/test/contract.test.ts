// Flags and JSON fields are promises. api/ lists them, so that a change shows in review.
import { Command } from "commander";
import { expect, test } from "vitest";
import { commands } from "../src/commands/index.js";
import { hourlyFile, read, result, write } from "./run.js";
import { sampleRuns } from "./sample-runs.js";

const page = (title, sections) =>
  `# ${title}\n\n${sections.map(([name, lines]) => `## ${name}\n\n\`\`\`text\n${lines.join("\n")}\n\`\`\`\n`).join("\n")}`;

/** The path to every value. `[]` stands for the entries of a list. */
function fieldsOf(value, path) {
  if (Array.isArray(value))
    return value.length > 0 ? value.flatMap((item) => fieldsOf(item, `${path}[]`)) : [`${path}[]`];
  // The keys of scenarios are in schemas/.
  if (typeof value !== "object" || value === null || path.endsWith("scenario")) return [path];
  return Object.entries(value).flatMap(([key, inner]) => fieldsOf(inner, path ? `${path}.${key}` : key));
}

test("the flags are those of the snapshot", async () => {
  const sections = commands.map((command) => {
    const program = new Command(command.name);
    command.define(program);
    const flags = program.options.map(({ flags, argChoices }) => [flags, argChoices?.join("|")].join(" ").trim());
    return [`penstock ${command.name} ${program.usage()}`, flags.sort()];
  });
  await expect(page("Commands and flags", sections)).toMatchFileSnapshot("../../../api/commands.md");
});

test("the results' fields are those of the snapshot", async () => {
  const prices = hourlyFile("prices.csv", { price: [20, 120] });
  const [header, ...rows] = read(prices).split("\n");
  const nodes = [`node,${header}`, ...rows.flatMap((row) => [`North,${row}`, `South,${row}`])].join("\n");
  const runs = {
    ...sampleRuns,
    "schedule each": ["schedule", write("nodes.csv", nodes), "--each", "node"],
    inspect: ["inspect", prices],
    studies: ["studies", "prosumer"],
  };
  const sections = Object.entries(runs).map(([name, args]) => [
    name,
    [...new Set(fieldsOf(result(...args), ""))].sort(),
  ]);
  await expect(page("Fields of the JSON results", sections)).toMatchFileSnapshot("../../../api/results.md");
});
