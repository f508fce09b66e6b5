// A question's options and the reader's, as schemas, so that the same fields serve them.
import type { DataNeeds, Question } from "@penstock/workflows";
import type { JsonSchema } from "@penstock/workflows/internal";
import { options, reading } from "../state/inputs.js";
import { sentence } from "../words.js";
import { Place } from "./place.js";

/** An option that only sets a key of the scenario is left to that key's field. */
export function optionPlaces(question: Question): Place[] {
  const entries = question.options
    .filter(({ setsKey }) => !setsKey)
    .map(({ name, type, description, valueName = "", choices, default: fallback }) => [
      name,
      {
        type: { switch: "boolean", number: "number", text: "string", file: "string" }[type],
        "x-file": type === "file",
        "x-unit": /^MWh?$/.test(valueName) ? valueName : undefined,
        enum: choices,
        default: fallback,
        description,
      },
    ]);
  return new Place(options, { properties: Object.fromEntries(entries) }, ["options"]).children();
}

const text = (description: string, example?: string): JsonSchema => ({
  type: "string",
  description,
  examples: example ? [example] : [],
});
const oneOf = (description: string, ...values: string[]): JsonSchema => ({ enum: values, description });

export function readingPlaces({ required, optional = [] }: DataNeeds): Place[] {
  const roles = [...required, ...optional];
  const forEachRole = (what: string, description: string): JsonSchema => ({
    properties: Object.fromEntries(
      roles.map((role) => [role, { ...text(description), title: `${sentence(role)} ${what}` }]),
    ),
  });
  const all = new Place(
    reading,
    {
      properties: {
        from: text("The first date or time to use", "2024-01-01"),
        to: text("The date or time to stop before", "2024-07-01"),
        zone: text("The market's clock", "Europe/Berlin"),
        columns: forEachRole("column", "By its name, or a unique part of it"),
        units: forEachRole("unit", "In place of what the file says"),
        where: { description: "For a file that holds several series", examples: [{ Region: "NSW1" }], type: "object" },
        gaps: oneOf("What to do with missing values", "refuse", "interpolate"),
        time: text("The column of times"),
        timeMarks: oneOf("Which end of its step a time names", "start", "end"),
        dateOrder: oneOf("How to read 01/02/2024", "dmy", "mdy"),
        decimal: oneOf("How to read 1,234", "point", "comma"),
        sheet: text("The one sheet of a workbook to read"),
      },
    },
    ["reading"],
  );
  return all.children().flatMap((place) => (place.schema.properties ? place.children() : [place]));
}
