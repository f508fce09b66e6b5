import { readdirSync } from "node:fs";
import { InputError } from "@penstock/numerics";
import { randomInt, randomLcg } from "d3-random";
import { strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { readMarket } from "../src/index.js";
import { PUBLISHERS } from "./publishers.js";
import { fixture } from "./support.js";

const ROUNDS = Number(process.env.DAMAGE_ROUNDS ?? 15);
const TOKENS = [
  '"',
  ",",
  ";",
  "\n",
  "-",
  "0",
  "99999",
  "1e400",
  "null",
  "{}",
  "[]",
  "<",
  "<a/>",
  "&x;",
  "\0",
  "__proto__",
  "24:00",
  "Z",
];

/** Cuts the bytes short, drops or repeats a stretch, changes one, or puts a token in the place of a word or number. */
function damage(bytes: Uint8Array, below: (count: number) => number): Uint8Array {
  const from = below(bytes.length);
  const to = from + below(40);
  const isWord = (at) => /\w/.test(String.fromCharCode(bytes[at] ?? 0));
  let [start, end] = [from, from];
  while (isWord(start - 1)) start--;
  while (isWord(end)) end++;
  const parts = [
    [bytes.subarray(0, from)],
    [bytes.subarray(0, from), bytes.subarray(to)],
    [bytes.subarray(0, to), bytes.subarray(from)],
    [bytes.subarray(0, from), Uint8Array.of(below(256)), bytes.subarray(from + 1)],
    [bytes.subarray(0, start), strToU8(TOKENS[below(TOKENS.length)]), bytes.subarray(end)],
  ];
  return Buffer.concat(parts[Math.min(4, below(8))]);
}

/** Damage within a workbook gets past its checksums only if it is packed again. */
function damagePart(bytes: Uint8Array, below: (count: number) => number): Uint8Array {
  const parts = unzipSync(bytes);
  const paths = Object.keys(parts).filter((path) => /workbook|sheet\d|styles/.test(path));
  const path = paths[below(paths.length)];
  return zipSync({ ...parts, [path]: damage(parts[path], below) }, { level: 0 });
}

const fixtures = readdirSync(new URL("fixtures", import.meta.url)).map((name) => [name, { file: fixture(name) }]);

test.each([...Object.entries(PUBLISHERS), ...fixtures])(
  "%s, damaged at random, is read or refused",
  { timeout: 600_000 },
  async (name, { file, options }) => {
    const random = randomInt.source(randomLcg(file.bytes.length));
    const below = (count: number): number => random(count)();
    for (let round = 0; round < ROUNDS; round++) {
      let bytes = name.endsWith(".xlsx") && round % 3 > 0 ? damagePart(file.bytes, below) : damage(file.bytes, below);
      if (round % 6 === 3) bytes = damage(bytes, below);
      const outcome = await readMarket([{ name, bytes }], options).catch((error) => error);
      if (outcome instanceof InputError) continue;
      if (outcome instanceof Error) throw outcome;
      const { startMs, hours, price, demandMW, windMW, solarMW } = outcome;
      const columns = [startMs, hours, price, demandMW, windMW, solarMW].filter(Boolean);
      expect(
        columns.every((column) => column.length === hours.length && column.every(Number.isFinite)),
        `round ${round}`,
      ).toBe(true);
    }
  },
);
