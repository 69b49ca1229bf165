// Which import a user means by a bare name, such as `BigDecimal`, that is none of the project's.

import type { Sources } from '../names/sources';
import { languageOf } from '../syntax/languages';
import { CONTAINERS } from './containers';
import type { FeatureEdit } from './edits';

const JAVA_LIBRARY: Readonly<Record<string, string>> = {
  'java.io': 'File InputStream OutputStream Reader Serializable Writer',
  'java.math': 'BigDecimal BigInteger',
  'java.net': 'URI URL',
  'java.nio.file': 'Path',
  'java.time':
    'Clock Duration Instant LocalDate LocalDateTime LocalTime OffsetDateTime Period ZoneId ZonedDateTime',
  'java.util': 'Calendar Comparator Currency Date Iterator Locale Properties Random UUID',
  'java.util.concurrent': 'Callable CompletableFuture Executor Future',
  'java.util.function': 'BiConsumer BiFunction Consumer Function Predicate Supplier UnaryOperator',
  'java.util.regex': 'Pattern',
  'java.util.stream': 'Stream',
};

function usualImportOf(name: string): string | undefined {
  const [home] =
    Object.entries(JAVA_LIBRARY).find(([, names]) => names.split(' ').includes(name)) ?? [];
  if (home) return `${home}.${name}`;
  if (!CONTAINERS.java.has(name) || /^(Iterable|Immutable)/.test(name)) return undefined;
  return `java.util${/Concurrent|Blocking|CopyOnWrite/.test(name) ? '.concurrent' : ''}.${name}`;
}

/** The one that the project's files mostly import under that name, or else that of Java's library. */
function importFor(sources: Sources, name: string): string | undefined {
  const counts = new Map<string, number>();
  for (const path of sources.paths().filter((one) => languageOf(one) === 'java')) {
    const found = sources
      .outlineOf(path)
      ?.imports.find((one) => one.name === name && !one.isStatic);
    if (found) counts.set(found.module.text, (counts.get(found.module.text) ?? 0) + 1);
  }
  const [[home] = []] = [...counts].sort(([, a], [, b]) => b - a);
  return home === undefined ? usualImportOf(name) : `${home}.${name}`;
}

/** The edits, with each bare name among their needs qualified, or left out if nothing is known of it. */
export function withLibraryNames(sources: Sources, edits: readonly FeatureEdit[]): FeatureEdit[] {
  const keys = new Set(edits.flatMap((edit) => ('key' in edit ? edit.key : [])));
  const qualified = (need: string): string | [] =>
    keys.has(need) || /[.:]/.test(need) ? need : (importFor(sources, need) ?? []);
  return edits.map((edit) =>
    'needs' in edit ? { ...edit, needs: edit.needs.flatMap(qualified) } : edit,
  );
}
