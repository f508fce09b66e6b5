// The answers of price services, by the names of their fields. Energi Data Service's have the columns of Energinet's files.
import type { Layout } from "./layout.js";

export const API_LAYOUTS: readonly Layout[] = [
  { name: "aWATTar", matches: ({ has }) => has(/^start timestamp$/, /^marketprice$/), zone: "Europe/Berlin" },
  {
    name: "Energy-Charts",
    matches: ({ has }) => has(/^unix seconds$/),
    zone: "Europe/Berlin",
    columns: { demand: /^load( incl self consumption)?$/ },
  },
  {
    name: "Nord Pool",
    matches: ({ has }) => has(/^delivery start$/, /^entry per area /),
    zone: "Europe/Oslo",
    columns: { price: /^entry per area \w+( \w\w)?$(?<! (in|out))/ },
  },
  {
    name: "Octopus",
    matches: ({ has }) =>
      has(/^valid from$/, /^value inc vat$/) || has(/^interval start$/, /^interval end$/, /^consumption$/),
    zone: "Europe/London",
    units: { price: "p/kWh", power: "kWh" },
    columns: { price: /^value inc vat$/ },
  },
  {
    // Its countries have different currencies, which the answer names only if asked to.
    name: "Tibber",
    matches: ({ has }) => has(/^starts at$/, /^(total|energy)$/) || has(/^from$/, /^unit price$/, /^consumption$/),
    zone: "Europe/Berlin",
    units: { price: "per kWh", power: "kWh" },
    columns: { price: /^(total|unit price)$/ },
  },
  {
    name: "ENTSO-E",
    matches: ({ has, firstCells }) =>
      has(/^start$/, /^end$/, /^resolution$/, /^(price \w+ mwh|(load|quantity) mwh?)$/) &&
      /^\d{4}-.*\.000Z$/.test(firstCells[0]),
  },
];
