// What stands between the inputs and a fresh answer: work in progress, a refusal, or a run that was stopped.
import type { JSX } from "preact";
import { Choice } from "../files/choice.js";
import { fileTrouble } from "../state/held-files.js";
import { activity, answer, previews, problem, progress, solve, stop } from "../state/outcome.js";
import { task } from "../state/task.js";
import { inPlainWords } from "../words.js";

export function Status(): JSX.Element {
  const isOld = answer.value?.task.question === task.value.question && answer.value.task !== task.value;
  const kept = isOld && <p class="help">The answer below is the last good one.</p>;
  const refusal = problem.value;
  const isAtFile = [...previews.value.values()].some((one) => one.problem && one.problem.message === refusal?.message);
  return (
    <div class="status">
      {activity.value === "long" && (
        <div class="banner working">
          <Progress />
          <button type="button" onClick={stop}>
            Stop
          </button>
        </div>
      )}
      {activity.value === "stopped" && (
        <div class="banner" role="status">
          <div>
            <p>The run was stopped.</p>
            {kept}
          </div>
          <button type="button" onClick={solve}>
            Run again
          </button>
        </div>
      )}
      {refusal && (
        <div class="banner refused" role="alert">
          <div>
            <p>{isAtFile ? "A file cannot be read yet. Its card says why." : inPlainWords(refusal.message)}</p>
            {refusal.open && !isAtFile && <Choice key={refusal.message} open={refusal.open} />}
            {kept}
          </div>
          {isAtFile && (
            <button type="button" onClick={showFault}>
              Show
            </button>
          )}
        </div>
      )}
      {fileTrouble.value && (
        <div class="banner refused" role="alert">
          <p>{inPlainWords(fileTrouble.value)}</p>
          <button
            type="button"
            onClick={() => {
              fileTrouble.value = undefined;
            }}
          >
            Dismiss
          </button>
        </div>
      )}
    </div>
  );
}

function showFault(): void {
  const refusal = document.querySelector(".doubt.refused");
  for (let fold = refusal?.closest("details"); fold; fold = fold.parentElement?.closest("details")) fold.open = true;
  refusal?.scrollIntoView({ block: "center" });
  refusal?.querySelector<HTMLElement>("button, select, input")?.focus();
}

function Progress(): JSX.Element {
  const done = progress.value;
  return (
    <>
      <span>Working{done === undefined ? "…" : `: ${Math.floor(100 * done)}%`}</span>
      {done === undefined ? (
        <progress key="unknown" aria-label="Progress" />
      ) : (
        <progress aria-label="Progress" value={done} />
      )}
    </>
  );
}
