import { questions } from "@penstock/workflows";
import { type JSX, render } from "preact";
import { AnswerView } from "./answer/answer.js";
import { useDrop } from "./files/file-button.js";
import { Panel } from "./form/panel.js";
import { save } from "./state/held-files.js";
import { question } from "./state/inputs.js";
import { solveOnEveryChange } from "./state/outcome.js";
import { takeAny } from "./state/take-files.js";
import { sentence, titleOf } from "./words.js";

function Header(): JSX.Element {
  return (
    <header class="top">
      <p class="brand">
        <img alt="" src={document.querySelector<HTMLLinkElement>("link[rel=icon]")?.href} />
        <strong>Penstock</strong> workbench
      </p>
      <nav aria-label="Questions">
        {questions.map((one) => (
          <button
            key={one.name}
            type="button"
            title={sentence(one.summary)}
            aria-current={one === question.value}
            onClick={() => {
              question.value = one;
            }}
          >
            {titleOf(one.name)}
          </button>
        ))}
      </nav>
      <p class="promise">Your files never leave this browser</p>
    </header>
  );
}

function saveLicences(): void {
  const notices = document.querySelector<HTMLTemplateElement>("#notices")?.content.textContent ?? "";
  save("THIRD-PARTY-NOTICES.txt", new Blob([notices]));
}

function App(): JSX.Element {
  return (
    <div class="app" {...useDrop(takeAny)}>
      <Header />
      <Panel />
      <AnswerView />
      <footer>
        This page is one file. It works offline, and can send nothing anywhere.{" "}
        <button type="button" class="link" onClick={saveLicences}>
          Licences of its libraries
        </button>
      </footer>
    </div>
  );
}

export function start(): void {
  solveOnEveryChange();
  render(<App />, document.getElementById("app") as HTMLElement);
}
