import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { readFolder } from "../src/files/read-files.js";
import { folder, write } from "./run.js";

function readOf(name, entries) {
  for (const entry of entries) write(`${name}/${entry}`, "text");
  const { files, warnings } = readFolder(join(folder, name));
  return { names: files.map((file) => basename(file.name)), warnings };
}

test("JSON, XML and gzip files beside a folder's tables are named, and not read", () => {
  expect(readOf("mixed", ["a.csv", "a.json", "b.txt", "c.xml", "old.tar.gz"])).toEqual({
    names: ["a.csv", "b.txt"],
    warnings: [expect.stringContaining("a.json, c.xml, old.tar.gz")],
  });
});

test("in a folder without tables they are the data", () => {
  const names = ["README.txt", "a.json", "b.xml", "c.csv.gz"];
  expect(readOf("raw", names)).toEqual({ names, warnings: [] });
});
