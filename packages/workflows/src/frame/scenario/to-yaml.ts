import { Document, isScalar, visit } from "yaml";
import { FORMAT_VERSION } from "../output/json.js";

/** A scenario as the text of a file that `--scenario` takes. */
export function scenarioToYaml(scenario: object): string {
  return toYaml({ formatVersion: FORMAT_VERSION, ...scenario });
}

/** YAML in which a list of plain values runs on in brackets. */
export function toYaml(value: unknown): string {
  const document = new Document(value, { aliasDuplicateObjects: false });
  visit(document, {
    Seq(_, list) {
      list.flow = list.items.every(isScalar);
    },
  });
  return document.toString({ flowCollectionPadding: false });
}
