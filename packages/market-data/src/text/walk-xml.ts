import { InputError } from "@penstock/numerics";
import { Parser } from "saxen";
import { MAX_DEPTH } from "../limits.js";
import { decodePieces } from "./decode-text.js";

/** An element's attributes, by their names without prefixes. */
export type Attributes = Record<string, string | undefined>;

/** Takes each element as it opens and closes. Names have no prefixes. */
export interface XmlVisitor {
  /** The attributes are parsed only if asked for, which must be done at once. */
  open(name: string, attributes: () => Attributes): void;
  /** `text` is what stands in the element after its last child. */
  close?(name: string, text: string): void;
}

/**
 * Walks XML in UTF-8 without building a tree. Only character references and XML's own five entities are replaced: no
 * declared entity is expanded, and nothing is fetched.
 */
export function walkXml(label: string, bytes: Uint8Array, visitor: XmlVisitor): void {
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  let [depth, text] = [0, ""];
  const parser = new Parser()
    .on("openTag", (name, attributes, decode) => {
      if (++depth > MAX_DEPTH) throw tooDeep(label);
      text = "";
      visitor.open(local(name), () => {
        const [written, plain]: [Record<string, string>, Attributes] = [attributes(), {}];
        for (const key in written) if (!key.startsWith("xmlns")) plain[local(key)] = decode(written[key]);
        return plain;
      });
    })
    .on("text", (piece, decode) => {
      text += decode(piece);
    })
    .on("cdata", (piece) => {
      text += piece;
    })
    .on("closeTag", (name) => {
      depth--;
      visitor.close?.(local(name), text);
      text = "";
    })
    .on("error", ({ message }) => {
      throw new InputError(`${label} has damaged XML (${message.slice(0, 80)}). Download or save it again.`);
    });
  // The parser reads an unfinished tag or text anew with each piece, so pieces wait until they hold the start of a tag.
  let waiting = "";
  for (const piece of decodePieces(bytes)) {
    waiting += piece;
    if (!piece.includes("<")) continue;
    parser.write(waiting);
    waiting = "";
  }
  parser.write(waiting).end();
}

/** The refusal of JSON or XML that is nested too deep. */
export function tooDeep(label: string): InputError {
  return new InputError(`${label} is nested deeper than the limit of ${MAX_DEPTH} levels. Save its series as CSV.`);
}
