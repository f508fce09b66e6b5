// What a file leaves open, as a control.
import type { OpenChoice } from "@penstock/market-data";
import { isGroup, type Stated } from "@penstock/workflows/internal";
import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { reading, scenario } from "../state/inputs.js";
import { valueAt, withValue } from "../state/tree.js";
import { sentence, titleOf } from "../words.js";

const MOST_BUTTONS = 8;
/** Their choices are only examples. */
const OPEN_ENDED: readonly string[] = ["zone", "units", "from", "to"];
/** Their choices are the reader's own words, and not a file's. */
const WORDED: readonly string[] = ["gaps", "dateOrder", "decimal", "timeMarks"];

function settle({ option, key, replaces, scenarioKey }: OpenChoice, choice: string): void {
  const cleared = (node: unknown): unknown =>
    replaces === undefined ? node : withValue(node, [option, replaces], undefined);
  if (!scenarioKey) {
    reading.value = withValue(cleared(reading.value), key === undefined ? [option] : [option, key], choice) as Stated;
    return;
  }
  const path = scenarioKey.split(".");
  const source = valueAt(scenario.value, path.slice(0, -1));
  const inner = [...path.slice(-1), ...(option === "where" && key !== undefined ? [key] : [])];
  const settled = withValue(isGroup(source) ? cleared(source) : { file: source }, inner, choice);
  scenario.value = withValue(scenario.value, path.slice(0, -1), settled) as Stated;
}

function labelOf({ option, key = "", scenarioKey }: OpenChoice): string {
  if (option === "where") return `${titleOf(option)}: ${key}`;
  if (option === "columns" && !scenarioKey) return `${sentence(key)} column`;
  return titleOf(option.replace(/^(column|unit)s$/, "$1"));
}

export function Choice({ open }: { open: OpenChoice }): JSX.Element {
  const id = useId();
  const { option } = open;
  // A meter is likely to keep the clock of whoever owns it.
  const own = option === "zone" ? [Intl.DateTimeFormat().resolvedOptions().timeZone] : [];
  const choices = [...new Set([...own, ...open.choices])];
  const label = labelOf(open);
  const onChange = ({ currentTarget: { value } }: { currentTarget: { value: string } }): void => {
    if (value.trim()) settle(open, value.trim());
  };
  return (
    <fieldset class="choice">
      <legend>{label}</legend>
      {choices.length <= MOST_BUTTONS ? (
        choices.map((choice) => (
          <button key={choice} type="button" class="chip" onClick={() => settle(open, choice)}>
            {WORDED.includes(option) ? titleOf(choice) : choice}
          </button>
        ))
      ) : (
        <select aria-label={label} onChange={onChange}>
          <option value="">Choose…</option>
          {choices.map((choice) => (
            <option key={choice} value={choice}>
              {choice}
            </option>
          ))}
        </select>
      )}
      {(OPEN_ENDED.includes(option) || choices.length === 0) && (
        <input type="text" list={id} aria-label={`${label}: another`} placeholder="Another…" onChange={onChange} />
      )}
      <datalist id={id}>
        {option === "zone" && Intl.supportedValuesOf("timeZone").map((zone) => <option key={zone} value={zone} />)}
      </datalist>
    </fieldset>
  );
}
