// The control for any key, chosen by its schema alone.
import { formsOf, isGroup, type JsonSchema, propertiesOf } from "@penstock/workflows/internal";
import type { JSX } from "preact";
import { NamedFile } from "../files/file-button.js";
import { Series } from "../files/series.js";
import { inMega } from "../state/tree.js";
import { labelOf, titleOf } from "../words.js";
import { Chosen, Faults, type Props, Row, Several, Typed } from "./controls.js";
import { featuredNames } from "./featured.js";
import { Fold } from "./fold.js";
import type { Place } from "./place.js";

const MOST_CHIPS = 12;
const MOST_ITEMS = 30;

export function Field({ place, label }: Props): JSX.Element {
  const { schema } = place;
  const items = (schema.items ?? {}) as JsonSchema;
  const few = fewValues(items);
  if (schema["x-series"]) return <Series {...{ place, label }} fields={fieldsOf} />;
  if (schema["x-file"] || (place.key === "file" && schema.type === "string")) return <NamedFile place={place} />;
  if (schema.enum || schema.type === "boolean") return <Chosen {...{ place, label }} />;
  if (schema.properties) return <Group place={place} />;
  if (items.properties && !(Array.isArray(place.value) && place.value.length > MOST_ITEMS))
    return <List place={place} />;
  if (few) return <Several place={place} values={few} />;
  if (formsOf(schema).every((form) => form.enum || form.properties)) return <Alternatives place={place} />;
  return <Typed {...{ place, label }} />;
}

/** Fields for those of the keys that are not shown first. */
export function fieldsOf(places: readonly Place[]): JSX.Element[] {
  return places
    .filter(({ name }) => !featuredNames.value.includes(inMega(name)))
    .map((place) => <Field key={place.name} place={place} />);
}

function fewValues({ enum: values, type, minimum = 0, maximum = 1e9 }: JsonSchema): (string | number)[] | undefined {
  if (type !== "integer" || maximum - minimum >= MOST_CHIPS) return values as string[] | undefined;
  return Array.from({ length: maximum - minimum + 1 }, (_, i) => minimum + i);
}

/** A value to begin with: the schema's example, or else something for each key that it requires. */
function seedOf(schema: JsonSchema, key: string): unknown {
  const given = schema.const ?? schema.examples?.[0] ?? schema.enum?.[0];
  if (given !== undefined) return given;
  if (!schema.properties) return schema.type === "string" ? key : Math.max(0, schema.minimum ?? 0);
  const needed = propertiesOf(schema).filter(([name, inner]) => inner.const || schema.required?.includes(name));
  return Object.fromEntries(needed.map(([name, inner]) => [name, seedOf(inner, key)]));
}

function Group({ place }: Props): JSX.Element {
  const { label, help } = place.words;
  const isOptional = place.fallback === undefined;
  const isStated = place.stated !== undefined;
  const example = isOptional && !isStated ? place.schema.examples?.[0] : undefined;
  return (
    <Fold
      title={label}
      badge={isStated && (isOptional ? "in use" : "set")}
      opens={place.holdsFault(featuredNames.value)}
    >
      {help && <p class="help">{help}</p>}
      <Faults lines={place.faults()} />
      {(isStated || example !== undefined) && (
        <button type="button" class="link" onClick={() => place.set(example)}>
          {isStated ? `Clear ${label.toLowerCase()}` : "Fill in an example"}
        </button>
      )}
      {fieldsOf(place.children())}
    </Fold>
  );
}

function List({ place }: Props): JSX.Element {
  const { label, help } = place.words;
  const { items, examples, minItems = 0, maxItems = MOST_ITEMS } = place.schema;
  const list: unknown[] = Array.isArray(place.value) ? place.value : [];
  const titleAt = (i: number): string => `${label.replace(/s$/, "")} ${i + 1}`;
  const added = (examples?.[0] as unknown[] | undefined)?.[0] ?? seedOf(items as JsonSchema, titleAt(list.length));
  const remove = (i: number): void => place.set(list.length > 1 || place.fallback ? list.toSpliced(i, 1) : undefined);
  return (
    <Fold title={label} badge={list.length > 0 && `${list.length}`} opens={place.holdsFault(featuredNames.value)}>
      {help && <p class="help">{help}</p>}
      <Faults lines={place.faults()} />
      {list
        .map((_, i) => place.child(`${i}`))
        .map((item, i) => (
          <fieldset key={item.name} class="item">
            <legend>{titleAt(i)}</legend>
            <Faults lines={item.faults()} />
            {fieldsOf(item.children())}
            {list.length > minItems && (
              <button type="button" class="link" onClick={() => remove(i)}>
                Remove {titleAt(i).toLowerCase()}
              </button>
            )}
          </fieldset>
        ))}
      {list.length < maxItems && (
        <button type="button" onClick={() => place.set([...list, added])}>
          Add {titleAt(list.length).toLowerCase()}
        </button>
      )}
    </Fold>
  );
}

/** A key that is one of some words or groups. A group is known by its `kind`, or else by its first key. */
function Alternatives({ place }: Props): JSX.Element {
  const ways = formsOf(place.schema).flatMap((form): { id: string; seed: unknown; form?: JsonSchema }[] => {
    if (form["x-twin-of"]) return [];
    if (form.enum) return form.enum.map((word) => ({ id: String(word), seed: word }));
    const [[first, inner]] = propertiesOf(form);
    const seed = { [first]: seedOf(inner, first), ...(seedOf(form, first) as object) };
    return [{ id: String(inner.const ?? first), seed, form }];
  });
  const { value } = place;
  const marks = isGroup(value) ? [value.kind, ...Object.keys(value).map(inMega), place.solvedKind] : [value];
  const [way = ways[0]] = marks.flatMap((mark) => ways.filter(({ id }) => id === mark));
  const hasKind = way.form?.properties?.kind !== undefined;
  const parts = [
    <Row
      key="way"
      place={place}
      label={hasKind ? "Kind" : undefined}
      control={(wiring) => (
        <select
          {...wiring}
          name={hasKind ? `${place.name}.kind` : place.name}
          value={way.id}
          onChange={({ currentTarget }) => place.set(ways[currentTarget.selectedIndex].seed)}
        >
          {ways.map(({ id, form }) => (
            <option key={id} value={id}>
              {form ? labelOf(id).label : titleOf(id)}
            </option>
          ))}
        </select>
      )}
    />,
    ...(way.form ? fieldsOf(place.as(way.form).children()) : []),
  ];
  if (!hasKind) return <div>{parts}</div>;
  return (
    <Fold title={place.words.label} badge={titleOf(way.id)} opens={place.holdsFault(featuredNames.value)}>
      {parts}
    </Fold>
  );
}
