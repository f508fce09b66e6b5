import { expect, test } from "vitest";
import * as z from "zod";
import { parseOptions, withKiloTwins } from "../src/index.js";

const schema = withKiloTwins(
  z
    .strictObject({
      energyMWh: z.number().max(1).default(1),
      minMWh: z.number().default(0),
      end: z.union([z.literal("free"), z.strictObject({ valuePerMWh: z.number() })]).optional(),
      periods: z.array(z.strictObject({ perMWh: z.number(), maxMW: z.number().optional() })).optional(),
      where: z.record(z.string(), z.string()).optional(),
    })
    .refine(({ minMWh, energyMWh }) => minMWh <= energyMWh, {
      path: ["minMWh"],
      error: "must not exceed energyMWh (1)",
    }),
);

test("a kilo key at any depth becomes its mega twin, with no rounding, and the caller's object is left alone", () => {
  const stated = { energyKWh: 13.5, end: { valuePerKWh: 0.07 }, periods: [{ perKWh: 0.29, maxKW: 4.6 }] };
  const before = structuredClone(stated);
  expect(schema.parse(stated)).toEqual({
    energyMWh: 0.0135,
    minMWh: 0,
    end: { valuePerMWh: 70 },
    periods: [{ perMWh: 290, maxMW: 0.0046 }],
  });
  expect(stated).toEqual(before);
});

test("a user's own names are not keys", () => {
  expect(schema.parse({ where: { sizeKW: "5" } }).where).toEqual({ sizeKW: "5" });
});

test.each([
  [{ energyKWh: 5, energyMWh: 1 }, "energyKWh must be left out when energyMWh is given, but is 5."],
  [{ energyKWh: 1001 }, "energyKWh must be at most 1000, but is 1001."],
  [{ periods: [{ perKWh: "x" }] }, 'periods.0.perKWh must be a finite number, but is "x".'],
  [{ minKWh: 2000 }, "minKWh must not exceed energyKWh (1000), but is 2000."],
  [{ energyKwh: 5 }, /energyKwh is not a known key.*energyKWh/],
  [{ energyMwh: 5 }, /energyMwh is not a known key.*energyMWh/],
])("a fault is told in the units that the user wrote: %j", (stated, message) => {
  expect(() => parseOptions(schema, stated)).toThrow(message);
});
