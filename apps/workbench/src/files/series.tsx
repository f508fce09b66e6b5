import { formsOf, isGroup } from "@penstock/workflows/internal";
import type { JSX } from "preact";
import { Faults, type Props, Typed } from "../form/controls.js";
import { Fold } from "../form/fold.js";
import { Place } from "../form/place.js";
import { heldFiles, hold } from "../state/held-files.js";
import { previews, problem } from "../state/outcome.js";
import { filesOf, isReadFromFile } from "../state/task.js";
import { withValue } from "../state/tree.js";
import { heldAs } from "../worker/task.js";
import { FileButton, FileNames, useDrop } from "./file-button.js";
import { asksForOptions, Understood } from "./understood.js";

interface SeriesProps extends Props {
  /** Draws the keys that say how it is read. */
  fields(places: readonly Place[]): JSX.Element[];
}

/** A key with a value for each step: files, a made-up series, a constant or a list. */
export function Series({ place, label = place.words.label, fields }: SeriesProps): JSX.Element {
  const source = place.stated;
  const names = filesOf(source);
  const isRead = isReadFromFile(source);
  const isLacking = names.some((name) => !heldAs(heldFiles.value, name));
  const take = async (files: File[]): Promise<void> => {
    const held = await hold(files, names);
    // A loaded scenario knows how to read the file that it lacks, and a corrected file is read as it was before.
    const keeps = isGroup(source) && (isLacking || held.some((name) => names.includes(name)));
    place.set({ ...(keeps && source), file: held.length === 1 ? held[0] : held });
  };
  const remove = (): void => place.set(undefined);
  const isPower = /load|generation/.test(String(place.schema["x-series"]));
  // Dates that do not suit the run are the commonest refusal, so the cure comes out of the fold.
  const said = [previews.value.get(place.name)?.problem, problem.value].map((one) => one?.message).join();
  const mayRepeat = isRead && (/\brepeat\b/.test(said) || (isGroup(source) && source.repeat === true));
  const keys = keysOf(place).filter(({ key }) => (isRead ? !/^(file|synthetic)$/.test(key) : key === "scale"));
  const unfolded = keys.filter(({ key }) => key === "repeat" && mayRepeat);
  return (
    <div class="slot" {...useDrop(take)}>
      <div class="heading">
        <h3 title={place.words.help}>{label}</h3>
        {source === undefined && !isPower && (
          <button type="button" class="link" onClick={() => place.set(0)}>
            Fix a value
          </button>
        )}
        <FileButton name={place.name} take={take} multiple look="link">
          {names.length > 0 && !isLacking ? "Replace" : "Choose a file"}
          <span class="unseen"> for {label}</span>
        </FileButton>
      </div>
      {isRead && <FileNames names={names.length > 0 ? names : ["A column of the data files"]} onRemove={remove} />}
      {isGroup(source) && !isRead && <FileNames names={[`Synthetic: ${source.synthetic}`]} onRemove={remove} />}
      {Array.isArray(source) && !isRead && <FileNames names={[`${source.length} values`]} onRemove={remove} />}
      {typeof source === "number" && (
        <Typed place={place.as({ type: "number" })} label={`In every step${isPower ? ", MW" : ""}`} />
      )}
      {isRead && <Understood input={place.name} />}
      {typeof source !== "number" && !previews.value.get(place.name)?.problem && <Faults lines={place.faults()} />}
      {fields(unfolded)}
      {(isRead || isGroup(source)) && (
        <Fold title={isRead ? "Scale and reading" : "Scale"} opens={asksForOptions(place.name)}>
          {fields(keys.filter((one) => !unfolded.includes(one)))}
        </Fold>
      )}
    </div>
  );
}

/** The keys of a series. One that is written as a bare name becomes a group when one of them is set. */
function keysOf({ store, schema, path, stated }: Place): Place[] {
  const asGroup = {
    get value() {
      return isGroup(stated) ? store.value : (withValue(store.value, path, { file: stated }) as typeof store.value);
    },
    set value(next) {
      store.value = next;
    },
  };
  return new Place(asGroup, formsOf(schema).find(({ properties }) => properties) ?? {}, [], path).children();
}
