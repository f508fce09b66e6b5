const LONGEST_QUOTE = 80;

/** A user's text as a message shows it: quoted, shortened, and with control characters escaped. */
export function quote(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return JSON.stringify(short).replace(/\p{Cc}/gu, "\ufffd");
}

/** The first of a user's names, quoted, and how many more there are. */
export function quoteList(names: readonly string[], most = 24): string {
  const shown = names.slice(0, most).map(quote).join(", ");
  return names.length > most ? `${shown} and ${names.length - most} more` : shown;
}

/** "1 row", "1,200 rows". */
export function counted(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${count === 1 ? "" : "s"}`;
}
