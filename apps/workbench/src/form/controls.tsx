// The controls for single values.
import { type JsonSchema, parseYaml } from "@penstock/workflows/internal";
import type { ComponentChildren, JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { inPlainWords, titleOf } from "../words.js";
import type { Place } from "./place.js";

export interface Props {
  place: Place;
  label?: string;
}

interface Wiring {
  id: string;
  name: string;
  "aria-invalid": boolean;
  "aria-describedby": string;
}

interface RowProps extends Props {
  control(wiring: Wiring): JSX.Element;
  /** Stands in the place of the help, which becomes a tooltip. */
  below?: ComponentChildren;
}

/** A label, a control with its unit, help, and what is wrong. */
export function Row({ place, label, control, below }: RowProps): JSX.Element {
  const id = useId();
  const { unit, help, ...words } = place.words;
  const faults = place.faults(!place.schema.anyOf && !place.schema.oneOf);
  return (
    <div class="row">
      <label for={id} title={`${place.name}: ${help ?? ""}`}>
        {label ?? words.label}
        {unit && <span class="unseen">, {unit}</span>}
      </label>
      <span class="control">
        {control({ id, name: place.name, "aria-invalid": faults.length > 0, "aria-describedby": `${id}-help` })}
        {unit && <span aria-hidden="true">{unit}</span>}
      </span>
      {below}
      <div id={`${id}-help`} class="under">
        <Faults lines={faults} />
        {help && <p class={below ? "unseen" : "help"}>{help}</p>}
      </div>
    </div>
  );
}

export function Faults({ lines }: { lines: readonly string[] }): JSX.Element | null {
  return lines.length > 0 ? <p class="fault">{inPlainWords(lines.join("\n"))}</p> : null;
}

/** What cannot be read stays text, so that the schema refuses it in its own words. */
function parse(text: string, { type }: JsonSchema): unknown {
  if (text === "") return undefined;
  if (type === "string") return text;
  if (type === "number" || type === "integer") {
    // A comma before three digits could also count thousands.
    const plain = text.replace(/^(-?0),|,(?!\d{3}$)/, "$1.");
    return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain) && Number.isFinite(Number(plain)) ? Number(plain) : text;
  }
  try {
    return parseYaml(text, "").value;
  } catch {
    return text;
  }
}

/** The start of a number, or nothing. It counts only once the user leaves the field. */
const UNFINISHED = /^[-+]?[.,]?$|\de[-+]?$/i;

const textOf = (value: unknown): string => (value instanceof Object ? JSON.stringify(value) : String(value ?? ""));

/** A number, a text, or any other value as YAML. A number is solved as it is typed, and the rest once it is whole. */
export function Typed({ place, label, below }: Props & Pick<RowProps, "below">): JSX.Element {
  const [draft, setDraft] = useState<string>();
  const { type, minimum, exclusiveMinimum, examples } = place.schema;
  const isNumber = type === "number" || type === "integer";
  const commit = (text: string): void => place.set(parse(text.trim(), place.schema));
  const example = examples?.[0] === undefined ? "" : `e.g. ${textOf(examples[0])}`;
  return (
    <Row
      {...{ place, label, below }}
      control={(wiring) => (
        <input
          {...wiring}
          type="text"
          class={isNumber ? "number" : undefined}
          inputMode={isNumber && Number(minimum ?? exclusiveMinimum) >= 0 ? "decimal" : undefined}
          autocomplete="off"
          spellcheck={false}
          value={draft ?? textOf(below ? place.value : place.stated)}
          placeholder={place.fallback === undefined ? example : textOf(place.fallback)}
          onInput={({ currentTarget: { value } }) => {
            setDraft(value);
            if (isNumber && !UNFINISHED.test(value.trim())) commit(value);
          }}
          onChange={({ currentTarget: { value } }) => {
            if (!isNumber || UNFINISHED.test(value.trim())) commit(value);
            setDraft(undefined);
          }}
          onBlur={() => setDraft(undefined)}
        />
      )}
    />
  );
}

/** One of an enum's values, or true or false. */
export function Chosen({ place, label }: Props): JSX.Element {
  const values = (place.schema.enum ?? []).map(String);
  const control = (wiring: Wiring): JSX.Element =>
    place.schema.type === "boolean" ? (
      <input
        {...wiring}
        type="checkbox"
        checked={place.value === true}
        onChange={({ currentTarget: { checked } }) => place.set(checked === !!place.fallback ? undefined : checked)}
      />
    ) : (
      <select
        {...wiring}
        value={textOf(place.value)}
        onChange={({ currentTarget: { value } }) => place.set(place.schema.enum?.[values.indexOf(value)])}
      >
        {place.fallback === undefined && <option value="">Not set</option>}
        {values.map((value) => (
          <option key={value} value={value}>
            {/^[a-z-]+$/.test(value) ? titleOf(value) : value}
          </option>
        ))}
      </select>
    );
  return <Row {...{ place, label, control }} />;
}

/** Any of a few values, such as weekdays. */
export function Several({ place, values }: Props & { values: readonly (string | number)[] }): JSX.Element {
  const chosen: unknown[] = Array.isArray(place.value) ? place.value : [];
  const toggle = (one: unknown): void => {
    const next = values.filter((value) => chosen.includes(value) !== (value === one));
    place.set(next.length > 0 ? next : undefined);
  };
  return (
    <fieldset class="several" name={place.name}>
      <legend>{place.words.label}</legend>
      {values.map((value) => (
        <button
          key={value}
          type="button"
          class="chip"
          aria-pressed={chosen.includes(value)}
          onClick={() => toggle(value)}
        >
          {titleOf(`${value}`)}
        </button>
      ))}
      <Faults lines={place.faults(true)} />
      <p class="help">{place.words.help}</p>
    </fieldset>
  );
}
