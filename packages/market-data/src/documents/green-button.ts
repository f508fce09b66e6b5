// Green Button's feed keeps readings, and the unit and direction that they have, in separate entries that link to each other.
import { InputError } from "@penstock/numerics";
import type { List } from "./find-lists.js";
import { type Branch, branchesAt, textOf } from "./tree.js";

const UNITS = new Map([
  ["72", "Wh"],
  ["38", "W"],
]);
const FLOWS = new Map([
  ["1", "delivered"],
  ["4", "net"],
  ["19", "received"],
]);

/** The electricity readings of a Green Button feed as records with times; undefined for any other document. */
export function listGreenButton(file: string, tree: unknown): List[] | undefined {
  const entries = branchesAt(tree, "feed", "entry");
  const holding = (kind: string): Branch[] =>
    entries.filter((entry) => branchesAt(entry, "content").some((content) => kind in content));
  const [blocks, meters, types] = ["IntervalBlock", "MeterReading", "ReadingType"].map(holding);
  if (blocks.length === 0) return undefined;
  const records = blocks.flatMap((block) => {
    const meter = meters.find((entry) => links(entry, "related").some((href) => links(block, "up").includes(href)));
    const linked = types.find((entry) =>
      links(entry, "self").some((href) => [meter, block].some((from) => links(from, "related").includes(href))),
    );
    const [type] = branchesAt(types.length === 1 ? types[0] : linked, "content", "ReadingType");
    if (!type)
      throw new InputError(
        `${file} has readings that link to no ReadingType, so their unit is unknown. Download it again, or as CSV.`,
      );
    const unit = UNITS.get(textOf(type, "uom"));
    const flow = FLOWS.get(textOf(type, "flowDirection") || "1") ?? "other";
    const power = Number(textOf(type, "powerOfTenMultiplier"));
    return branchesAt(unit && block, "content", "IntervalBlock", "IntervalReading").map((reading) => {
      const [start, duration] = ["start", "duration"].map((name) =>
        Number(textOf(branchesAt(reading, "timePeriod")[0], name)),
      );
      const value = textOf(reading, "value");
      return {
        "start time": start,
        "end time": start + duration,
        flow,
        meter: `meter ${meter ? meters.indexOf(meter) + 1 : 1}`,
        [`usage (${unit})`]: value && `${value}e${power}`,
      };
    });
  });
  if (records.length === 0)
    throw new InputError(`${file} has no readings in Wh or W. Download those of an electricity meter.`);
  return [{ path: ["IntervalReading"], records, around: new Map() }];
}

function links(entry: Branch | undefined, rel: string): string[] {
  return branchesAt(entry, "link").flatMap((link) => (link.rel === rel ? textOf(link, "href") : []));
}
