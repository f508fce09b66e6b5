import { twinValue } from "@penstock/numerics";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { type Props, Typed } from "./controls.js";

/** A slider reaches about this many times the value that it starts from. */
const REACH = 4;

/** The first of 1, 2, 5, 10, 20… that is not below the value. */
function roundUp(value: number): number {
  const power = Math.floor(Math.log10(value));
  return [1, 2, 5, 10].map((digit) => Number(`${digit}e${power}`)).find((round) => round >= value) ?? value;
}

/** A number with a slider. The slider's ends stay put while it moves, and widen for a number typed beyond them. */
export function Slider({ place, label, range }: Props & { range?: [number, number] }): JSX.Element {
  const { minimum, exclusiveMinimum, maximum = Number.POSITIVE_INFINITY, type } = place.schema;
  const twin = place.schema["x-twin-of"] as string | undefined;
  const value = typeof place.value === "number" ? place.value : 0;
  const first = useRef(value).current;
  const [low, usual] = range?.map((end) => (twin ? twinValue(twin, end) : end)) ?? [0, roundUp(REACH * first || 1)];
  const high = useRef(usual);
  if (value > high.current) high.current = roundUp(value);
  const max = Math.min(maximum, high.current);
  const step = Math.max(roundUp((max - low) / 200), type === "integer" ? 1 : 0);
  const isAllowed = low >= (minimum ?? low) && low !== exclusiveMinimum;
  const { unit, ...words } = place.words;
  const slider = (
    <input
      type="range"
      name={place.name}
      aria-label={`${label ?? words.label}${unit ? `, ${unit}` : ""}: slider`}
      {...{ min: isAllowed ? low : low + step, max, step, value }}
      onInput={({ currentTarget }) => place.set(Number(currentTarget.value))}
    />
  );
  return <Typed {...{ place, label }} below={slider} />;
}
