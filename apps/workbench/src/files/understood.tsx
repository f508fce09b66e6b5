import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Report } from "../answer/report.js";
import { Fold } from "../form/fold.js";
import { previews } from "../state/outcome.js";
import { inPlainWords, sentence } from "../words.js";
import { Choice } from "./choice.js";

/** How the files of one input were read, or why they were not, with a control for each open choice. */
export function Understood({ input }: { input: string }): JSX.Element {
  const { value, problem } = previews.value.get(input) ?? {};
  const sections = useMemo(() => value && [{ heading: "", blocks: [value.chart] }], [value]);
  const said = (text: string): string =>
    inPlainWords(text.startsWith(`${input}: `) ? text.slice(input.length + 2) : text);
  if (problem) {
    return (
      <div class="doubt refused">
        <p>{said(problem.message)}</p>
        {problem.open && <Choice key={problem.message} open={problem.open} />}
      </div>
    );
  }
  if (!value || !sections) return <p class="help">Reading…</p>;
  return (
    <>
      <div class="sketch">
        <Report sections={sections} />
      </div>
      <Fold
        title={`Read as ${value.length}`}
        badge={value.assumptions.length > 0 && "please check"}
        among="understood"
        opens
      >
        <div class="understood">
          <dl>
            {value.facts.flatMap(([name, text]) => [
              <dt key={name}>{name}</dt>,
              <dd key={`${name}:`}>{name === "Layout" ? sentence(text) : text.replace(/ (?=to \d{4}-)/, "\n")}</dd>,
            ])}
          </dl>
          {value.assumptions.map((open) => (
            <div key={open.warning} class="doubt">
              <p>{said(open.warning)}</p>
              <Choice open={open} />
            </div>
          ))}
        </div>
      </Fold>
    </>
  );
}

/** Whether an input's refusal names reading options, and brings no control of its own. */
export function asksForOptions(input: string): boolean {
  const { message = "", open } = previews.value.get(input)?.problem ?? {};
  return !open && /“(?!Repeat)/.test(inPlainWords(message));
}
