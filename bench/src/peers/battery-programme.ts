import type { Battery } from "@penstock/arbitrage";
import type { PriceSeries } from "@penstock/numerics";
import { Programme, type Term } from "@penstock/programme";

/**
 * A store with a free end and no self-discharge or wear, as a linear programme over charge, discharge and level. With
 * `binaries`, each step with a negative price also chooses a direction; no other step needs to.
 */
export function batteryProgramme(battery: Battery, { hours, price }: PriceSeries, binaries: boolean): Programme {
  const programme = new Programme();
  let level = programme.addColumn(battery.startMWh, battery.startMWh);
  for (let t = 0; t < price.length; t++) {
    const charge = programme.addColumn(0, battery.chargeMW, { cost: price[t] * hours[t] });
    const discharge = programme.addColumn(0, battery.dischargeMW, { cost: -price[t] * hours[t] });
    const next = programme.addColumn(0, battery.energyMWh);
    const flows: Term[] = [
      [charge, -battery.chargeEfficiency * hours[t]],
      [discharge, hours[t] / battery.dischargeEfficiency],
    ];
    programme.addRow(0, [[level, -1], ...flows, [next, 1]], 0);
    level = next;
    if (!binaries || price[t] >= 0) continue;
    const isCharging = programme.addColumn(0, 1, { whole: true });
    programme.addRow(
      -Infinity,
      [
        [charge, 1],
        [isCharging, -battery.chargeMW],
      ],
      0,
    );
    programme.addRow(
      -Infinity,
      [
        [discharge, 1],
        [isCharging, battery.dischargeMW],
      ],
      battery.dischargeMW,
    );
  }
  return programme;
}
