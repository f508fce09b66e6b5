import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { inKilo } from "../state/inputs.js";
import type { Answered } from "../state/outcome.js";
import { changedInputs, differenceText } from "./differences.js";
import { Amount } from "./figures.js";

const MOST_INPUTS = 8;

export const pinned = signal<Answered | undefined>(undefined);

/** The pinned answer beside the present one: their figures, and the inputs in which they differ. */
export function Comparison({ before, after }: { before: Answered; after: Answered }): JSX.Element {
  const labels = [...new Set([...after.figures, ...before.figures].map(({ label }) => label))];
  const inputs = changedInputs(before, after, inKilo.value);
  const unlisted = inputs.length - MOST_INPUTS;
  return (
    <section class="comparison" aria-label="Pinned and present results">
      <table>
        <thead>
          <tr>
            <td />
            <th scope="col">Pinned</th>
            <th scope="col">Now</th>
            <th scope="col">Difference</th>
          </tr>
        </thead>
        <tbody>
          {labels.map((label) => {
            const [old, next] = [before, after].map(({ figures }) => figures.find((one) => one.label === label));
            return (
              <tr key={label}>
                <th scope="row">{label}</th>
                <td>{old ? <Amount figure={old} /> : "–"}</td>
                <td>{next ? <Amount figure={next} /> : "–"}</td>
                <td class="difference">{differenceText(old, next)}</td>
              </tr>
            );
          })}
          {inputs.slice(0, MOST_INPUTS).map(([key, old, next]) => (
            <tr key={key} class="input">
              <th scope="row">{key}</th>
              <td>{old}</td>
              <td>{next}</td>
              <td />
            </tr>
          ))}
        </tbody>
      </table>
      {inputs.length === 0 && <p class="help">Change a setting or a file to see the difference.</p>}
      {unlisted > 0 && <p class="help">More inputs differ: {unlisted}.</p>}
    </section>
  );
}
