// Keys, flags and names in the words of a form.

const UNITS: [ending: RegExp, unit: string][] = [
  [/(?<=.)Per([MK]Wh?)$/, "per $1"],
  [/([MK]Wh?)$/, "$1"],
  [/PerHour$/, "per hour"],
  [/(?<!cycles)PerYear$/, "per year"],
  [/Hours$/, "h"],
  [/Seconds$/, "s"],
  [/Bar$/, "bar"],
  [/(?<!Per)KgS$/, "kg/s"],
  [/M3$/, "m³"],
  [/(?<=[a-z])K$/, "K"],
];

/** Names that do not read well once split into words. */
const TITLES: Record<string, string> = {
  min: "Lowest",
  max: "Highest",
  per: "Added price",
  zone: "Time zone",
  time: "Time column",
  where: "Rows to keep",
  decimal: "Decimal mark",
  lcoe: "Levelised cost",
  ou: "Ornstein–Uhlenbeck",
  dmy: "Day first",
  mdy: "Month first",
};

/** "selfDischarge" and "solar-farm" as "Self discharge" and "Solar farm". */
export function titleOf(name: string): string {
  if (Object.hasOwn(TITLES, name)) return TITLES[name];
  return sentence(name.replace(/(?<=[a-z])(?=[A-Z])|-/g, " ").toLowerCase());
}

export function sentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** "wearCostPerKWh" as "Wear cost" and "per kWh". */
export function labelOf(key: string): { label: string; unit?: string } {
  const [ending, unit] = UNITS.find(([pattern]) => pattern.test(key)) ?? [];
  if (!ending || !unit) return { label: titleOf(key) };
  const stem = key.replace(ending, "");
  const shown = key.replace(ending, unit).slice(stem.length);
  return { label: titleOf(stem), unit: `${stem === "per" ? "per " : ""}${shown.replace("KW", "kW")}` };
}

const camelCase = (flag: string): string => flag.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());

/** A message that was written for the command, with each flag called as its control is. */
export function inPlainWords(message: string): string {
  const control = (name: string): string => `“${titleOf(name)}”`;
  return message
    .replace(/^--(?:set|sweep): /gm, "")
    .replace(/tariff\.(\w+) to \{share: 0, perKWh: PRICE\}/, "the $1 tariff's share to 0, and its added price")
    .replace(/Set [\w.]+\.repeat to true|give (a (?:short )?series) repeat: true/g, (_, which) =>
      which ? `tick “Repeat” for ${which}` : "Tick “Repeat”",
    )
    .replace(/^site\.(load|generation) /gm, "The site's $1 ")
    .replace(/,? as in (?:--|\w+\.)[^;\n]*?(?=[.;](?:\s|$))/g, "")
    .replace(/--unit ("?)\w+=/g, "--unit $1")
    .replace(/(?<=^|\s)--(price|demand|wind|solar)\b/g, (_, role) => `“${sentence(role)} column”`)
    .replace(/(?<=^|\s)--([a-z][a-z-]*)/g, (_, flag) => control(camelCase(flag)))
    .replace(
      /(?<= )\w+(?:\.\w+)+\.(column|unit|zone|timeMarks|dateOrder|decimal|gaps|where|sheet|time)\b:?/g,
      (_, name) => control(name),
    )
    .replace(/\bName (a [a-z ]+) as DATA\b/g, "Add $1")
    .replace(/(^|\. )DATA\b/g, "$1The data")
    .replace(/(?<= )DATA\b/g, "the data");
}
