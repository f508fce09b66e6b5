// All the inputs of the present question.
import { scenarioToYaml } from "@penstock/workflows";
import type { JSX } from "preact";
import { Glance } from "../answer/answer.js";
import { DataFiles } from "../files/data-files.js";
import { FileButton } from "../files/file-button.js";
import { SCENARIO_FILE } from "../state/command-line.js";
import { save } from "../state/held-files.js";
import { chooseStart, inKilo, question, type Start, scenario, start, suitableStarts } from "../state/inputs.js";
import { takeScenario } from "../state/take-files.js";
import { featured, featuredNames, isNumber, root } from "./featured.js";
import { Field, fieldsOf } from "./field.js";
import { Fold } from "./fold.js";
import { optionPlaces } from "./other-schemas.js";
import type { Place } from "./place.js";
import { Slider } from "./slider.js";
import { Sweep } from "./sweep.js";

export function Panel(): JSX.Element {
  const { data, sweeps, name } = question.value;
  const from = start.value;
  const series = featured.value.filter(({ place }) => place.schema["x-series"]);
  const rest = featured.value.filter((feature) => !series.includes(feature));
  const options = optionPlaces(question.value);
  return (
    <aside class="panel" aria-label="Inputs">
      {from && <Starts from={from} />}
      {data && (
        <section>
          <h2>Your files</h2>
          <DataFiles needs={data} />
          {series.map(({ place, label }) => (
            <Field key={`${from?.name} ${place.name}`} {...{ place, label }} />
          ))}
        </section>
      )}
      {!sweeps && options.length > 0 && (
        <section key={name}>
          <h2>Options</h2>
          {fieldsOf(options)}
        </section>
      )}
      {from && (
        <section key={from.name}>
          <div class="heading">
            <h2>Settings</h2>
            {rest.some(({ place }) => place.parent?.schema.dependentSchemas) && <Units />}
          </div>
          {rest.map(({ place, ...feature }) =>
            isNumber(place) ? (
              <Slider key={place.name} place={place} {...feature} />
            ) : (
              <Field key={place.name} place={place} />
            ),
          )}
        </section>
      )}
      <section key={`${name} ${from?.name}`} class="folds">
        {from && <OtherKeys />}
        {sweeps && options.length > 0 && (
          <Fold title="Options" opens={options.some((place) => place.faults().length > 0)}>
            {fieldsOf(options)}
          </Fold>
        )}
        {sweeps && <Sweep />}
      </section>
      {from && (
        <section class="buttons">
          <button type="button" onClick={() => save(SCENARIO_FILE, new Blob([scenarioToYaml(scenario.value)]))}>
            Save scenario
          </button>
          <FileButton name="scenario" take={([file]) => takeScenario(file)}>
            Load scenario
          </FileButton>
          <button
            type="button"
            disabled={scenario.value === from.scenario}
            onClick={() => {
              scenario.value = from.scenario;
            }}
          >
            Reset
          </button>
        </section>
      )}
      <Glance />
    </aside>
  );
}

function Starts({ from }: { from: Start }): JSX.Element {
  return (
    <section>
      <h2>Start from</h2>
      <div class="chips">
        {suitableStarts.value.map((one) => (
          <button
            key={one.name}
            type="button"
            class="chip"
            aria-pressed={one === from}
            onClick={() => chooseStart(one)}
          >
            {one.title}
          </button>
        ))}
      </div>
      <p class="help">{from.summary}.</p>
    </section>
  );
}

function Units(): JSX.Element {
  return (
    <fieldset class="segments" aria-label="Units">
      {[true, false].map((isKilo) => (
        <button
          key={isKilo}
          type="button"
          aria-pressed={inKilo.value === isKilo}
          onClick={() => {
            inKilo.value = isKilo;
          }}
        >
          {isKilo ? "kW" : "MW"}
        </button>
      ))}
    </fieldset>
  );
}

/** Each group has a fold of its own, and the keys that stand alone share one. */
function OtherKeys(): JSX.Element {
  const isGroup = ({ schema }: Place): boolean => !!(schema.properties ?? schema.oneOf) || schema.type === "array";
  const places = root.value.children();
  const alone = places.filter((place) => !isGroup(place));
  const hasFault = alone.some((place) => place.holdsFault(featuredNames.value));
  return (
    <>
      <Fold title="More settings" opens={hasFault}>
        {fieldsOf(alone)}
      </Fold>
      {fieldsOf(places.filter(isGroup))}
    </>
  );
}
