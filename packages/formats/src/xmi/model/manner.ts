// Notes how a file of Eclipse's is written, so that it can go back with only the edited lines changed.

import { withoutUndefined } from '@armature/model';
import type { XmlElement } from '../../xml';
import { placeOf, type Arrangement } from '../arrangement';
import { idOf, isEclipse, type XmiFile } from '../files/xmi-file';
import type { Draft } from './draft';
import type { Unit } from './unit';

/** No metaclass has nearly so many features. It bounds the work on a file that makes some up. */
const MOST_NAMES = 200;

type Forerunners = ReadonlyMap<string, ReadonlySet<string>>;

function agrees(order: readonly string[], forerunners: Forerunners): boolean {
  return order.every((name, rank) =>
    [...(forerunners.get(name) ?? [])].every((earlier) => order.indexOf(earlier) <= rank),
  );
}

/** For each type, one order of names that agrees with all that were seen, if there is such a one. */
class Orders {
  /** By type and then by name: the names that have come directly before it. */
  private readonly forerunners = new Map<string, Map<string, Set<string>>>();

  see(type: string, names: readonly string[]): void {
    const known = this.forerunners.get(type) ?? new Map<string, Set<string>>();
    this.forerunners.set(type, known);
    for (const [index, name] of names.entries()) {
      if (!known.has(name) && known.size < MOST_NAMES) known.set(name, new Set());
      known.get(name)?.add(names[index - 1] ?? name);
    }
  }

  list(): Record<string, string[]> {
    const orders = [...this.forerunners].map(([type, known]) => {
      const visited = new Set<string>();
      const visit = (name: string): string[] => {
        if (visited.has(name) || !known.has(name)) return [];
        visited.add(name);
        return [...[...(known.get(name) ?? [])].flatMap(visit), name];
      };
      const order = [...known.keys()].flatMap(visit);
      return [type, agrees(order, known) ? order : []] as const;
    });
    return Object.fromEntries(orders.filter(([, names]) => names.length > 1));
  }
}

function typeOf(draft: Draft | undefined): string {
  return draft?.metaclass ? `uml:${draft.metaclass.name}` : '';
}

function arrangementOf({ drafts, applications, file }: Unit): Arrangement {
  const [attributes, children] = [new Orders(), new Orders()];
  const see = (type: string, source: XmlElement): void => {
    const features = Object.keys(source.attributes).filter((name) => !name.includes(':'));
    attributes.see(type, features);
    children.see(
      type,
      source.children.map(({ name }) => name),
    );
  };
  const untyped = new Set<string>();
  for (const draft of drafts) {
    const { source, metaclass, owner } = draft;
    if (!source || !metaclass) continue;
    see(typeOf(draft), source);
    if (!('xmi:type' in source.attributes || 'xsi:type' in source.attributes))
      untyped.add(placeOf(typeOf(owner), source.name, typeOf(draft)));
  }
  for (const { source } of applications) see(source.name, source);
  return {
    attributes: attributes.list(),
    children: children.list(),
    untyped: [...untyped],
    contents: file.contents.flatMap((one) => idOf(one) ?? []),
  };
}

export function keepManner(unit: Unit, notation: XmiFile | undefined): void {
  if (!isEclipse(unit.file)) return;
  const manner = {
    habits: unit.file.habits,
    notationHabits: notation?.habits,
    arrangement: JSON.stringify(arrangementOf(unit)),
  };
  unit.roots[0]?.keep(withoutUndefined(manner));
}
