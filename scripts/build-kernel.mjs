// Compiles the assembly/kernel.ts of the package that it is run in, and embeds it in a module, so that the package
// needs no file or fetch at run time.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";

// Some browsers compile nothing larger than this synchronously on the main thread.
const MOST_BYTES = 4096;

const root = pathToFileURL("./");
const target = new URL("src/generated/kernel-bytes.ts", root);

// The compiler takes seconds to load, and most builds of a package leave its kernel alone.
const hash = createHash("sha256").update(readFileSync(new URL(import.meta.url)));
hash.update(readFileSync(new URL(import.meta.resolve("assemblyscript/package.json"))));
for (const name of readdirSync("assembly")) hash.update(readFileSync(`assembly/${name}`));
const heading = `// Built from assembly/kernel.ts by scripts/build-kernel.mjs: ${hash.digest("hex").slice(0, 16)}\n`;
if (existsSync(target) && readFileSync(target, "utf8").startsWith(heading)) process.exit();

const { default: asc } = await import("assemblyscript/asc");
const flags = "--outFile kernel.wasm --enable simd --runtime stub --importMemory --noAssert -O3".split(" ");
let bytes;
const { error } = await asc.main(["assembly/kernel.ts", "--baseDir", fileURLToPath(root), ...flags], {
  stderr: process.stderr,
  writeFile: (_name, contents) => {
    bytes = contents;
  },
});
if (error) throw error;
if (bytes.length > MOST_BYTES) throw new Error(`The kernel has ${bytes.length} bytes, more than ${MOST_BYTES}.`);

mkdirSync(new URL("src/generated", root), { recursive: true });
writeFileSync(target, `${heading}export const KERNEL_BYTES: readonly number[] = [${bytes.join(",")}];\n`);
