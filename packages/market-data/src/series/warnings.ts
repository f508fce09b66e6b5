/** Collects warnings. One that many files share is given once. */
export class Warnings {
  private readonly labels = new Map<string, Set<string>>();

  /** @param label The file or sheet that the warning is about, if any. */
  add(text: string, label?: string): void {
    const labels = this.labels.get(text) ?? new Set();
    if (label !== undefined) labels.add(label);
    this.labels.set(text, labels);
  }

  list(): string[] {
    return [...this.labels].map(([text, labels]) => {
      const [first] = labels;
      return labels.size === 0 ? text : `${first}${labels.size > 1 ? ` and ${labels.size - 1} more` : ""}: ${text}`;
    });
  }
}
