import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { readFile } from "../src/files/read-files.js";
import { writeFolder } from "../src/output-folder/write-folder.js";
import { folder, read, write } from "./run.js";

const LIST = ".penstock-files.json";
const runOf = (mark, ...names) => Object.fromEntries(names.map((name) => [name, [mark, `:${name}`]]));
const put = (out, files) => writeFolder(join(folder, out), files);
const whole = (files) => Object.fromEntries(Object.entries(files).map(([name, chunks]) => [name, chunks.join("")]));

/** Every entry of a folder but its list of files, hidden ones too. A folder has null. */
function contents(out) {
  const names = readdirSync(join(folder, out), { recursive: true }).map((name) => name.replaceAll("\\", "/"));
  const text = (name) => (statSync(join(folder, out, name)).isFile() ? read(`${out}/${name}`) : null);
  return Object.fromEntries(names.filter((name) => name !== LIST).map((name) => [name, text(name)]));
}

const earlier = runOf("earlier", "result.json", "steps.csv", "policy.json");
const later = runOf("later", "result.json", "sweep.csv", "policy.json");

test("a run takes the place of the one before, and leaves other files alone", async () => {
  await put("a", { ...earlier, ...runOf("earlier", "study/report.html") });
  write("a/months.csv", "mine");
  expect(await put("a", later)).toEqual([]);
  expect(contents("a")).toEqual({ ...whole(later), "months.csv": "mine" });
});

test("a file in the way that Penstock does not know stops no run, and is kept whole", async () => {
  const mine = {
    "result.json": '{\r\n  "formatVersion": 1\r\n}',
    "result.json.bak": "older",
    "steps.csv": "start;hours",
  };
  for (const [name, text] of Object.entries(mine)) write(`j/${name}`, text);
  expect(await put("j", earlier)).toEqual([
    expect.stringMatching(/result.json was not known.*result.json.2.bak/),
    expect.stringMatching(/steps.csv was not known.*steps.csv.bak/),
  ]);
  expect(await put("j", later)).toEqual([]);
  const backups = {
    "result.json.bak": "older",
    "result.json.2.bak": mine["result.json"],
    "steps.csv.bak": mine["steps.csv"],
  };
  expect(contents("j")).toEqual({ ...whole(later), ...backups });
});

test("an edited table, an input and a saved policy stay, each with a warning", async () => {
  await put("b", { ...earlier, ...runOf("earlier", "months.csv") });
  write("b/steps.csv", "edited");
  readFile(join(folder, "b/months.csv"));
  expect(await put("b", runOf("later", "result.json"))).toEqual([
    expect.stringMatching(/steps.csv.*edited/),
    expect.stringMatching(/policy.json.*may need it/),
    expect.stringMatching(/months.csv.*read it/),
  ]);
  expect(Object.keys(contents("b"))).toHaveLength(4);
});

test("a policy is updated in place, with no word of the others beside it", async () => {
  const policy = JSON.stringify({ formatVersion: 1, kind: "adaptive", battery: {} }, null, 2);
  await put("k", { ...runOf("earlier", "result.json", "clock-policy.json"), "policy.json": [policy] });
  readFile(join(folder, "k/policy.json"));
  expect(await put("k", later)).toEqual([]);
  expect(contents("k")).toEqual({ ...whole(later), "clock-policy.json": "earlier:clock-policy.json" });
});

test("a folder of the first release is known by its content", async () => {
  write("c/result.json", '{"formatVersion":1,"solveMs":1,"data":null}');
  write("c/steps.csv", "start,hours,price,powerMW,levelMWh\n");
  write("c/.steps.csv.99999999.tmp", "start,ho");
  write("c/economy/result.json", '{"formatVersion":1,"solveMs":1,"name":"economy","checks":[]}');
  const mine = { "months.csv": "month,rent\n", "last/result.json": '{"formatVersion":1,"solveMs":1,"data":null}' };
  for (const [name, text] of Object.entries(mine)) write(`c/${name}`, text);
  await put("c", later);
  expect(contents("c")).toEqual({ ...whole(later), ...mine, last: null });
});

