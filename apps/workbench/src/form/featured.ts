// The few keys of each kind that are shown first. All other keys follow from the schema alone, folded away.
import { computed } from "@preact/signals";
import { question, scenario, start } from "../state/inputs.js";
import { schema } from "../state/task.js";
import { inMega, valueAt } from "../state/tree.js";
import { Place } from "./place.js";

interface Feature {
  label: string;
  /** The slider's ends, in mega units. The default follows the starting value. */
  range?: [number, number];
  /** Shown first only if the starting scenario has this key. */
  with?: string;
}

const FEATURES: Record<string, Record<string, Feature>> = {
  battery: {
    "site.load": { label: "Site load" },
    "site.generation": { label: "Site generation" },
    energyMWh: { label: "Capacity" },
    chargeMW: { label: "Charging power" },
    dischargeMW: { label: "Discharging power" },
    wearCostPerMWh: { label: "Cost of wear", range: [0, 100] },
    "site.exportLimitMW": { label: "Export limit", with: "site" },
    "tariff.import.share": { label: "Import: share of market", range: [0, 2], with: "tariff.import.share" },
    "tariff.import.perMWh": { label: "Import: added price", range: [0, 500], with: "tariff.import" },
    "tariff.export.share": { label: "Export: share of market", range: [0, 2], with: "tariff.export.share" },
    "tariff.export.perMWh": { label: "Export: added price", range: [-100, 200], with: "tariff.export" },
  },
  caes: {
    "cavern.volumeM3": { label: "Cavern volume" },
    "cavern.maxBar": { label: "Highest pressure", range: [60, 100] },
    "compressor.maxKgS": { label: "Compressor flow" },
    "turbine.maxKgS": { label: "Turbine flow" },
  },
  switching: {
    efficiency: { label: "Efficiency", range: [0.5, 1] },
    slices: { label: "Slices of 1 MWh" },
    chargeCostGrowth: { label: "Growth of the charging cost" },
  },
  grid: {
    "battery.energyMWh": { label: "Battery capacity", range: [30_000, 230_000] },
    "fleet.wind": { label: "Wind, times the data's" },
    "fleet.solar": { label: "Solar, times the data's" },
    "weights.emissions": { label: "Weight of emissions" },
  },
  economy: {
    storageCapacity: { label: "Storage capacity" },
    renewableCapacity: { label: "Renewable capacity" },
    riskAversion: { label: "Risk aversion" },
    retention: { label: "Share kept each period" },
  },
  prosumer: {
    retailPrice: { label: "Retail price, per MWh" },
    lcoe: { label: "Cost of PV, per MWh" },
    "price.start": { label: "Selling price today, per MWh" },
    discountPerYear: { label: "Discount rate", range: [0, 0.2] },
  },
};

const UNLISTED_COUNT = 4;

export const root = computed(() => new Place(scenario, schema.value));

export const isNumber = ({ schema: { type } }: Place): boolean => type === "number" || type === "integer";

/** A kind that is not listed shows its first numbers. A key that the question has a flag for matters to it. */
export const featured = computed((): (Partial<Feature> & { place: Place })[] => {
  const listed = FEATURES[start.value?.kind ?? ""];
  const own = listed
    ? Object.entries(listed)
        .filter(([, feature]) => !feature.with || valueAt(start.value?.scenario, feature.with.split(".")) !== undefined)
        .map(([key, feature]) => ({ ...feature, place: root.value.at(key) }))
    : firstNumbers();
  const flagged = question.value.options.flatMap(({ setsKey }) => (setsKey ? [{ place: root.value.at(setsKey) }] : []));
  return [...flagged, ...own].filter(({ place }) => place.schema.description);
});

function firstNumbers(): { place: Place }[] {
  const numbers = root.value.children().filter(isNumber);
  return numbers.slice(0, UNLISTED_COUNT).map((place) => ({ place }));
}

export const featuredNames = computed(() => featured.value.map(({ place }) => inMega(place.name)));
