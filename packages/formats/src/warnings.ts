const MOST_LISTED = 12;

/** Gathers what was repaired or approximated into one warning for each topic. */
export class TopicWarnings<Topic extends string> {
  private readonly subjects = new Map<string, Set<string>>();

  /** Each topic's lead is followed by a list of what it concerns, which is cut short by default. */
  constructor(
    private readonly leads: Readonly<Record<Topic, string>>,
    private readonly listedInFull: readonly string[] = [],
  ) {}

  add(topic: Topic, subject: string): void {
    this.subjects.set(topic, (this.subjects.get(topic) ?? new Set<string>()).add(subject));
  }

  /** Of all topics, or only of those given. */
  list(topics?: readonly Topic[]): string[] {
    return Object.entries<string>(this.leads).flatMap(([topic, lead]) => {
      if (topics && !topics.some((one) => one === topic)) return [];
      const all = [...(this.subjects.get(topic) ?? [])];
      if (all.length === 0) return [];
      const listed = this.listedInFull.includes(topic) ? all.sort() : all.slice(0, MOST_LISTED);
      const rest = all.length > listed.length ? ` and ${all.length - listed.length} more` : '';
      return `${lead}: ${listed.join(', ')}${rest}.`;
    });
  }
}
