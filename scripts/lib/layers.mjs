// The rules on what a package may import. docs/architecture.md explains them.
import { isBuiltin } from "node:module";
import { posix } from "node:path";

const LAYERS = [
  ["numerics"],
  ["programme", "special-functions", "market-data", "report"],
  ["diffusion-fundamentals", "collocation", "grid-dispatch", "forecast", "appraisal"],
  ["switching-control", "prosumer", "caes-scheduler"],
  ["sensitivity", "arbitrage"],
  ["workflows"],
];

const layerOf = (name) => LAYERS.findIndex((layer) => layer.some((member) => name === `@penstock/${member}`));

/** The modules that a source file imports, statically or not. Examples in comments do not count. */
function importsOf(source) {
  const code = source.replace(/\/\*[\s\S]*?\*\/|^\s*\/\/.*$/gm, "");
  const pattern = /^(?:import|export)\b[^;"=]*?\bfrom "([^"]+)"|^import "([^"]+)"|\bimport\(\s*"([^"]+)"/gm;
  return [...code.matchAll(pattern)].map((match) => match[1] ?? match[2] ?? match[3]);
}

const packageOf = (specifier) => specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");

function faultOf(manifest, file, specifier) {
  if (specifier.startsWith(".")) {
    return posix.join(posix.dirname(file), specifier).startsWith("src/") ? null : "is outside this package's src";
  }
  if (isBuiltin(specifier)) return "does not exist in a browser";
  const target = packageOf(specifier);
  if (target.startsWith("@penstock/")) {
    if (specifier !== target) return "goes round that package's index";
    if (layerOf(target) >= layerOf(manifest.name)) return "is not in a lower layer";
  }
  return target in (manifest.dependencies ?? {}) ? null : "is not in this package's dependencies";
}

/** Every breach by one library, given its manifest and its sources by path ("src/…"). */
export function layerFaults(manifest, sources) {
  if (layerOf(manifest.name) < 0) return ["has no layer; give it one in scripts/lib/layers.mjs"];
  const faults = [];
  const unused = new Set(Object.keys(manifest.dependencies ?? {}));
  for (const [file, source] of Object.entries(sources)) {
    for (const specifier of importsOf(source)) {
      unused.delete(packageOf(specifier));
      const fault = faultOf(manifest, file, specifier);
      if (fault) faults.push(`${file} imports "${specifier}", which ${fault}`);
    }
  }
  return [...faults, ...[...unused].map((name) => `declares ${name} and never imports it`)];
}
