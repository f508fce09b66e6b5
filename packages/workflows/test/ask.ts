// Asks questions in the words of the command line, in this process, with files held in memory.
import { ROLES } from "@penstock/market-data";
import { expect } from "vitest";
import { answerQuestion, questions } from "../src/index.js";

const disk = new Map();

/** Stores a file and returns its name. */
export function write(name, content) {
  disk.set(name, Buffer.from(content));
  return name;
}

export const read = (name) => disk.get(name).toString();
export const readFile = (name) => disk.get(name) && { name, bytes: disk.get(name) };

/** Writes hourly columns from 2024-01-01 00:00 UTC, such as `{ price: [1, 2] }`, as a CSV file that states its units. */
export function hourlyFile(name, columns) {
  const values = Object.values(columns);
  const rows = Array.from(values[0], (_, t) => [
    new Date(Date.UTC(2024, 0, 1, t)).toISOString(),
    ...values.map((column) => column[t]),
  ]);
  const withUnit = (key) => (ROLES.includes(key) ? `${key} (${key === "price" ? "per MWh" : "MW"})` : key);
  return write(name, [["time", ...Object.keys(columns).map(withUnit)], ...rows].join("\n"));
}

function requestOf(name, words) {
  const { options } = questions.find((question) => question.name === name);
  const request = { data: [], set: [], sweep: [], reading: {}, options: {} };
  while (words.length > 0) {
    const word = words.shift();
    const key = word.slice(2).replace(/-(.)/g, (_, letter) => letter);
    const option = options.find(({ name }) => name.toLowerCase() === key);
    if (!word.startsWith("--")) request.data.push(word);
    else if (option?.type === "switch") request.options[option.name] = true;
    else if (option) request.options[option.name] = option.type === "number" ? Number(words.shift()) : words.shift();
    else if (key === "set" || key === "sweep") request[key].push(words.shift());
    else if (key === "scenario") request.scenario = disk.has(words[0]) ? readFile(words.shift()) : words.shift();
    else if (key === "each") request.each = words.shift();
    else if (key === "out") request.outputFolder = words.shift();
    else if (ROLES.includes(key)) request.reading.columns = { ...request.reading.columns, [key]: words.shift() };
    else request.reading[word.slice(2).replace(/-(.)/g, (_, letter) => letter.toUpperCase())] = words.shift();
  }
  return request;
}

/** The answer. Its files are stored under `--out`, if that is given. */
export async function ask(name, ...words) {
  const request = requestOf(name, words);
  const answer = await answerQuestion(name, request, { readFile });
  const files = request.outputFolder ? await answer.files() : {};
  for (const [file, chunks] of Object.entries(files)) write(`${request.outputFolder}/${file}`, [...chunks].join(""));
  return answer;
}

export const result = async (...words) => (await ask(...words)).result();

/** The lead and the lines of a plain run, whose files are stored where the command would write them. */
export async function summary(name, ...words) {
  const { lead, lines } = await ask(name, "--out", `penstock-out/${name}`, ...words);
  return [lead, ...lines].join("\n");
}

/** The message of a run that must fail with this code: "input", "infeasible" or "convergence". */
export async function refusal(code, ...words) {
  const error = await ask(...words).then(
    () => new Error("It was answered."),
    (thrown) => thrown,
  );
  expect(error.code, error.stack).toBe(code);
  return error.message;
}
