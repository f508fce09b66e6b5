import { expect, test } from "vitest";
import * as z from "zod";
import { batteryKeys } from "../src/battery-keys.js";
import { batterySchema } from "../src/index.js";

test("the exported schema is the solvers' own, with all of zod's methods at every depth", () => {
  expect(z.toJSONSchema(batterySchema, { io: "input" })).toEqual(z.toJSONSchema(batteryKeys, { io: "input" }));
  expect(batterySchema.optional().parse({ energyKWh: 5 })).toEqual(batteryKeys.parse({ energyMWh: 0.005 }));
  const { finance, chargeMW } = batterySchema.in.shape;
  expect(chargeMW.description).toMatch(/^Most power drawn/);
  expect(finance.unwrap().shape.years.unwrap().max(10).safeParse(11).success).toBe(false);
  expect(z.toJSONSchema(batterySchema.in).required).toContain("energyMWh");
  expect(batterySchema.in.extend({ name: z.string() }).parse({ name: "A" }).energyMWh).toBe(2);
});
