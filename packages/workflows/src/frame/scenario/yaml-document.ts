// YAML's syntax, within limits. The parser's time grows faster than the text where there are many keys, brackets,
// aliases or faults, so each limit is checked as the text is read, and the first fault ends the reading.
import { InputError } from "@penstock/numerics";
import { Composer, CST, type Document, Lexer, type LineCounter, Parser } from "yaml";

export const DEEPEST = 32;
const MOST_CHARACTERS = 4 * 2 ** 20;
const MOST_KEYS_IN_GROUP = 1000;
/** The longest list that a schema allows has 100,000 pairs. */
const MOST_BRACKETS = 110_000;
const MOST_ANCHORS_AND_ALIASES = 10_000;
const CORRECT_IT = "Correct the YAML or JSON there";

type Refuse = (offset: number, message: string) => never;

/** @param origin Names the text in messages. */
export function yamlDocument(text: string, origin: string, lines: LineCounter): Document {
  if (text.length > MOST_CHARACTERS) {
    throw new InputError(
      `${origin} is larger than ${MOST_CHARACTERS / 2 ** 20} MB, too large for a scenario. Market files go in DATA.`,
    );
  }
  let first: InputError | undefined;
  const refuse: Refuse = (offset, message) => {
    const { line, col } = lines.linePos(offset);
    first ??= new InputError(`${origin}, line ${line}, column ${col}: ${message}.`);
    throw first;
  };
  // Left to itself, the composer gathers every fault.
  const composer = Object.assign(new Composer({ merge: true, resolveKnownTags: false, logLevel: "error" }) as object, {
    onError: (at: number | number[] | { offset: number }, _code: string, message: string) =>
      refuse(typeof at === "number" ? at : Array.isArray(at) ? at[0] : at.offset, `${message}. ${CORRECT_IT}`),
  }) as unknown as Composer;
  // Text pasted from a web page or a word processor brings no-break spaces.
  const [document, second] = composer.compose(
    tokensOf(text.replaceAll("\u00A0", " "), lines, refuse),
    true,
    text.length,
  );
  if (second) refuse(second.range[0], "a second document starts here. Keep one scenario in each file");
  const [fault] = [...document.errors, ...document.warnings];
  return fault ? refuse(fault.pos[0], `${fault.message}. ${CORRECT_IT}`) : document;
}

function* tokensOf(text: string, lines: LineCounter, refuse: Refuse): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  let [references, brackets] = [0, 0];
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      if (token.type === "error") refuse(token.offset, `${token.message}. ${CORRECT_IT}`);
      yield token;
    }
    const { stack, offset } = parser;
    // Besides the groups and lists that are open, the stack holds the document and a value.
    if (stack.length > DEEPEST + 3) refuse(offset, `this nests more than ${DEEPEST} levels deep. Check its brackets`);
    if (stack.some(hasTooManyKeys)) {
      refuse(
        offset,
        `a group has more than ${MOST_KEYS_IN_GROUP} keys, which no scenario needs. Market files go in DATA`,
      );
    }
    if ((lexeme === "[" || lexeme === "{") && ++brackets > MOST_BRACKETS) {
      refuse(offset, `there are more than ${MOST_BRACKETS} pairs of brackets. Market files go in DATA`);
    }
    if (/^[&*]/.test(lexeme) && ++references > MOST_ANCHORS_AND_ALIASES) {
      refuse(offset, `there are more than ${MOST_ANCHORS_AND_ALIASES} anchors and aliases. Write the values out`);
    }
  }
  yield* parser.end();
}

function hasTooManyKeys(token: CST.Token): boolean {
  if (!CST.isCollection(token) || token.items.length <= MOST_KEYS_IN_GROUP + 1) return false;
  return token.type === "block-map" || (token.type === "flow-collection" && token.start.source === "{");
}
