import type { Battery } from "@penstock/arbitrage";
import type { PriceSeries } from "@penstock/numerics";
import { Programme, type Term } from "@penstock/programme";

type Reserve = NonNullable<Battery["reserves"]>[number];

/**
 * A store with a free end and no self-discharge or wear, as a linear programme over charge, discharge and level. It may
 * have reserves by the step that are never called, and a daily cap if `day` numbers each step's day. With `binaries`,
 * each step with a negative price also chooses a direction.
 */
export function batteryProgramme(
  battery: Battery,
  { hours, price, day }: PriceSeries & { day?: Int32Array },
  binaries: boolean,
): Programme {
  const { chargeMW, dischargeMW, energyMWh, chargeEfficiency, dischargeEfficiency, reserves = [] } = battery;
  const programme = new Programme();
  const atMost = (limit: number, ...terms: Term[]): number => programme.addRow(-Infinity, terms, limit);
  let level = programme.addColumn(battery.startMWh, battery.startMWh);
  let takenToday: Term[] = [];
  for (let t = 0; t < price.length; t++) {
    const charge = programme.addColumn(0, chargeMW, { cost: price[t] * hours[t] });
    const discharge = programme.addColumn(0, dischargeMW, { cost: -price[t] * hours[t] });
    const next = programme.addColumn(0, energyMWh);
    const taken: Term = [discharge, hours[t] / dischargeEfficiency];
    programme.addRow(0, [[level, -1], [charge, -chargeEfficiency * hours[t]], taken, [next, 1]], 0);

    if (reserves.length > 0) {
      const held = reserves.map(({ maxMW = chargeMW + dischargeMW, price: paid }) =>
        programme.addColumn(0, maxMW, { cost: -(paid as Float64Array)[t] * hours[t] }),
      );
      const allBut = (other: Reserve["direction"], weigh: (reserve: Reserve) => number): Term[] =>
        reserves.map((reserve, k) => [held[k], reserve.direction === other ? 0 : weigh(reserve)]);
      atMost(dischargeMW, [discharge, 1], [charge, -1], ...allBut("down", () => 1));
      atMost(chargeMW, [charge, 1], [discharge, -1], ...allBut("up", () => 1));
      for (const edge of [level, next]) {
        atMost(0, [edge, -1], ...allBut("down", ({ sustainHours }) => sustainHours / dischargeEfficiency));
        atMost(energyMWh, [edge, 1], ...allBut("up", ({ sustainHours }) => sustainHours * chargeEfficiency));
      }
    }
    level = next;

    if (day) takenToday.push(taken);
    if (day && day[t + 1] !== day[t]) {
      atMost((battery.warranty?.cyclesPerDay ?? Infinity) * energyMWh, ...takenToday);
      takenToday = [];
    }
    if (!binaries || price[t] >= 0) continue;
    const isCharging = programme.addColumn(0, 1, { whole: true });
    atMost(0, [charge, 1], [isCharging, -chargeMW]);
    atMost(dischargeMW, [discharge, 1], [isCharging, dischargeMW]);
  }
  return programme;
}
