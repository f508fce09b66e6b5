import { firstTestStep, tradingRounds } from "@penstock/forecast";
import { InputError } from "@penstock/numerics";
import { expect, test } from "vitest";
import { earningsByMonth, siteByMonth } from "../src/index.js";

test.each([
  ["earningsByMonth", () => earningsByMonth({}, {})],
  ["siteByMonth", () => siteByMonth({}, {})],
  ["firstTestStep", () => firstTestStep({})],
  ["tradingRounds", () => [...tradingRounds({}, {}, 0)]],
])("%s names a series that is missing", (_, call) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow("hours must be a list");
});
