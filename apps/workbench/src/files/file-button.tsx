// The ways to give a file: a button, and an area to drop it on.
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { Faults, type Props } from "../form/controls.js";
import { heldFiles, hold, withFiles } from "../state/held-files.js";
import { heldAs } from "../worker/task.js";

type Take = (files: File[]) => Promise<void>;

interface ButtonProps {
  name: string;
  take: Take;
  multiple?: boolean;
  look?: "button" | "drop" | "link";
  children: ComponentChildren;
}

export function FileButton({ name, take, multiple, look = "button", children }: ButtonProps): JSX.Element {
  const onChange = async ({ currentTarget: input }: { currentTarget: HTMLInputElement }): Promise<void> => {
    const files = [...(input.files ?? [])];
    if (files.length > 0) await withFiles(() => take(files));
    // Otherwise choosing the same file again, once it is corrected, would do nothing.
    input.value = "";
  };
  return (
    <label class={look}>
      <input type="file" class="unseen" {...{ name, multiple, onChange }} />
      {children}
    </label>
  );
}

/** The attributes of an element that takes dropped files. */
export function useDrop(take: Take): object {
  const [isOver, setOver] = useState(false);
  const claim = (event: DragEvent, over: boolean): boolean => {
    if (!event.dataTransfer?.types.includes("Files")) return false;
    event.preventDefault();
    event.stopPropagation();
    setOver(over);
    return true;
  };
  return {
    "data-over": isOver || undefined,
    onDragOver: (event: DragEvent) => claim(event, true),
    onDragLeave: (event: DragEvent) => claim(event, false),
    onDrop(event: DragEvent): void {
      const files = [...(event.dataTransfer?.files ?? [])];
      if (claim(event, false) && files.length > 0) void withFiles(() => take(files));
    },
  };
}

const MOST_NAMES = 3;

export function FileNames({ names, onRemove }: { names: readonly string[]; onRemove(): void }): JSX.Element {
  const shown = names.length > MOST_NAMES ? [names[0], `${names.length - 1} more`].join(" and ") : names.join(", ");
  return (
    <div class="names">
      <span title={names.join("\n")}>{shown}</span>
      <button type="button" class="link" aria-label={`Remove ${shown}`} onClick={onRemove}>
        Remove
      </button>
    </div>
  );
}

/** A key whose value is the name of one file. */
export function NamedFile({ place }: Props): JSX.Element {
  const { label, help } = place.words;
  const name = typeof place.stated === "string" ? place.stated : undefined;
  const take: Take = async (files) => place.set((await hold(files.slice(0, 1), name ? [name] : []))[0]);
  return (
    <div class="slot" {...useDrop(take)}>
      <div class="heading">
        <h3>{label}</h3>
        <FileButton name={place.name} take={take} look="link">
          Choose a file<span class="unseen"> for {label}</span>
        </FileButton>
      </div>
      {name && <FileNames names={[name]} onRemove={() => place.set(undefined)} />}
      <Faults
        lines={name && !heldAs(heldFiles.value, name) ? ["Choose this file, so that it can be read."] : place.faults()}
      />
      <p class="help">{help}</p>
    </div>
  );
}
