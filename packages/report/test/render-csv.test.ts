import fc from "fast-check";
import { expect, test } from "vitest";
import { renderCsv, renderCsvChunks } from "../src/index.js";

test("each kind of value has its plain form", () => {
  const csv = renderCsv({ a: [-1.5, NaN, Infinity], b: [true, null, 'say "no", twice\n'] });
  expect(csv).toBe('a,b\n-1.5,true\n,\n,"say ""no"", twice\n"\n');
});

test("numbers keep every bit, across blocks of rows", () => {
  const values = fc.sample(fc.double({ noNaN: true, noDefaultInfinity: true }), { seed: 1, numRuns: 5000 });
  const lines = renderCsv({ values: Float64Array.from(values) }).split("\n");
  expect(lines.slice(1, -1).map(Number)).toEqual(values.map((value) => value + 0));
});

test.each(["=1+1", "+A1", "-1+A1", "@SUM(A1)", "  =A1", "\tA1"])("%j cannot become a formula", (text) => {
  const lines = renderCsv({ [text]: [text] }).replaceAll('"', "");
  expect(lines).toBe(`'${text}\n'${text}\n`);
});

test("a negative amount written as text stays a number", () => {
  expect(renderCsv({ profit: ["-12.50"] })).toBe("profit\n-12.50\n");
});

test("a gap in a lone column keeps its row", () => {
  expect(renderCsv({ a: [1, null, 3] })).toBe('a\n1\n""\n3\n');
});

test("columns of different lengths are refused by name", () => {
  expect(() => renderCsv({ a: [1], b: [1, 2] })).toThrow(/"a" has 1 rows and "b" has 2/);
});

test("chunks are whole rows, made only when asked for", () => {
  const billion = new Proxy(
    { length: 1e9 },
    { get: (target, key) => (key === "length" ? target.length : Number(key)) },
  );
  const [header, first, second] = renderCsvChunks({ row: billion });
  expect(header).toBe("row\n");
  expect(first.slice(0, 4) + first.slice(-5) + second.slice(0, 5)).toBe("0\n1\n2047\n2048\n");
});
