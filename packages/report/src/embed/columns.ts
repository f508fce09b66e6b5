// A column of numbers as compressed text. The two directions must mirror each other.
import { deflate, inflate } from "./deflate.js";

/** A packed column. */
export interface Packed {
  /** Single precision, or exact. */
  bits: 32 | 64;
  /** Whether each number's bytes are stored as their change from the one before, which shrinks evenly spaced times. */
  changes: boolean;
  base64: string;
}

export async function packColumn(numbers: Float32Array | Float64Array, changes: boolean): Promise<Packed> {
  const words = new Uint32Array(numbers.slice().buffer);
  if (changes) for (let i = words.length - 1; i >= 2; i--) words[i] -= words[i - 2];
  const bytes = await deflate(new Uint8Array(words.buffer));
  let binary = "";
  for (let i = 0; i < bytes.length; i += 8192) {
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(i, i + 8192));
  }
  return { bits: numbers instanceof Float32Array ? 32 : 64, changes, base64: btoa(binary) };
}

export async function unpackColumn({ bits, changes, base64 }: Packed): Promise<Float64Array> {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  const { buffer } = new Uint8Array(await inflate(bytes));
  const words = new Uint32Array(buffer);
  if (changes) for (let i = 2; i < words.length; i++) words[i] += words[i - 2];
  return bits === 32 ? new Float64Array(new Float32Array(buffer)) : new Float64Array(buffer);
}
