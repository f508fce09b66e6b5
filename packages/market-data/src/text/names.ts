/** A name as lower-case words without accents, so that "SpotPriceEUR" and "spot_price (eur)" are alike. */
export function words(name: string): string {
  return name
    .slice(0, 300)
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/(\p{Ll})(?=\p{Lu})(?<!(?<!\p{Ll})k(?=W))/gu, "$1 ")
    .replace(/(\p{Lu}{2})(?=\p{Lu}\p{Ll}{2})(?!Wh)/gu, "$1 ")
    .toLowerCase()
    .replaceAll("ø", "o")
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
}

/** A text without what no reader can see or would mind: letter case, outer spaces and the form of its accents. */
export function fold(text: string): string {
  return text.normalize("NFKC").trim().toLowerCase();
}

/** A test for the texts that are `typed`, in which a * stands for any text. */
export function matcher(typed: string): (text: string) => boolean {
  const [first, ...rest] = fold(typed).split("*");
  const last = rest.pop();
  return (written) => {
    const text = fold(written);
    if (last === undefined) return text === first;
    let at = first.length;
    for (const part of rest) at = text.includes(part, at) ? text.indexOf(part, at) + part.length : Infinity;
    return text.startsWith(first) && text.endsWith(last) && at <= text.length - last.length;
  };
}

/** How well what a user typed fits a name. */
export const FIT = { none: 0, letters: 1, words: 2, loosely: 3, exactly: 4 } as const;

/** `loosely` ignores spacing, accents and a unit in brackets; `words` and `letters` are parts of the name. */
export function fit(typed: string, name: string): number {
  const [lowerTyped, lowerName] = [typed, name].map(fold);
  if (lowerTyped === lowerName) return FIT.exactly;
  const wanted = words(typed);
  const squeezed = wanted.replaceAll(" ", "");
  const isSame = (text: string): boolean => words(text).replaceAll(" ", "") === squeezed;
  if (wanted && (isSame(name) || isSame(name.replace(/[[(].*/s, "")))) return FIT.loosely;
  if (wanted && ` ${words(name)} `.includes(` ${wanted} `)) return FIT.words;
  return lowerName.includes(lowerTyped) ? FIT.letters : FIT.none;
}

/** The items that score highest, if any scores above zero. */
export function best<T>(items: readonly T[], score: (item: T) => number): T[] {
  const scores = items.map(score);
  const top = scores.reduce((most, value) => Math.max(most, value), 0);
  return top > 0 ? items.filter((_, i) => scores[i] === top) : [];
}
