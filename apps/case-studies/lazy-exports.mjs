// A package's index would run all of its modules when the command starts, and build every schema. Our packages have no
// side effects, so in the bundle each export's module runs only when that export is first used.
import { readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";

/** A lazy export is slow to reach, so it is kept from the solvers' own imports, which inner loops use. */
const COMPOSERS = /[/\\](apps[/\\]case-studies[/\\]src|packages[/\\]workflows[/\\]dist)([/\\]|$)/;

/** A plugin for esbuild. */
export const lazyExports = {
  name: "lazy-exports",
  setup(bundler) {
    bundler.onResolve({ filter: /^@penstock\// }, async ({ path: name, resolveDir, kind, pluginData }) => {
      if (pluginData || name === "@penstock/numerics" || !COMPOSERS.test(resolveDir)) return undefined;
      const { path } = await bundler.resolve(name, { kind, resolveDir, pluginData: true });
      return { path: relative(".", path).replace(/\.js$/, ""), namespace: "lazy" };
    });
    bundler.onLoad({ filter: /^/, namespace: "lazy" }, async ({ path }) => {
      const index = resolve(`${path}.js`);
      return { contents: await withGetters(index), resolveDir: dirname(index) };
    });
  },
};

/** The index as a CommonJS module. */
async function withGetters(index) {
  const url = pathToFileURL(index);
  const files = [...readFileSync(index, "utf8").matchAll(/ from "(\..+)"/g)].map(([, file]) => file);
  const modules = await Promise.all(files.map((file) => import(new URL(file, url))));
  const exported = Object.entries(await import(url));
  const getters = exported.map(([name, value]) => {
    const file = files.find((_, i) => modules[i][name] === value);
    if (!file) throw new Error(`${index} must export ${name} from one of its modules, under the same name.`);
    return `get ${name}() { return ${name} ??= require("${file}").${name}; }`;
  });
  return `let ${exported.map(([name]) => name).join()}; module.exports = {${getters.join()}};`;
}
