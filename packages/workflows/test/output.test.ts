import { renderCsv, renderCsvChunks } from "@penstock/report";
import fc from "fast-check";
import { expect, test } from "vitest";
import { IsoInstants } from "../src/frame/output/iso-instants.js";
import { jsonChunks } from "../src/frame/output/json.js";

const whole = (chunks) => [...chunks].join("");

test("typed arrays become lists, and NaN is never passed off as null", () => {
  expect(whole(jsonChunks({ a: Float64Array.of(1, Infinity) }))).toBe('{"a":[1,null]}\n');
  expect(() => jsonChunks({ steps: { powerMW: Float64Array.of(Number.NaN) } })).toThrow("powerMW is NaN");
  expect(() => jsonChunks({ months: [{ profit: Number.NaN }] })).toThrow("profit is NaN");
});

test("the pieces of any value make up what JSON.stringify writes", () => {
  fc.assert(
    fc.property(fc.jsonValue(), (value) => {
      const fields = { value, absent: undefined, list: [undefined, { value }] };
      expect(whole(jsonChunks(fields))).toBe(`${JSON.stringify(fields)}\n`);
    }),
    { seed: 1 },
  );
});

test("long columns come in short pieces that join to the whole, as often as they are read", () => {
  const ms = Float64Array.from({ length: 20_481 }, (_, t) => t * 300_000);
  const columns = { start: new IsoInstants(ms), 'an "odd",\nname': ms.map(Math.sin) };
  const plain = { start: Array.from(ms, (at) => new Date(at).toISOString()), 'an "odd",\nname': [...ms.map(Math.sin)] };
  for (const [chunks, text] of [
    [renderCsvChunks(columns), renderCsv(plain)],
    [jsonChunks(columns), `${JSON.stringify(plain)}\n`],
  ]) {
    expect(Math.max(...[...chunks].map(({ length }) => length))).toBeLessThan(text.length / 4);
    expect(whole(chunks) === text).toBe(true);
  }
});
