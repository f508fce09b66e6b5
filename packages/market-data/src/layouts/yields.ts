// Models of what panels and turbines yield.
import type { Layout, Signs } from "./layout.js";

const isNinja = ({ has, title }: Signs): boolean =>
  has(/^time$/, /^electricity$/) && (has(/^local time$/) || /renewables ninja|electricity in kw/.test(title));
const ninja = { name: "renewables.ninja", timesIn: "UTC", units: { power: "kW" }, hasNoOthers: true };

export const YIELD_LAYOUTS: readonly Layout[] = [
  {
    // Each hour is stamped with the minute of its satellite image.
    name: "PVGIS",
    matches: ({ has, firstCells }) =>
      has(/^time( utc)?$/) &&
      (has(/^(h sun|g[bd]? [ih])$/, /^t2m$/) ||
        (has(/^(p|h sun|g[bd]? [ih])$/) && /^\d{8}:\d{4}$/.test(firstCells[0]))),
    timesIn: "UTC",
    stamps: "within hour",
    columns: { solar: /^p$/ },
    units: { power: "W" },
    hasNoOthers: true,
  },
  {
    name: "PVWatts",
    matches: ({ has }) => has(/^month$/, /^day$/, /^hour$/, /^ac system output\b/),
    columns: { solar: /^ac system output\b/ },
    units: { power: "W" },
    hasNoOthers: true,
  },
  {
    ...ninja,
    matches: (signs) => isNinja(signs) && (/\bwind\b/.test(signs.title) || signs.has(/^wind speed$/)),
    columns: { wind: /^electricity$/ },
  },
  { ...ninja, matches: isNinja, columns: { solar: /^electricity$/ } },
];
