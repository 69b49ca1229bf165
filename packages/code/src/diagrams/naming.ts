// The names of diagrams that are named after a type: `shop: Order`, `Order and others`, `Order (2)`.

const NAMESAKE = /(?<=^|: )[^\s:]+(?=(?: and others)?(?: \(\d+\))?$)/;

/** The stem, with a number if that is taken. */
export function numbered(stem: string, taken: ReadonlySet<string>): string {
  let name = stem;
  for (let count = 2; taken.has(name); count++) name = `${stem} (${count})`;
  return name;
}

export function namedAfter([first = '', ...others]: readonly (string | undefined)[]): string {
  return others.length > 0 ? `${first} and others` : first;
}

/** A diagram's name once a type has been renamed. It is the same unless it was named after that. */
export function withNamesake(name: string, before: string | undefined, after: string): string {
  return name.replace(NAMESAKE, (namesake) => (namesake === before ? after : namesake));
}
