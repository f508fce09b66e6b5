import type { JSX } from "preact";
import { question } from "../state/inputs.js";
import { activity, answer, problem, sections } from "../state/outcome.js";
import { task } from "../state/task.js";
import { inPlainWords, sentence, titleOf } from "../words.js";
import { Actions } from "./actions.js";
import { Comparison, pinned } from "./comparison.js";
import { Amount, Figures } from "./figures.js";
import { Report } from "./report.js";
import { Status } from "./status.js";

export function AnswerView(): JSX.Element {
  // The answer to another question is no answer to this one.
  const shown = answer.value?.task.question === question.value.name ? answer.value : undefined;
  const drawn = sections.value?.of.task.question === question.value.name ? sections.value : undefined;
  const isBusy = activity.value === "working" || activity.value === "long";
  const isOld = shown?.task !== task.value && (activity.value !== "working" || problem.value !== undefined);
  const summary = sentence(inPlainWords(question.value.summary.split(";")[0]));
  return (
    <main id="answer" aria-busy={isBusy} data-old={isOld || undefined}>
      <Status />
      <p class="asks">{shown ? summary : titleOf(question.value.name)}</p>
      <h1>{shown?.title ?? summary}</h1>
      {shown && (
        <>
          <p class="lead" aria-live="polite">
            {shown.lead}
          </p>
          {pinned.value ? <Comparison before={pinned.value} after={shown} /> : <Figures figures={shown.figures} />}
          {shown.warnings.length > 0 && (
            <ul class="warnings">
              {shown.warnings.map((warning) => (
                <li key={warning}>{inPlainWords(warning)}</li>
              ))}
            </ul>
          )}
          <Actions shown={shown} />
          {drawn && (isBusy || drawn.of === shown) && <Report sections={drawn.list} />}
        </>
      )}
    </main>
  );
}

/** On a phone the answer lies below the inputs, so its first figure follows the user there. */
export function Glance(): JSX.Element {
  const figure = answer.value?.task.question === question.value.name ? answer.value.figures[0] : undefined;
  const state = activity.value === "long" ? "Working…" : problem.value ? "No answer yet: see why" : undefined;
  return (
    <a class="glance" href="#answer">
      <span>{state ?? figure?.label ?? "Answer"}</span>
      <strong>{!state && figure && <Amount figure={figure} />}</strong>
      <span aria-hidden="true">↓</span>
    </a>
  );
}
