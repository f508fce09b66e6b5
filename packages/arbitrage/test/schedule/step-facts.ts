// What holds in each step, worked out from the scenario without the solver's help. The clock is UTC's.
const valueAt = (series, t) => (typeof series === "object" ? series[t] : series);

function holds({ from = "00:00", to = "24:00", days, months }, ms) {
  const date = new Date(ms);
  const [time, weekday] = [date.toISOString().slice(11, 16), date.toUTCString().slice(0, 3).toLowerCase()];
  const isInHours = from < to ? time >= from && time < to : time >= from || time < to;
  return isInHours && (days?.includes(weekday) ?? true) && (months?.includes(date.getUTCMonth() + 1) ?? true);
}

export function stepFacts(battery, { hours, price, startMs }, t) {
  const { site = {}, tariff = {} } = battery;
  const priceOf = ({ share = 1, perMWh = 0, periods = [], price: own } = {}) =>
    share * (valueAt(own, t) ?? price[t]) + (periods.find((period) => holds(period, startMs[t]))?.perMWh ?? perMWh);
  const windows = battery.windows?.filter((window) => holds(window, startMs[t])) ?? [];
  const tightest = (pick, key, usual = battery[key]) => pick(usual, ...windows.map((window) => window[key] ?? usual));
  const [load, generation] = [valueAt(site.load, t) ?? 0, valueAt(site.generation, t) ?? 0];
  const { importLimitMW = Infinity, exportLimitMW = Infinity } = site;
  return {
    h: hours[t],
    kept: (1 - battery.selfDischargePerHour) ** hours[t],
    importPrice: priceOf(tariff.import),
    exportPrice: priceOf(tariff.export),
    surplus: generation - load,
    mayCut: site.curtail === false ? Math.max(0, generation - load - exportLimitMW) : generation,
    importLimitMW,
    exportLimitMW,
    chargeMW: tightest(Math.min, "chargeMW"),
    dischargeMW: tightest(Math.min, "dischargeMW"),
    minMWh: tightest(Math.max, "minMWh"),
    maxMWh: tightest(Math.min, "maxMWh", battery.energyMWh),
  };
}
