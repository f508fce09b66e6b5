import { expect, test } from "vitest";
import { layerFaults } from "../lib/layers.mjs";

const faults = (source, ...dependencies) =>
  layerFaults(
    { name: "@penstock/collocation", dependencies: Object.fromEntries(dependencies.map((name) => [name, "*"])) },
    { "src/a.ts": source },
  );

test("imports from a lower layer, a declared library and the package itself pass", () => {
  const source = `import {\n  a,\n} from "@penstock/numerics";\nexport * from "./b.js";\nawait import("zod/mini");`;
  expect(faults(source, "@penstock/numerics", "zod")).toEqual([]);
});

test.each([
  ['import { a } from "@penstock/arbitrage";', ["@penstock/arbitrage"], /lower layer/],
  ['import type { A } from "@penstock/grid-dispatch";', ["@penstock/grid-dispatch"], /lower layer/],
  ['import { a } from "@penstock/numerics/dist/a.js";', ["@penstock/numerics"], /index/],
  ['import { a } from "../../numerics/src/a.js";', [], /outside/],
  ['const fs = await import("node:fs");', [], /browser/],
  ['import "zod";', [], /not in this package's dependencies/],
  ['/** import { z } from "zod"; */', ["zod"], /never imports/],
])("%s is refused", (source, dependencies, reason) => {
  expect(faults(source, ...dependencies)).toEqual([expect.stringMatching(reason)]);
});
