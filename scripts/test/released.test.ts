// api/ and schemas/ only gain. The fixture is their copy from the last release, which `npm run bump` renews.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../lib/workspace.mjs";

const released = join(root, "scripts/test/fixtures/released");
const filesIn = (folder) => readdirSync(join(released, folder)).map((name) => `${folder}/${name}`);
const thenAndNow = (file) => [released, root].map((folder) => readFileSync(join(folder, file), "utf8"));

/** The first of the lines that today's do not have in the same order. */
function firstLost(lines, today) {
  let next = 0;
  return lines.find((line) => {
    next = today.indexOf(line, next) + 1;
    return next === 0;
  });
}

/** Each paragraph, such as a declaration, must stand within one of today's, lest another's lines stand in for its own. */
function lostLines(before, today) {
  const [earlier, later] = [before, today].map((text) =>
    text
      .trimEnd()
      .split("\n\n")
      .map((part) => part.split("\n")),
  );
  let next = 0;
  return earlier.flatMap((lines) => {
    const found = later.findIndex((other, i) => i >= next && firstLost(lines, other) === undefined);
    if (found < 0) return firstLost(lines, later.find((other, i) => i >= next && other.includes(lines[0])) ?? []);
    next = found + 1;
    return [];
  });
}

/** Each value with its place, since the lines of JSON are much alike. A longer `required` refuses more, so it is one value. */
function valuesOf(node, path = "") {
  if (typeof node !== "object" || node === null || path.endsWith(".required"))
    return [`${path}: ${JSON.stringify(node)}`];
  return Object.entries(node).flatMap(([key, inner]) => valuesOf(inner, `${path}.${key}`));
}

test.each([...filesIn("api"), ...filesIn("schemas")])("%s keeps every released line", (file) => {
  expect(lostLines(...thenAndNow(file))).toEqual([]);
});

// `Parameters`, `ReturnType` and callbacks see only a function's last signature.
test.each(filesIn("api"))("%s keeps each function's released signature last", (file) => {
  const [before, today] = thenAndNow(file).map(
    (text) => new Map([...text.matchAll(/^export function (\w+).*/gm)].map(([line, name]) => [name, line])),
  );
  expect([...before].filter(([name, line]) => today.get(name) !== line)).toEqual([]);
});

test.each(filesIn("schemas"))("%s keeps every released value in its place", (file) => {
  const [before, today] = thenAndNow(file).map((text) => new Set(valuesOf(JSON.parse(text))));
  expect([...before].filter((value) => !today.has(value))).toEqual([]);
});

test("a line is lost if it is changed, or stands only in another declaration", () => {
  const before = "A {\nx\n}\n\nB {\ny\n}";
  expect(lostLines(before, "A {\nw\nx\n}\n\nC\n\nB {\ny\nz\n}")).toEqual([]);
  expect(lostLines(before, "A {\nx?\n}\n\nC {\nx\n}\n\nB {\ny\n}")).toEqual(["x"]);
  expect(lostLines(before, "A {\nx\n}")).toEqual(["B {"]);
});
