import { expect, test } from "vitest";
import { checkpoint, controlForPart } from "../src/index.js";

test("a part reports its share of the whole, and stops with it", () => {
  const seen = [];
  const abort = new AbortController();
  const part = controlForPart({ onProgress: (done) => seen.push(done), signal: abort.signal }, 0.5, 1);
  checkpoint(part, 0.5);
  abort.abort(new Error("enough"));
  expect(() => checkpoint(part, 1)).toThrow("enough");
  expect(seen).toEqual([0.75, 1]);
});
