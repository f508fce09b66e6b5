// Bundles the script of interactive pages and embeds it in a module, so that the package needs no file at run time.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const { outputFiles, metafile } = await build({
  absWorkingDir: root,
  entryPoints: ["src/embed/page-script.ts"],
  bundle: true,
  minify: true,
  target: "es2022",
  legalComments: "none",
  metafile: true,
  write: false,
});

// Every page is a copy of these libraries, so it carries their licences. Those with the same text share it.
const licences = new Map();
const used = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(([, input]) => input.bytesInOutput > 0);
for (const folder of new Set(used.flatMap(([path]) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []))) {
  const file = readdirSync(join(root, folder)).find((name) => /^licen[sc]e/i.test(name));
  const [holder, ...terms] = readFileSync(join(root, folder, file), "utf8")
    .trim()
    .split("\n");
  const text = terms.join(" ").replace(/\s+/g, " ").trim();
  licences.set(text, [...(licences.get(text) ?? []), `${folder.split("/").at(-1)}: ${holder.trim()}`]);
}
const notices = Array.from(licences, ([text, holders]) => `${holders.join("\n")}\n${text}`);
const script = `/*\n${notices.join("\n\n")}\n*/\n${outputFiles[0].text}`;
if (/<!--|<\/script/i.test(script)) throw new Error("The page's script holds text that would end its element.");

mkdirSync(join(root, "src/generated"), { recursive: true });
writeFileSync(
  join(root, "src/generated/page-script.ts"),
  `// Built from src/embed/page-script.ts by scripts/build-page-script.mjs.
export const PAGE_SCRIPT: string = ${JSON.stringify(script)};
export const PAGE_SCRIPT_HASH: string = "sha256-${createHash("sha256").update(script).digest("base64")}";
`,
);
