import type { JSX } from "preact";
import { type SweepAxis, sweep } from "../state/inputs.js";
import { inMega } from "../state/tree.js";
import { featured, isNumber, root } from "./featured.js";
import { Fold } from "./fold.js";
import type { Place } from "./place.js";

const MOST_AXES = 2;
const PARTS = { from: "From", to: "To", count: "Points" } as const;

function numbersIn(place: Place): Place[] {
  if (isNumber(place)) return [place];
  const { value, schema } = place;
  const isList = Array.isArray(value) && value.length <= 10 && schema.items;
  return (isList ? value.map((_, i) => place.child(`${i}`)) : place.children()).flatMap(numbersIn);
}

/** From half the present value to twice it, as far as the schema allows. */
function axisAround({ name, value, schema }: Place): SweepAxis {
  const { minimum = Number.NEGATIVE_INFINITY, maximum = Number.POSITIVE_INFINITY, examples, type } = schema;
  const middle = Number(value) || Number(examples?.[0]) || Math.min(10, maximum / 4);
  const from = Math.max(minimum, type === "integer" ? Math.ceil(middle / 2) : middle / 2);
  const to = Math.min(maximum, type === "integer" ? from + 6 * Math.ceil(middle / 4) : 2 * middle);
  return { key: name, from: `${from}`, to: `${to}`, count: "7" };
}

export function Sweep(): JSX.Element {
  const axes = sweep.value;
  const first = featured.value.filter(({ place }) => isNumber(place));
  const places = [...first.map(({ place }) => place), ...numbersIn(root.value)];
  const names = [...new Set([...places.map(({ name }) => name), ...axes.map(({ key }) => key)])];
  const unused = places.find(({ name }) => axes.every(({ key }) => key !== name));
  const put = (i: number, ...axis: SweepAxis[]): void => {
    sweep.value = axes.toSpliced(i, 1, ...axis);
  };
  return (
    <Fold title="Sweep a range" badge={axes.length > 0 && "in use"} opens={axes.length > 0}>
      <p class="help">Solve for each value of one key, or of two on a grid.</p>
      {axes.map((axis, i) => (
        <fieldset key={i} class="item axis">
          <legend>Range {i + 1}</legend>
          <select
            name={`sweep.${i}.key`}
            aria-label="Key"
            value={axis.key}
            onChange={({ currentTarget }) => put(i, axisAround(root.value.at(inMega(currentTarget.value))))}
          >
            {names.map((name) => (
              <option key={name} value={name}>
                {first.find(({ place }) => place.name === name)?.label?.concat(` (${name})`) ?? name}
              </option>
            ))}
          </select>
          {(Object.keys(PARTS) as (keyof typeof PARTS)[]).map((part) => (
            <label key={part}>
              {PARTS[part]}
              <input
                type="text"
                name={`sweep.${i}.${part}`}
                value={axis[part]}
                onInput={({ currentTarget }) => put(i, { ...axis, [part]: currentTarget.value })}
              />
            </label>
          ))}
          <button type="button" class="link" onClick={() => put(i)}>
            Remove range {i + 1}
          </button>
        </fieldset>
      ))}
      {unused && axes.length < MOST_AXES && (
        <button type="button" onClick={() => put(axes.length, axisAround(unused))}>
          Add a range
        </button>
      )}
    </Fold>
  );
}
