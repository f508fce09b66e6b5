import { InputError } from "@penstock/numerics";

/** Bytes 0x80 to 0x9f of Windows-1252. Some Node 20 releases decode them as Latin-1 control codes. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/**
 * A file's text, without its byte-order mark. Reads UTF-8 and UTF-16 of either byte order, with a mark or without.
 * Anything else is taken as Windows-1252, unless it shows itself to be Shift-JIS.
 *
 * @throws InputError if it is given no bytes.
 */
export function decodeText(bytes: Uint8Array): string {
  if (!ArrayBuffer.isView(bytes)) throw new InputError("Give decodeText a file's bytes, in a Uint8Array.");
  const wide = utf16Order(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    if (marked) return new TextDecoder().decode(bytes);
    return (
      decodeJapanese(bytes) ??
      new TextDecoder("windows-1252").decode(bytes).replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252[c.charCodeAt(0) - 0x80])
    );
  }
}

/** The same text in UTF-8, which can be decoded a few lines at a time. Bytes that are UTF-8 already are not copied. */
export function toUtf8(bytes: Uint8Array): Uint8Array {
  return utf16Order(bytes) || !isUtf8(bytes) ? new TextEncoder().encode(decodeText(bytes)) : bytes;
}

/** UTF-8 as text, in pieces that are short enough to be collected as young garbage. */
export function* decodePieces(bytes: Uint8Array, fatal = false): Generator<string> {
  const decoder = new TextDecoder("utf-8", { fatal });
  for (let from = 0, to = 0; from < bytes.length; from = to) {
    to = from + 2 ** 15;
    while ((bytes[to] & 0xc0) === 0x80) to++;
    yield decoder.decode(bytes.subarray(from, to));
  }
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    for (const _ of decodePieces(bytes, true));
    return true;
  } catch {
    return false;
  }
}

/** Kana and the common kanji begin with bytes that are rare punctuation in Windows-1252, and seldom stand alone. */
function decodeJapanese(bytes: Uint8Array): string | undefined {
  const isLead = (byte: number): boolean => byte >= 0x81 && byte <= 0x9f;
  const head = bytes.subarray(0, 2 ** 14);
  if (!head.some((byte, i) => isLead(byte) && head[i + 1] >= 0x40 && isLead(head[i + 2]))) return undefined;
  try {
    return new TextDecoder("shift_jis", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Without a mark, UTF-16 shows itself by the zero half of each Latin letter and digit. */
function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const head = bytes.subarray(0, 1024);
  const zeros = [0, 0];
  for (let i = 0; i < head.length; i++) if (head[i] === 0) zeros[i % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) <= head.length / 4) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}
