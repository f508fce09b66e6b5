// One key of a form: where its value lives, what its schema allows, and what is wrong with it.
import { twinOf, twinValue } from "@penstock/numerics";
import { type JsonSchema, propertiesOf, type Stated } from "@penstock/workflows/internal";
import { computed } from "@preact/signals";
import { inKilo, type Store, scenario } from "../state/inputs.js";
import { answer, problem } from "../state/outcome.js";
import { inMega, type Path, valueAt, withValue } from "../state/tree.js";
import { inPlainWords, labelOf, sentence } from "../words.js";

const faults = computed(() =>
  (problem.value?.message.split("\n") ?? []).map((line) => ({ key: inMega(line.split(/[ :]/)[0]), line })),
);
const solvedScenario = computed(() => JSON.stringify(answer.value?.scenario ?? {}, onlyKinds));

/** The form follows the kinds that the data chose, and is not drawn again for any other change in an answer. */
function onlyKinds(key: string, value: unknown): unknown {
  return key === "kind" || (value instanceof Object && !Array.isArray(value)) ? value : undefined;
}

export class Place {
  constructor(
    readonly store: Store<Stated>,
    readonly schema: JsonSchema,
    /** Starts the name of every control in a store other than the scenario. */
    readonly prefix: Path = [],
    readonly path: Path = [],
    readonly parent?: Place,
    /** The value that holds while none is stated. */
    readonly fallback: unknown = schema.default,
  ) {}

  get key(): string {
    return this.path.at(-1) ?? "";
  }

  get name(): string {
    return [...this.prefix, ...this.path].join(".");
  }

  get words(): { label: string; unit?: string; help?: string } {
    const { title, description } = this.schema;
    const help = description && inPlainWords(/^[a-z]+[:A-Z]/.test(description) ? description : sentence(description));
    const { label, unit } = labelOf(this.key);
    return { label: title ?? label, unit: (this.schema["x-unit"] as string | undefined) ?? unit, help };
  }

  /** What the user stated, in this key's units even if it was stated in its twin's. */
  get stated(): unknown {
    const own = valueAt(this.store.value, this.path);
    const twin = twinOf(this.key);
    if (own !== undefined || !twin) return own;
    return converted(twin, valueAt(this.store.value, this.path.with(-1, twin)));
  }

  get value(): unknown {
    return this.stated ?? this.fallback;
  }

  /** The `kind` of this group in the last answer. */
  get solvedKind(): unknown {
    return this.store === scenario ? valueAt(JSON.parse(solvedScenario.value), [...this.path, "kind"]) : undefined;
  }

  /** The faults of this key, and with `within` those of the keys inside it too. */
  faults(within = false): string[] {
    const name = inMega(this.name);
    return faults.value
      .filter(({ key }) => key === name || (within && key.startsWith(`${name}.`)))
      .map(({ key, line }) => (key === name ? sentence(line.replace(/^\S+ /, "")) : line));
  }

  /** Whether this key or one inside it is at fault, leaving aside the keys that are named. */
  holdsFault(except: readonly string[]): boolean {
    const isWithin = (key: string, name: string): boolean => `${key}.`.startsWith(`${inMega(name)}.`);
    return faults.value.some(({ key }) => isWithin(key, this.name) && !except.some((name) => isWithin(key, name)));
  }

  /** Undefined goes back to the default. */
  set(value: unknown): void {
    this.store.value = (withValue(this.#withParents(), this.path, value) ?? {}) as Stated;
  }

  /** The store, with any default list or kind on the way here written out, since a change inside would lose it. */
  #withParents(): unknown {
    const { parent } = this;
    if (!parent || parent.path.length === 0) return this.store.value;
    const root = parent.#withParents();
    if (valueAt(root, parent.path) !== undefined) return root;
    const kind = (parent.schema.properties?.kind as JsonSchema | undefined)?.const;
    return withValue(root, parent.path, Array.isArray(parent.fallback) ? parent.fallback : kind && { kind });
  }

  /** The same place, seen as one of the forms that it may take. */
  as(schema: JsonSchema): Place {
    return new Place(this.store, schema, this.prefix, this.path, this.parent, this.fallback);
  }

  /** The key inside this one, or its twin if the form speaks kilo units. */
  child(key: string): Place {
    const properties = (this.schema.properties ?? {}) as Record<string, JsonSchema>;
    const schema = (this.schema.type === "array" ? this.schema.items : properties[key]) as JsonSchema | undefined;
    const fallback = (this.stated === undefined ? valueAt(this.fallback, [key]) : undefined) ?? schema?.default;
    const twin = twinOf(key);
    if (twin && inKilo.value && properties[twin]?.["x-twin-of"]) {
      return new Place(this.store, properties[twin], this.prefix, [...this.path, twin], this, converted(key, fallback));
    }
    return new Place(this.store, schema ?? {}, this.prefix, [...this.path, key], this, fallback);
  }

  at(key: string): Place {
    return key.split(".").reduce<Place>((place, part) => place.child(part), this);
  }

  /** The keys that a user can choose, each once. */
  children(): Place[] {
    return propertiesOf(this.schema)
      .filter(([, schema]) => schema.const === undefined && !schema["x-twin-of"])
      .map(([key]) => this.child(key));
  }
}

function converted(key: string, value: unknown): unknown {
  return typeof value === "number" ? twinValue(key, value) : value;
}
