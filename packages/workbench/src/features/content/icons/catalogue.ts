import type { Icon } from '@armature/model';

/** An icon on offer. It is only converted when it is shown. */
export interface ListedIcon {
  readonly name: string;
  readonly tags: readonly string[];
  icon(): Icon;
}

/** A set's entries. `first` names those that diagrams most often need, to go before the rest. */
export function entriesOf<Value>(
  set: Readonly<Record<string, Value>>,
  first: readonly string[],
): [string, Value][] {
  const placeOf = (id: string): number => (first.includes(id) ? first.indexOf(id) : first.length);
  return Object.entries(set).sort(([a], [b]) => placeOf(a) - placeOf(b));
}

/** "hard-drive" becomes "Hard drive". */
export function titleOf(id: string): string {
  return id.charAt(0).toUpperCase() + id.slice(1).replaceAll('-', ' ');
}

/** Lower is better: the name itself, the start of a word in it, a tag, then any part of either. */
function rankOf({ name, tags }: ListedIcon, word: string): number {
  const lower = name.toLowerCase();
  const rank = [
    lower === word,
    lower.startsWith(word),
    tags.includes(word),
    lower.includes(` ${word}`),
    tags.some((tag) => ` ${tag}`.includes(` ${word}`)),
    lower.includes(word),
  ].indexOf(true);
  return rank < 0 ? Infinity : rank;
}

/** The icons that match every word, best first. */
export function searchIcons(icons: readonly ListedIcon[], query: string): ListedIcon[] {
  const words = query.toLowerCase().match(/[^\s-]+/g) ?? [];
  return icons
    .map((icon) => ({ icon, rank: words.reduce((sum, word) => sum + rankOf(icon, word), 0) }))
    .filter(({ rank }) => rank < Infinity)
    .sort((a, b) => a.rank - b.rank)
    .map(({ icon }) => icon);
}
