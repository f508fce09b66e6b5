// The first release kept no list of the files that it wrote. They are known by their names and by how they begin.
// Files that later releases add need no line here.
import { closeSync, lstatSync, openSync, readdirSync, readSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { isRunning } from "./is-running.js";

const PAGE = /^<!doctype html>\n<html lang="en"><head>.*<link rel="icon" href="data:image\/svg\+xml,.*%230072b2/;
const POLICY = /^\{\s*"formatVersion": ?\d+,\s*"kind": ?"\w+",\s*"battery":/;
const NETWORKS = /^\{\n {2}"formatVersion": \d+,/;
const POINTS = /^flowKgS,ratio,specificEnergyJPerKg,fittedJPerKg,heldOut\n/;

const BEGINNINGS = new Map(
  Object.entries({
    "report.html": PAGE,
    "index.html": PAGE,
    "result.json": /^\{"formatVersion":\d+,"solveMs":/,
    "steps.csv": /^(start,hours,(price,\w*([pP]owerMW|flowKgS),|demandMW,.*costate)|period,storedMean,)/,
    "months.csv": /^month,(revenue,purchases,operatingCost,profit|perfectForesight,adaptive,thresholds,clock)\n/,
    "sweep.csv": /^.+,error\n/,
    "bids.csv": /^hour,fromMWh,toMWh,chargeBelow,dischargeAbove\n/,
    "thresholds.csv": /^slice,chargeBelow,dischargeAbove\b/,
    "regions.csv": /^slice,action,low,high\n/,
    "curves.csv": /^x,price,emptyValue,fullValue\b/,
    "surface.csv": /^stored,weather,value,nextStored,/,
    "checks.csv": /^study,label,source,published,/,
    "policy.json": POLICY,
    "thresholds-policy.json": POLICY,
    "clock-policy.json": POLICY,
    "compressor.json": NETWORKS,
    "turbine.json": NETWORKS,
    "machine.json": NETWORKS,
    "compressor-points.csv": POINTS,
    "turbine-points.csv": POINTS,
    "machine-points.csv": POINTS,
  }),
);

export function isKnownByContent(folder: string, name: string): boolean {
  return BEGINNINGS.get(basename(name))?.test(beginningOf(join(folder, name))) ?? false;
}

/** The files of a run that left no list, with those of its case studies. None, unless its result is there. */
export function unlistedFiles(folder: string): string[] {
  if (!isKnownByContent(folder, "result.json")) return [];
  const studies = readdirSync(folder, { withFileTypes: true }).filter(
    (entry) =>
      entry.isDirectory() &&
      beginningOf(join(folder, entry.name, "result.json")).includes(`,"name":"${entry.name}","checks":[`),
  );
  return ["", ...studies.map(({ name }) => `${name}/`)]
    .flatMap((prefix) => [...BEGINNINGS.keys()].map((name) => prefix + name))
    .filter((name) => isKnownByContent(folder, name));
}

/** The first release's drafts, such as .steps.csv.1234.tmp, where a run of it was cut short. */
export function removeUnlistedDrafts(folder: string): void {
  for (const entry of readdirSync(folder)) {
    const [, name, pid] = /^\.(.+)\.(\d+)\.tmp$/.exec(entry) ?? [];
    if (BEGINNINGS.has(name) && !isRunning(Number(pid))) rmSync(join(folder, entry), { force: true });
  }
}

/** Empty for anything but a plain file that can be read. */
function beginningOf(path: string): string {
  let file: number | undefined;
  try {
    if (!lstatSync(path).isFile()) return "";
    file = openSync(path, "r");
    const buffer = Buffer.alloc(4096);
    return buffer.toString("utf8", 0, readSync(file, buffer));
  } catch {
    return "";
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
