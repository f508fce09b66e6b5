/** A stretch of the future that is forecast and planned as one: the `slots` slots that end `end` slots from now. */
export interface Stage {
  readonly end: number;
  readonly slots: number;
}

/** The coming day in stages, from single slots up to hours. A second day has stages of two hours. */
export function stagesFor(days: 1 | 2, perHour: number): Stage[] {
  const stages: Stage[] = [];
  for (let end = 0; end < 24 * days * perHour; ) {
    const hours = end < perHour ? 0.25 : end < 3 * perHour ? 0.5 : end < 24 * perHour ? 1 : 2;
    const slots = end < 3 ? 1 : Math.max(1, Math.floor(hours * perHour));
    end += slots;
    stages.push({ end, slots });
  }
  return stages;
}
