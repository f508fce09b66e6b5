import { randomLcg } from "d3-random";

/** Runs that cross a clock change, and the end of a month or a year. */
const STARTS = [
  ["2024-03-30T13:00Z", "Europe/Berlin"],
  ["2024-10-26T15:00Z", "Europe/London"],
  ["2023-12-31T04:00Z", "America/Chicago"],
  ["2024-03-31T05:00Z", "Australia/Sydney"],
];

export function timetable(start, zone, count, stepHours = 1) {
  const startMs = Array.from({ length: count }, (_, t) => Date.parse(start) + t * stepHours * 3_600_000);
  return { startMs, zone, hours: startMs.map(() => stepHours) };
}

/** A store with a random choice of every key, and its prices. It has at least one key that ties steps together. */
export function randomCase(seed, count, stepHours = 1) {
  const random = randomLcg(seed / 10007);
  for (let i = 0; i < 5; i++) random();
  const between = (low, high) => low + (high - low) * random();
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const maybe = (chance, keys) => (random() < chance ? keys : {});
  const column = (low, high) => Array.from({ length: count }, () => between(low, high));
  const series = { ...timetable(...pick(...STARTS), count, stepHours), price: column(pick(-40, -10, 10), 120) };

  const energyMWh = between(1, 4) * stepHours;
  const reserve = (name) => ({
    name,
    direction: pick("up", "down", "both"),
    price: column(-2, pick(8, 30)),
    sustainHours: pick(0, 0.25, 1) * stepHours,
    ...maybe(0.5, { blockHours: pick(4, 12), blockStart: pick("00:00", "23:00") }),
    ...maybe(0.4, { calledShare: between(0, 0.3) }),
    ...maybe(0.3, { maxMW: between(0, 0.6) }),
  });
  const site = {
    load: column(0, 1),
    generation: column(-1, 2).map((value) => Math.max(value, 0)),
    ...maybe(0.3, { importLimitMW: between(0.7, 1.5) }),
    ...maybe(0.4, { exportLimitMW: between(0, 1.5) }),
    ...maybe(0.3, { curtail: false }),
    ...maybe(0.25, { chargeFromGrid: false }),
    ...maybe(0.25, { dischargeToGrid: false }),
  };
  const tariff = {
    ...maybe(0.5, { import: { perMWh: between(0, 30) } }),
    ...maybe(0.25, { export: { share: 0, perMWh: between(0, 50) } }),
    ...maybe(0.4, { peakPerMW: between(20, 400) }),
  };
  const warranty = {
    ...maybe(0.5, { cyclesPerDay: between(0.3, 3) / stepHours }),
    ...maybe(0.4, { cyclesPerYear: between(100, 900) / stepHours }),
  };
  const isTied = tariff.peakPerMW || Object.keys(warranty).length > 0;
  const options = {
    chargeMW: between(0.4, 1.5),
    dischargeMW: between(0.4, 1.5),
    energyMWh,
    minMWh: pick(0, 0.1 * energyMWh),
    startMWh: between(0.1, 1) * energyMWh,
    chargeEfficiency: pick(1, 0.95, 0.7),
    dischargeEfficiency: pick(1, 0.9),
    end: pick("free", "start", { levelMWh: energyMWh / 2 }, { valuePerMWh: between(-20, 90) }),
    ...maybe(0.3, { selfDischargePerHour: between(0, 0.02) / stepHours }),
    ...maybe(0.4, { wearCostPerMWh: between(0, 10) }),
    ...maybe(0.6, { site }),
    ...maybe(0.15, { priceImpactPerMW: between(1, 30) }),
    ...maybe(0.3, {
      windows: [
        {
          from: "17:00",
          to: "20:00",
          ...pick({ minMWh: energyMWh / 2 }, { maxMWh: energyMWh / 2 }, { chargeMW: 0, dischargeMW: 0.2 }),
        },
      ],
    }),
    tariff,
    warranty,
    reserves: ["a", "b"].slice(0, pick(isTied ? 0 : 1, 1, 2)).map(reserve),
  };
  return { options, series };
}
