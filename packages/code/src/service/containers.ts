// Which types only say how many there are of another.

import type { LanguageName } from '../syntax/outline';
import type { TypeUse } from './facts';

export interface Container extends Pick<TypeUse, 'count' | 'isOrdered' | 'allowsRepeats'> {
  /** Its items are its second argument, and the first is their key. */
  readonly isMap?: boolean;
}

export const SEQUENCE: Container = { count: 'many', isOrdered: true, allowsRepeats: true };
const BAG: Container = { count: 'many', allowsRepeats: true };
const SET: Container = { count: 'many' };
const ORDERED_SET: Container = { count: 'many', isOrdered: true };
const MAP: Container = { ...BAG, isMap: true };
const OPTION: Container = { count: 'optional' };

function table(...rows: (readonly [Container, string])[]): ReadonlyMap<string, Container> {
  return new Map(
    rows.flatMap(([container, names]) => names.split(' ').map((name) => [name, container])),
  );
}

/** By simple name. */
export const CONTAINERS: Readonly<Record<LanguageName, ReadonlyMap<string, Container>>> = {
  java: table(
    [SEQUENCE, 'List ArrayList LinkedList Vector Stack CopyOnWriteArrayList ImmutableList'],
    [SEQUENCE, 'Queue Deque ArrayDeque PriorityQueue BlockingQueue BlockingDeque'],
    [SEQUENCE, 'ArrayBlockingQueue LinkedBlockingQueue LinkedBlockingDeque SequencedCollection'],
    [SEQUENCE, 'ConcurrentLinkedQueue ConcurrentLinkedDeque'],
    [BAG, 'Collection Iterable'],
    [SET, 'Set HashSet EnumSet CopyOnWriteArraySet ImmutableSet'],
    [
      ORDERED_SET,
      'SortedSet NavigableSet TreeSet LinkedHashSet SequencedSet ConcurrentSkipListSet',
    ],
    [MAP, 'Map HashMap LinkedHashMap TreeMap SortedMap NavigableMap EnumMap IdentityHashMap'],
    [MAP, 'WeakHashMap Hashtable ConcurrentMap ConcurrentHashMap SequencedMap ImmutableMap'],
    [OPTION, 'Optional'],
  ),
  typescript: table(
    [SEQUENCE, 'Array ReadonlyArray'],
    [BAG, 'Iterable'],
    [SET, 'Set ReadonlySet WeakSet'],
    [MAP, 'Map ReadonlyMap WeakMap Record'],
  ),
};
