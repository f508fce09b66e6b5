import { type Figure, formatNumber } from "@penstock/report";
import type { JSX } from "preact";

export function Amount({ figure: { value, digits, unit } }: { figure: Figure }): JSX.Element {
  return (
    <>
      {typeof value === "string" ? value : formatNumber(value, digits)}
      {value !== null && unit && <small>{unit === "%" ? unit : ` ${unit}`}</small>}
    </>
  );
}

export function Figures({ figures }: { figures: readonly Figure[] }): JSX.Element {
  return (
    <dl class="tiles">
      {figures.map((figure) => (
        <div key={figure.label}>
          <dt>{figure.label}</dt>
          <dd class={typeof figure.value === "string" ? "amount words" : "amount"}>
            <Amount figure={figure} />
          </dd>
          {figure.note && <dd class="help">{figure.note}</dd>}
        </div>
      ))}
    </dl>
  );
}
