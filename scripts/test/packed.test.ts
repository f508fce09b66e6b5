// The libraries and the command as their users get them: packed, and installed in an empty project.
import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { environment } from "../lib/run.mjs";
import { membersOf, readManifest, root } from "../lib/workspace.mjs";

const project = mkdtempSync(join(tmpdir(), "penstock-packed-"));
/** Apart from the libraries, so that the command cannot borrow their dependencies. */
const commandHome = mkdtempSync(join(tmpdir(), "penstock-command-"));
const libraries = membersOf("packages").map((folder) => ({ folder, name: basename(folder) }));

function tarball(folder) {
  const { name, version } = readManifest(folder);
  return join(project, `${name.replace("@", "").replace("/", "-")}-${version}.tgz`);
}

async function output(command, args, cwd = project) {
  const options = { cwd, env: environment(), maxBuffer: 2 ** 28, shell: process.platform === "win32" };
  const { stdout } = await promisify(execFile)(command, args, options).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout;
}

beforeAll(async () => {
  await output("pnpm", ["--recursive", "--filter", "./packages/*", "pack", "--pack-destination", project], root);
  await output("npm", ["pack", "--ignore-scripts", "--pack-destination", project], root);
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  const install = ["install", "--no-audit", "--no-fund", "--prefer-offline"];
  await output("npm", [...install, ...libraries.map(({ folder }) => tarball(folder))]);
  await output("npm", [...install, "--prefix", commandHome, tarball(root)]);
});
afterAll(() => {
  for (const folder of [project, commandHome]) rmSync(folder, { recursive: true, force: true });
});

/** Runs each `js` block of a page. A line `console.log(…); // text` must print that text. */
async function runExamples(page, name) {
  const examples = [...readFileSync(page, "utf8").matchAll(/^```js\n([\s\S]*?)^```/gm)].map(([, code]) => code);
  expect(examples).not.toEqual([]);
  for (const [i, code] of examples.entries()) {
    const file = join(project, `${name}-${i}.js`);
    writeFileSync(file, code);
    const promised = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, text]) => text);
    expect((await output("node", [file])).trimEnd().split("\n")).toEqual(promised);
  }
}

describe.each(libraries)("$name", ({ folder, name }) => {
  test("its README's examples print what they say", () => runExamples(join(folder, "README.md"), name));

  test("it passes publint and attw", async () => {
    expect(await output("publint", ["--strict", tarball(folder)])).toContain("All good");
    await output("attw", ["--profile", "esm-only", "--no-definitely-typed", tarball(folder)]);
  });
});

test("the main README's example prints what it says", () => runExamples(join(root, "README.md"), "penstock"));

const KILO_TYPES = `
import type { Battery, BatteryOptions } from "@penstock/arbitrage";
export const stores: BatteryOptions[] = [
  { energyKWh: 10, finance: { capitalCostPerKWh: 300 }, windows: [{ minKWh: 2 }] },
  { tariff: { import: { periods: [{ perKWh: 0.1 }] } } },
  // @ts-expect-error A twin is a number.
  { energyKWh: "10" },
  // @ts-expect-error An end needs a level or a value.
  { end: {} },
];
export const endOf = ({ end }: BatteryOptions): number =>
  typeof end !== "object" ? 0 : "levelMWh" in end ? end.levelMWh : end.valuePerMWh;
// @ts-expect-error A parsed store is in mega units.
export type Parsed = Battery["energyKWh"];
`;

test("a strict TypeScript project can import every library, and state a store in kilo units", async () => {
  const imports = libraries.map(({ name }, i) => `export * as library${i} from "@penstock/${name}";`);
  writeFileSync(join(project, "all.ts"), [...imports, KILO_TYPES].join("\n"));
  expect(await output("tsc", ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2023", "all.ts"])).toBe(
    "",
  );
});

test("the installed command writes a report and the workbench, loads HiGHS and starts threads", async () => {
  const rows = [20, 10, 140, 120].map((price, hour) => `2024-01-01T0${hour}:00Z,${price}`);
  writeFileSync(join(project, "prices.csv"), ["time,price", ...rows].join("\n"));
  const schedule = async (...args) =>
    JSON.parse(
      await output(join(commandHome, "node_modules/.bin/penstock"), ["schedule", "prices.csv", "--json", ...args]),
    );

  expect((await schedule("--out", "out")).profit).toBe(206.6);
  expect(readFileSync(join(project, "out/report.html"), "utf8")).toContain("<svg");
  expect((await schedule("--scenario", "caes", "--method", "wavelet")).profit).toBeGreaterThan(0);
  expect((await schedule("--sweep", "energyMWh=1:2:2")).sweep[1].result.profit).toBe(206.6);
  await output(join(commandHome, "node_modules/.bin/penstock"), ["workbench", "--out", "site"]);
  const page = readFileSync(join(project, "site/workbench.html"));
  expect(page.equals(readFileSync(join(root, "apps/workbench/dist/workbench.html")))).toBe(true);
  const notices = readFileSync(
    join(commandHome, "node_modules/penstock/apps/case-studies/dist/THIRD-PARTY-NOTICES.txt"),
    "utf8",
  );
  expect(notices).toMatch(/^zod \d/m);
});
