// What can be done with the answer in view: pin it, download it, and ask the command for it.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { commandLine } from "../state/command-line.js";
import { save } from "../state/held-files.js";
import { type Answered, activity, fetchMore } from "../state/outcome.js";
import { pinned } from "./comparison.js";

export function Actions({ shown }: { shown: Answered }): JSX.Element {
  const [isCommandOpen, setCommandOpen] = useState(false);
  const [listed, setListed] = useState<{ of: Answered; names: string[] }>();
  const names = listed?.of === shown ? listed.names : undefined;
  const isBusy = activity.value === "working" || activity.value === "long";
  const list = (): void =>
    fetchMore(
      (solver, task) => solver.fileNames(task),
      (found) => setListed({ of: shown, names: found }),
    );
  const download = (name: string): void =>
    fetchMore(
      (solver, task) => solver.file(task, name),
      (blob) => save(name, blob),
    );
  const pin = (next?: Answered) => (): void => {
    pinned.value = next;
  };
  return (
    <>
      <div class="buttons">
        {pinned.value !== shown && (
          <button type="button" onClick={pin(shown)}>
            {pinned.value ? "Pin this instead" : "Pin to compare"}
          </button>
        )}
        {pinned.value && (
          <button type="button" onClick={pin()}>
            Unpin
          </button>
        )}
        <button
          type="button"
          aria-expanded={!!names}
          aria-disabled={isBusy}
          onClick={() => isBusy || (names ? setListed(undefined) : list())}
        >
          Download
        </button>
        <button type="button" aria-expanded={isCommandOpen} onClick={() => setCommandOpen(!isCommandOpen)}>
          Command line
        </button>
      </div>
      {names && (
        <div class="drawer chips">
          {names.map((name) => (
            <button
              key={name}
              type="button"
              class="chip"
              aria-disabled={isBusy}
              onClick={() => isBusy || download(name)}
            >
              <span aria-hidden="true">↓ </span>
              {name}
            </button>
          ))}
        </div>
      )}
      {isCommandOpen && <Command text={commandLine(shown.task)} />}
    </>
  );
}

function Command({ text }: { text: string }): JSX.Element {
  const [copied, setCopied] = useState<string>();
  const copy = (): Promise<void> =>
    navigator.clipboard?.writeText(text).then(
      () => setCopied(text),
      () => setCopied(undefined),
    );
  return (
    <div class="drawer command">
      <code>{text}</code>
      <button type="button" class="link" onClick={copy}>
        {copied === text ? "Copied" : "Copy"}
      </button>
    </div>
  );
}
