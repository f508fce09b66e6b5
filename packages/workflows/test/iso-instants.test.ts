import { expect, test } from "vitest";
import { IsoInstants } from "../src/frame/output/iso-instants.js";

test.each([1, 300_000, 3_600_000, 25_200_001, 86_400_000])(
  "instants %i ms apart read as a Date writes them",
  (step) => {
    for (const start of [-100 * step, Date.UTC(2024, 1, 28, 23), Date.UTC(9999, 11, 30)]) {
      const ms = Float64Array.from({ length: 600 }, (_, t) => start + t * step);
      expect(new IsoInstants(ms).slice(3, 600)).toEqual([...ms].slice(3).map((one) => new Date(one).toISOString()));
    }
  },
);
