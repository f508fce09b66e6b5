// What a dropped or chosen file becomes.
import { scenarioFromYaml } from "@penstock/workflows";
import { kindOf } from "@penstock/workflows/internal";
import { batch } from "@preact/signals";
import { heldAs } from "../worker/task.js";
import { bytesOf, heldFiles, hold } from "./held-files.js";
import { chooseStart, data, question, reading } from "./inputs.js";
import { filesOf, seriesFromFiles } from "./task.js";

/** Files in the place of the present DATA, or as well. How the old ones were read says nothing about new ones. */
export async function takeData(files: readonly File[], isAdded = false): Promise<void> {
  const names = await hold(files, isAdded ? [] : data.value);
  batch(() => {
    if (!isAdded && data.value.some((name) => !names.includes(name))) reading.value = {};
    data.value = [...new Set([...(isAdded ? data.value : []), ...names])];
  });
}

export async function takeScenario(file: File): Promise<void> {
  const stated = scenarioFromYaml({ name: file.name, bytes: await bytesOf(file) });
  const kind = kindOf(stated).name;
  const summary = `Loaded from ${file.name}`;
  chooseStart({ name: summary, title: file.name, summary, kind, scenario: { ...stated, kind } });
}

/** Files dropped anywhere: a scenario, the files that it names and lacks, and DATA. */
export async function takeAny(files: readonly File[]): Promise<void> {
  const scenarioFile = files.find(({ name }) => /\.ya?ml$|^result\.json$/i.test(name));
  if (scenarioFile) await takeScenario(scenarioFile);
  const lacking = seriesFromFiles.value
    .flatMap(({ source }) => filesOf(source))
    .filter((name) => !heldAs(heldFiles.value, name));
  const named = files.filter((file) => lacking.some((name) => name.split(/[/\\]/).at(-1) === file.name));
  const rest = files.filter((file) => file !== scenarioFile && !named.includes(file));
  if (named.length > 0) await hold(named);
  if (rest.length === 0) return;
  if (!question.value.data) throw new Error(`This question takes no data files, so ${rest[0].name} was not used.`);
  await takeData(rest);
}
