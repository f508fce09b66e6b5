const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Printable ASCII with nothing to escape, such as the long text of a path. */
const PLAIN = /^[ !#-%'-;=?-~]*$/;

/** Replaces the characters that XML forbids even when escaped, such as control codes. */
export function printable(text: string): string {
  return text.replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}

/** Text that stays text in HTML and SVG, as content or in a double-quoted attribute. */
export function escapeText(text: string): string {
  if (PLAIN.test(text)) return text;
  return printable(text).replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

/** An element around markup that is already safe. Attributes are escaped, and left out when undefined. */
export function element(
  name: string,
  attributes: Record<string, string | number | undefined>,
  ...children: string[]
): string {
  let pairs = "";
  for (const key in attributes) {
    const value = attributes[key];
    if (value !== undefined) pairs += ` ${key}="${typeof value === "number" ? value : escapeText(value)}"`;
  }
  return `<${name}${pairs}>${children.join("")}</${name}>`;
}

/** An element around plain text, or nothing if there is no text. */
export function textElement(name: string, text: string | null | undefined, className?: string): string {
  return text ? element(name, { class: className }, escapeText(text)) : "";
}

/** "Price (EUR/MWh)". */
export function withUnit(label: string, unit?: string | null): string {
  return unit ? `${label} (${unit})`.trim() : label;
}
