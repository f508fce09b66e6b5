import { ConvergenceError } from "@penstock/numerics";
import { afterEach, expect, test, vi } from "vitest";
import { studies } from "../src/studies/index.js";
import { runStudy } from "../src/studies/run-study.js";
import { againstLimit, againstPaper } from "../src/studies/study.js";
import { folder, read, refusal } from "./run.js";

const claim = { label: "a figure", source: "a paper", published: 1, tolerance: 0.1 };
const study = (name, ...checks) => ({
  name,
  summary: name,
  load: async () => ({ run: () => ({ title: name, lead: "Done.", figures: [], sections: () => [], checks }) }),
});

vi.mock("../src/studies/index.js", () => ({ studies: [] }));
// Threads would load the built studies, so here the tasks run in place.
vi.mock("../src/threads.js", () => ({
  startThreads: () => ({
    run: async ({ index, render }) => runStudy(studies[index], render),
    stop() {},
  }),
}));
vi.mock("../src/terminal.js", async (original) => ({ ...(await original()), print() {}, printNote() {} }));
afterEach(() => {
  process.exitCode = undefined;
});

test("a study that throws stops no other, and sets the exit status", async () => {
  const { Command } = await import("commander");
  const { studiesCommand } = await import("../src/commands/studies.js");
  const broken = { ...study("broken"), load: () => Promise.reject(new ConvergenceError("It did not settle.")) };
  studies.push(broken, study("sound", againstPaper({ ...claim, computed: 1.05 })));

  const program = new Command("studies");
  studiesCommand.define(program);
  await program.parseAsync(["--out", folder], { from: "user" });
  expect(process.exitCode).toBe(3);
  expect(read("index.html")).toContain("The study broken failed. It did not settle.");
  expect(read("sound/report.html")).toContain("a figure");
});

test("a difference fails its study unless it is explained", async () => {
  const errorOf = async (check) => (await runStudy(study("s", check), false)).error;
  expect(await errorOf(againstPaper({ ...claim, computed: 2 }))).toMatchObject({
    message: expect.stringContaining("a figure"),
  });
  expect(
    await errorOf(againstLimit({ label: "a gap", source: "ours", computed: Number.NaN, atMost: 1 })),
  ).not.toBeNull();
  expect(await errorOf(againstPaper({ ...claim, computed: 2, explanation: "A misprint." }))).toBeNull();
});

test("an unknown study is refused with the nearest name", () => {
  expect(refusal(2, "studies", "dispach")).toContain('Did you mean "dispatch"?');
});
