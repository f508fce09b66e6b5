import { InputError } from "@penstock/numerics";
import { expect, test } from "vitest";
import { decodeText } from "../src/index.js";

const text = "Zeit;Größe €\n";

test.each([
  ["UTF-8", Buffer.from(text)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
  ["UTF-16 with a mark", Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16 without one", Buffer.from(text, "utf16le")],
  ["big-endian UTF-16", Buffer.from(text, "utf16le").swap16()],
  ["Windows-1252", Buffer.from(text.replace("€", "\x80"), "latin1")],
])("%s is decoded", (_, bytes) => {
  expect(decodeText(bytes)).toBe(text);
});

test.each([undefined, null, "text", { bytes: Buffer.from(text) }])("%j is refused, with what to give", (given) => {
  expect(() => decodeText(given)).toThrow(InputError);
  expect(() => decodeText(given)).toThrow(/bytes, in a Uint8Array/);
});
