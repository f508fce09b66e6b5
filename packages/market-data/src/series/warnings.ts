import type { Assumption, OpenChoice } from "../open-choice.js";

/** Collects warnings. One that many files share is given once. */
export class Warnings {
  private readonly entries = new Map<string, { labels: Set<string>; open?: OpenChoice }>();

  /**
   * @param label The file or sheet that the warning is about, if any.
   * @param open What would settle it, if an option would.
   */
  add(text: string, label?: string, open?: OpenChoice): void {
    const entry = this.entries.get(text) ?? { labels: new Set(), open };
    if (label !== undefined) entry.labels.add(label);
    this.entries.set(text, entry);
  }

  copy(): Warnings {
    const copy = new Warnings();
    for (const [text, { labels, open }] of this.entries) copy.entries.set(text, { labels: new Set(labels), open });
    return copy;
  }

  list(): { warnings: string[]; assumptions: Assumption[] } {
    const all = [...this.entries].map(([text, { labels, open }]) => {
      const [first] = labels;
      const more = labels.size > 1 ? ` and ${labels.size - 1} more` : "";
      return { warning: labels.size === 0 ? text : `${first}${more}: ${text}`, open };
    });
    return {
      warnings: all.map(({ warning }) => warning),
      assumptions: all.flatMap(({ warning, open }) => (open ? { ...open, warning } : [])),
    };
  }
}
