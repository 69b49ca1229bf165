// Packages, and the dependencies between them, follow from the types.

import {
  derivedId,
  find,
  type DocumentRecord,
  type ElementRecord,
  type ModelReader,
  type RecordId,
  type Transaction,
} from '@armature/model';
import { isA, ownersOf, typeIdOf } from '@armature/uml/model';
import { pathKey } from './known-source';
import { FOLLOWS, childrenOf } from './marks';
import { freeId, remove } from './parts';

export function follows(element: ElementRecord | undefined): boolean {
  return element?.attributes?.[FOLLOWS] === true;
}

/** The names of the packages from the root, which is left out, down to this one. */
export function pathOfPackage(model: ModelReader, home: ElementRecord): string[] {
  return [home, ...ownersOf(model, home)]
    .slice(0, -1)
    .reverse()
    .map(({ name = '' }) => name);
}

/** Finds the packages at their paths, and makes those that there are not. */
export class Packages {
  private readonly ids = new Map<string, RecordId>();

  constructor(private readonly root: RecordId) {}

  at(tx: Transaction, path: readonly string[]): RecordId {
    const [name, key] = [path.at(-1), pathKey(path)];
    const known = name === undefined ? this.root : this.ids.get(key);
    if (known !== undefined) return known;
    const parent = this.at(tx, path.slice(0, -1));
    const present = childrenOf(tx, parent).find((one) => one.name === name && isA(one, 'Package'));
    const id = present?.id ?? freeId(tx, 'package', path.join('/'));
    if (!present) tx.create({ id, kind: 'element', type: typeIdOf('Package'), parent, name });
    tx.set(id, { attributes: { [FOLLOWS]: true } });
    this.ids.set(key, id);
    return id;
  }
}

/** One stays while it holds anything of the user's: an element, or a view that was not made for them. */
export function dropEmptyPackages(tx: Transaction, ids: Iterable<RecordId | undefined>): void {
  const isIdle = (child: DocumentRecord): boolean =>
    child.kind === 'element'
      ? follows(child) && !isA(child, 'Package')
      : tx.viewsIn(child.id).every(({ brief }) => brief);
  for (const id of ids) {
    let home = find(tx, 'element', id);
    while (home && follows(home) && tx.ownedBy(home.id).every(isIdle)) {
      remove(tx, home);
      home = find(tx, 'element', home.parent);
    }
  }
}

/** Makes a package's dependencies just these. Gives the ids of the new ones. */
export function setDependencies(
  tx: Transaction,
  client: RecordId,
  suppliers: ReadonlySet<RecordId>,
): RecordId[] {
  const lacking = new Set(suppliers);
  for (const one of childrenOf(tx, client)) {
    if (follows(one) && isA(one, 'Dependency') && !lacking.delete(one.target ?? ''))
      remove(tx, one);
  }
  return [...lacking].sort().map((target) => {
    const id = freeId(tx, derivedId(client, target));
    tx.create({
      id,
      kind: 'element',
      type: typeIdOf('Dependency'),
      parent: client,
      source: client,
      target,
      attributes: { [FOLLOWS]: true },
      references: { client: [client], supplier: [target] },
    });
    return id;
  });
}
