// What each library exports is a promise. api/ holds it, so that a change to it shows in review.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { afterAll, expect, test } from "vitest";
import { membersOf, root } from "../lib/workspace.mjs";

const scratch = mkdtempSync(join(tmpdir(), "penstock-api-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

function extract(folder, name) {
  const entry = join(folder, "dist/index.d.ts");
  const compilerOptions = { module: "nodenext", target: "es2023", types: [], skipLibCheck: true };
  const silent = { default: { logLevel: "none" } };
  // What a library exports from another is its promise too, so the report spells it out.
  const bundledPackages = readFileSync(entry, "utf8").match(/(?<=from ")@penstock\/[\w-]+/g) ?? [];
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: entry,
      bundledPackages,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: scratch,
        reportTempFolder: scratch,
        includeForgottenExports: true,
      },
      messages: {
        tsdocMessageReporting: silent,
        extractorMessageReporting: silent,
      },
    },
  });
  Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => Object.assign(message, { handled: true }),
  });
  return readFileSync(join(scratch, `${name}.api.md`), "utf8");
}

test.each(membersOf("packages").map((folder) => [basename(folder), folder]))(
  "%s exports what its snapshot says, with a doc comment on each",
  async (name, folder) => {
    const report = extract(folder, name);
    expect(report.match(/(?<=^\/\/ @public \(undocumented\)\n)export .*/gm)).toBeNull();
    const signatures = report.replace(/^ *\/\/ (@public|\(undocumented\)).*\n/gm, "");
    await expect(signatures).toMatchFileSnapshot(join(root, "api", `${name}.md`));
  },
);