test("a list that names a file outside its folder removes nothing there", async () => {
  await put("d/other", earlier);
  const { files } = JSON.parse(read(`d/other/${LIST}`));
  write(`d/out/${LIST}`, JSON.stringify({ files: { "../other/steps.csv": files["steps.csv"] } }));
  await put("d/out", later);
  expect(contents("d/other")).toEqual(whole(earlier));
});

test("a table that fails half-way through changes nothing", async () => {
  await put("e", earlier);
  function* broken() {
    yield "half";
    throw new Error("No more");
  }
  await expect(put("e", { ...later, "sweep.csv": broken() })).rejects.toThrow("No more");
  expect(contents("e")).toEqual(whole(earlier));
});

// A process that writes a run, and meets a mishap at its nth rename.
const child = write(
  "child.mjs",
  `import fs from "node:fs";
  import { syncBuiltinESMExports } from "node:module";
  const [out, files, mishap, nth] = process.argv.slice(2);
  const { renameSync } = fs;
  let count = 0;
  fs.renameSync = (from, to) => {
    if (++count === Number(nth)) {
      if (mishap === "EBUSY") throw Object.assign(new Error(), { code: mishap, syscall: "rename" });
      process.kill(process.pid, mishap);
    }
    renameSync(from, to);
  };
  syncBuiltinESMExports();
  const { writeFolder } = await import(${JSON.stringify(pathToFileURL(join(folder, "write-folder.mjs")).href)});
  await writeFolder(out, JSON.parse(files)).catch(({ message }) => console.log(message));`,
);
beforeAll(() => {
  const entryPoints = [join(import.meta.dirname, "../src/output-folder/write-folder.ts")];
  return build({
    entryPoints,
    bundle: true,
    platform: "node",
    format: "esm",
    outfile: join(folder, "write-folder.mjs"),
  });
});
const meet = (out, mishap, nth) =>
  spawnSync(process.execPath, [child, out, JSON.stringify(later), mishap, nth], { cwd: folder, encoding: "utf8" });

test.each([1, 2, 3, 4, 5, 6, 7, 8])("if rename %i fails, the earlier run is whole", async (nth) => {
  await put("f", earlier);
  expect(meet("f", "EBUSY", nth).stdout).toContain("Close the program that has it open");
  expect(contents("f")).toEqual(whole(earlier));
});

const isWindows = process.platform === "win32";

test.skipIf(isWindows)("Ctrl-C between renames takes effect when the new run is whole", async () => {
  await put("g", earlier);
  expect(meet("g", "SIGINT", 6).signal).toBe("SIGINT");
  expect(contents("g")).toEqual(whole(later));
});

test.skipIf(isWindows).each([3, 7])(
  "a run killed at rename %i keeps a policy, and the next run mends the folder",
  async (nth) => {
    await put("h", earlier);
    expect(meet("h", "SIGKILL", nth).signal).toBe("SIGKILL");
    expect(read("h/policy.json")).toBe("earlier:policy.json");
    const third = runOf("third", "result.json", "policy.json");
    await put("h", third);
    expect(contents("h")).toEqual(whole(third));
  },
);

test("of concurrent runs, one is left whole", async () => {
  const runs = [0, 1, 2, 3].map((i) => runOf(`run ${i}`, "result.json", "steps.csv", `only-${i}.csv`));
  const spawned = runs
    .slice(2)
    .map((files) => spawn(process.execPath, [child, "i", JSON.stringify(files)], { cwd: folder }));
  await Promise.all([...spawned.map((run) => once(run, "exit")), put("i", runs[0]), put("i", runs[1])]);
  expect(runs.map(whole)).toContainEqual(contents("i"));
});
