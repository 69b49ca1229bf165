const MOST_LISTED = 12;

/** Each is followed by a list of what it concerns. */
const TOPICS = {
  stencil:
    'These draw.io shapes are drawn as plain ones, with their labels and original styles kept',
  linkedImage:
    'These images are not in the file and were not fetched, so they show as placeholders',
  arrowhead: 'These arrowheads are drawn as plain arrows',
  shapeOnEdge: 'These shapes lie on a connection, and only their labels are shown',
  labelImage: 'Pictures inside labels are left out, in these cells',
  math: 'Formulas are shown as their source text, on these pages',
  background: 'The page background is not shown, on these pages',
  duplicateId: 'These ids are used more than once, and every cell that has one was kept',
  missingParent: 'These cells name a parent that is missing, and were put on the page',
  cycle: 'These cells were inside themselves, and were put on the page',
  tooDeep: 'These cells were nested too deep, and were moved outward',
  missingEnd: 'These connections name an end that is missing, which was left free',
  lostEnd: 'These connections have an end that is nowhere, and are hidden as they are in draw.io',
  badNumber:
    'These cells had a position or size that is out of range or no number, which was repaired',
} as const;

export type Topic = keyof typeof TOPICS;

/** Gathers what was repaired or approximated into one warning for each topic. */
export class Warnings {
  private readonly subjects = new Map<string, Set<string>>();

  add(topic: Topic, subject: string): void {
    this.subjects.set(topic, (this.subjects.get(topic) ?? new Set<string>()).add(subject));
  }

  list(): string[] {
    return Object.entries(TOPICS).flatMap(([topic, lead]) => {
      const all = [...(this.subjects.get(topic) ?? [])];
      if (all.length === 0) return [];
      // Missing stencils are the one list that people look things up in.
      const listed = topic === 'stencil' ? all.sort() : all.slice(0, MOST_LISTED);
      const rest = all.length > listed.length ? ` and ${all.length - listed.length} more` : '';
      return `${lead}: ${listed.join(', ')}${rest}.`;
    });
  }
}
