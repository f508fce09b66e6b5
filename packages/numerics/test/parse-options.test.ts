import { expect, test } from "vitest";
import * as z from "zod";
import { parseOptions } from "../src/index.js";

const schema = z.strictObject({
  energyMWh: z.number().positive().default(2),
  efficiency: z.number().max(1).default(0.9),
  end: z
    .union(
      [z.enum(["free", "start"]), z.strictObject({ levelMWh: z.number() }), z.strictObject({ value: z.number() })],
      {
        error: "must be free, start, {levelMWh} or {value}",
      },
    )
    .default("free"),
  map: z
    .discriminatedUnion("kind", [
      z.strictObject({ kind: z.literal("formula").default("formula"), stages: z.int().default(3) }),
      z.strictObject({ kind: z.literal("table"), rows: z.array(z.number()).min(2) }),
    ])
    .prefault({}),
});

test("omitted keys take their defaults, at any depth", () => {
  expect(parseOptions(schema, { map: { stages: 4 } })).toEqual({
    energyMWh: 2,
    efficiency: 0.9,
    end: "free",
    map: { kind: "formula", stages: 4 },
  });
});

test.each([
  [{ efficiency: 95 }, "efficiency must be at most 1, but is 95."],
  [{ energyMWh: 0 }, "energyMWh must be above 0, but is 0."],
  [{ energyMWh: Number.NaN }, "energyMWh must be a finite number, but is NaN."],
  [{ energyMwh: 3 }, 'energyMwh is not a known key. Did you mean "energyMWh"?'],
  [{ energy: 3 }, 'energy is not a known key. Did you mean "energyMWh"?'],
  [{ colour: 3 }, "colour is not a known key. Choose from: energyMWh, efficiency, end, map."],
  [{ end: "full" }, 'end must be free, start, {levelMWh} or {value}, but is "full".'],
  [{ end: { value: "high" } }, 'end.value must be a finite number, but is "high".'],
  [{ end: { levelMwh: 1 } }, 'end.levelMwh is not a known key. Did you mean "levelMWh"?'],
  [{ map: { kind: "net" } }, 'map.kind must be "formula" or "table", but is "net".'],
  [{ map: { kind: "table" } }, "map.rows is missing; it must be a list."],
  [{ map: { kind: "table", rows: [1] } }, "map.rows must have at least 2 entries, but is a list of 1."],
  [{ map: { stages: 2.5 } }, "map.stages must be a whole number, but is 2.5."],
  [null, "The options object must be a group of keys, but is empty."],
])("%j is refused by name", (options, message) => {
  expect(() => parseOptions(schema, options)).toThrow(message);
});
