import { readdirSync } from "node:fs";
import { expect, test, vi } from "vitest";
import {
  answerQuestion,
  completeScenario,
  questions,
  ReadingCache,
  scenarioFromYaml,
  scenarioToYaml,
  solveSweepPoint,
} from "../src/index.js";
import { hourlyFile, readFile } from "./ask.js";

const data = [readFile(hourlyFile("prices.csv", { price: [10, 20, 30, 140, 130, 120] }))];
const sweep = ["energyMWh=1:3:3"];
const profits = (answer) => answer.result().sweep.map(({ result }) => result?.profit);

test("every folder beside the frame is a question in the list", () => {
  const entries = readdirSync(new URL("../src", import.meta.url), { withFileTypes: true });
  const folders = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  expect(folders.toSorted()).toEqual([...questions.map(({ name }) => name), "frame"].sort());
});

test("keys, their YAML and --set give the same answer", async () => {
  const keys = { energyMWh: 3, end: { levelMWh: 1 } };
  const file = { name: "s.yaml", bytes: Buffer.from(scenarioToYaml(keys)) };
  expect(scenarioFromYaml(file)).toEqual(keys);
  for (const request of [{ scenario: keys }, { scenario: file }, { set: ["energyMWh=3", "end.levelMWh=1"] }]) {
    expect((await answerQuestion("schedule", { ...request, data })).result().scenario).toEqual(completeScenario(keys));
  }
});

test("a key that has no default still helps to choose the kind", () => {
  expect(completeScenario({ cavern: {} }).kind).toBe("caes");
  expect(() => completeScenario({ tariff: {}, energyMWh: 1, cavern: {}, turbine: {} })).toThrow(
    /cavern is not a known/,
  );
});

test("runs that share a cache read the same bytes once, and other bytes or options anew", async () => {
  const cache = new ReadingCache();
  const file = { name: "p.csv", bytes: Buffer.from(data[0].bytes) };
  const prices = async (bytes, reading) =>
    (await answerQuestion("schedule", { data: [{ ...file, bytes }], reading }, { cache })).result().steps.price;
  expect((await prices(file.bytes))[5]).toBe(120);
  file.bytes.write("999", file.bytes.length - 3);
  expect((await prices(file.bytes))[5]).toBe(120);
  expect((await prices(Buffer.from(file.bytes)))[5]).toBe(999);
  expect(await prices(file.bytes, { from: "2024-01-01T04:00Z" })).toEqual([130, 999]);
});

test("a host's workers give the same sweep, and one that is lost fails its point alone", async () => {
  const stop = vi.fn();
  const startWorkers = (shared) => ({
    count: 2,
    run: async (task) => {
      if (task.scenario.energyMWh === 2) throw new Error("Lost");
      return structuredClone(await solveSweepPoint(structuredClone(shared), structuredClone(task)));
    },
    stop,
  });
  const progress = [];
  const alone = profits(await answerQuestion("schedule", { data, sweep }));
  const host = { startWorkers, onProgress: (done) => progress.push(done) };
  expect(profits(await answerQuestion("schedule", { data, sweep }, host))).toEqual([alone[0], undefined, alone[2]]);
  expect(progress).toEqual([1 / 3, 2 / 3, 1]);
  expect(stop).toHaveBeenCalledOnce();
});

test("an abort ends a sweep without waiting for its workers, and stops them", async () => {
  const controller = new AbortController();
  const workers = { count: 1, run: () => new Promise(() => controller.abort(new Error("Enough"))), stop: vi.fn() };
  const host = { signal: controller.signal, startWorkers: () => workers };
  await expect(answerQuestion("schedule", { data, sweep }, host)).rejects.toThrow("Enough");
  expect(workers.stop).toHaveBeenCalledOnce();
});

test.each([
  ["shedule", {}, 'Did you mean "schedule"?'],
  ["schedule", { senario: {} }, 'Did you mean "scenario"?'],
  ["schedule", { options: { method: "fast" } }, "options.method"],
  ["schedule", { data: ["prices.csv"] }, "no file of that name was supplied"],
  ["schedule", { data: [{ name: "p.csv", bytes: "text" }] }, "Uint8Array"],
  ["schedule", { scenario: { formatVersion: 2 } }, "Upgrade Penstock"],
  ["schedule", { reading: { columns: { price: "RRP" } } }, "--price applies to data files"],
  ["economy", { data }, "economy takes no data"],
  ["inspect", {}, "inspect needs data"],
  ["train", { sweep }, "train takes no sweep"],
])("request %# for %s is refused with its cure", async (name, request, message) => {
  await expect(answerQuestion(name, request)).rejects.toMatchObject({
    code: "input",
    message: expect.stringContaining(message),
  });
});
