import type { RecordId } from '../records';
import { sameValue } from '../store/values';
import { valueAt, valuesAt, withValues, type Clash, type Path } from './clashes';
import { mapThree, type Side, type Three } from './versions';

export interface Sides<Item> extends Readonly<Record<Side, Item>> {
  /** Nothing if both sides have added it. */
  readonly base: Item | undefined;
}

/** Of two values that are as good as each other, the same one whichever side is ours. */
export function eitherOf<Value>({ ours, theirs }: Readonly<Record<Side, Value>>): Value {
  return JSON.stringify(ours ?? null) < JSON.stringify(theirs ?? null) ? theirs : ours;
}

/** One record on its way to being merged. It starts as ours, and each path is decided once. */
export class FieldMerge<Item extends { readonly id: RecordId }> {
  readonly clashes: Clash[] = [];
  result: Item;
  private readonly decided = new Set<string>();

  constructor(readonly sides: Sides<Item>) {
    this.result = sides.ours;
  }

  at(path: Path): Three<unknown> {
    return mapThree<Item | undefined, unknown>(this.sides, (record) => valueAt(record, path));
  }

  isChanged(side: Side, ...paths: Path[]): boolean {
    return paths
      .map((path) => this.at(path))
      .some((values) => !sameValue(values.base, values[side]));
  }

  /** Whether each side has changed some of these, and they are still open and do not agree. */
  isContested(...paths: Path[]): boolean {
    const open = paths.filter((path) => !this.isDecided(path));
    const differs = open
      .map((path) => this.at(path))
      .some(({ ours, theirs }) => !sameValue(ours, theirs));
    return differs && this.isChanged('ours', ...open) && this.isChanged('theirs', ...open);
  }

  isDecided(path: Path): boolean {
    return this.decided.has(JSON.stringify(path));
  }

  put(path: Path, value: unknown): void {
    this.decided.add(JSON.stringify(path));
    if (sameValue(valueAt(this.result, path), value)) return;
    this.result = withValues(this.result, [{ field: path[0], key: path[1], value }]);
  }

  take(side: Side, ...paths: Path[]): void {
    for (const path of paths) this.put(path, this.at(path)[side]);
  }

  /** Keeps ours for now. */
  clash(aspect: string, ...paths: Path[]): void {
    const { ours, theirs } = this.sides;
    const held = paths.filter(
      (path) => (valueAt(ours, path) ?? valueAt(theirs, path)) !== undefined,
    );
    this.take('ours', ...paths);
    this.clashes.push({
      id: ours.id,
      aspect,
      ours: valuesAt(ours, held),
      theirs: valuesAt(theirs, held),
    });
  }

  /** Decides these as one: they come from the side that changed any of them, or they clash. */
  together(aspect: string, ...paths: Path[]): void {
    const open = paths.filter((path) => !this.isDecided(path));
    if (this.isContested(...open)) this.clash(aspect, ...open);
    else this.take(this.isChanged('ours', ...open) ? 'ours' : 'theirs', ...open);
  }
}
