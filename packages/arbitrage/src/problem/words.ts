import { twinOf, twinValue } from "@penstock/numerics";

/** Whether a store's owner thinks in kW and kWh. */
export function isSmallStore({ energyMWh }: { readonly energyMWh: number }): boolean {
  return energyMWh < 0.5;
}

/** How messages name amounts and keys, all given in mega units. */
interface Words {
  /** "5" */
  amount(value: number): string;
  /** "5 kW" */
  power(valueMW: number): string;
  /** "5 kWh" */
  energy(valueMWh: number): string;
  /** "chargeKW" */
  key(name: string): string;
  /** "chargeKW (5)" */
  limit(name: string, value: number): string;
}

export function wordsFor(store: { readonly energyMWh: number }): Words {
  const isSmall = isSmallStore(store);
  const amount = (value: number): string => String(Number((isSmall ? twinValue("MW", value) : value).toPrecision(6)));
  const key = (name: string): string => (isSmall && twinOf(name)) || name;
  return {
    amount,
    key,
    power: (value) => `${amount(value)} ${isSmall ? "kW" : "MW"}`,
    energy: (value) => `${amount(value)} ${isSmall ? "kWh" : "MWh"}`,
    limit: (name, value) => `${key(name)} (${amount(value)})`,
  };
}
