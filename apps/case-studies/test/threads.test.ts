import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { startThreads } from "../src/threads.js";
import { folder, write } from "./run.js";

const scriptOf = (name, code) => pathToFileURL(join(folder, write(name, code)));

async function outcomes(script, tasks) {
  const threads = startThreads({ name: "study", taskCount: tasks.length, shared: 10 }, 2, script);
  const all = await Promise.all(tasks.map((task) => threads.run(task).catch(({ message }) => message)));
  await threads.stop();
  return all;
}

test("a thread that exits or throws fails its own task, and no other", async () => {
  const script = scriptOf(
    "moody.mjs",
    `import { parentPort, workerData } from "node:worker_threads";
    parentPort.on("message", async (task) => {
      if (task === "exit") process.exit(0);
      if (task === "throw") throw new Error("Thrown");
      parentPort.postMessage(task * workerData.shared);
    });`,
  );
  const ended = expect.stringContaining("ended with status 0");
  expect(await outcomes(script, ["exit", "exit", 1, "throw", 2, 3])).toEqual([ended, ended, 10, "Thrown", 20, 30]);
});

test("threads that cannot start fail every task", async () => {
  const script = scriptOf("broken.mjs", 'throw new Error("Broken");');
  expect(await outcomes(script, [1, 2, 3])).toEqual(["Broken", "Broken", "Broken"]);
});
