// Compiles the assembly/kernel.ts of the package that it is run in, and embeds it in a module, so that the package
// needs no file or fetch at run time.
import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import asc from "assemblyscript/asc";

// Some browsers compile nothing larger than this synchronously on the main thread.
const MOST_BYTES = 4096;

const root = pathToFileURL("./");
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
writeFileSync(
  new URL("src/generated/kernel-bytes.ts", root),
  `// Built from assembly/kernel.ts by scripts/build-kernel.mjs.\nexport const KERNEL_BYTES: readonly number[] = [${bytes.join(",")}];\n`,
);
