import type { DataNeeds } from "@penstock/workflows";
import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { fieldsOf } from "../form/field.js";
import { Fold } from "../form/fold.js";
import { readingPlaces } from "../form/other-schemas.js";
import { data, reading } from "../state/inputs.js";
import { DATA } from "../state/outcome.js";
import { takeAny, takeData } from "../state/take-files.js";
import { sentence } from "../words.js";
import { FileButton, FileNames, useDrop } from "./file-button.js";
import { asksForOptions, Understood } from "./understood.js";

/** The files that the command takes as DATA. Its input is the page's first. */
export function DataFiles({ needs }: { needs: DataNeeds }): JSX.Element {
  const names = data.value;
  const isMarket = needs.form === "market";
  const what = isMarket ? `${needs.required.join(" and ") || "market"} files` : "a table";
  const settingCount = Object.keys(reading.value).length;
  const remove = (): void =>
    batch(() => {
      data.value = [];
      reading.value = {};
    });
  return (
    <div class="slot" {...useDrop(takeAny)}>
      <div class={names.length > 0 ? "heading" : undefined}>
        {names.length > 0 && <h3>{sentence(what)}</h3>}
        <FileButton name="data" take={takeData} multiple={isMarket} look={names.length > 0 ? "link" : "drop"}>
          {names.length > 0 ? (
            "Replace"
          ) : (
            <>
              <strong>
                Drop {what} here, or <u>choose</u>
              </strong>
              <span>{isMarket ? "CSV, Excel, ZIP, JSON or XML, as downloaded" : sentence(needs.description)}</span>
            </>
          )}
        </FileButton>
        {names.length > 0 && isMarket && (
          <FileButton name="moreData" take={(files) => takeData(files, true)} multiple look="link">
            Add more
          </FileButton>
        )}
      </div>
      {names.length > 0 && <FileNames names={names} onRemove={remove} />}
      {names.length > 0 && isMarket && <Understood input={DATA} />}
      {isMarket && (
        <Fold
          title={names.length > 0 ? "Period and reading" : "Period"}
          opens={asksForOptions(DATA)}
          badge={settingCount > 0 && `${settingCount} set`}
        >
          {fieldsOf(readingPlaces(needs).filter((place) => names.length > 0 || /^(from|to|zone)$/.test(place.key)))}
        </Fold>
      )}
    </div>
  );
}
