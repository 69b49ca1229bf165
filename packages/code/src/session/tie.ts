// The record that ties a model to a folder, and a new document that has one.

import {
  Store,
  derivedId,
  find,
  type ElementRecord,
  type ModelReader,
  type RecordId,
  type Steps,
  type Transaction,
} from '@armature/model';
import { typeIdOf } from '@armature/uml/model';
import { Planner } from '../diagrams/planning';
import { Following } from '../mirror/following';
import type { KnownSource } from '../mirror/known-source';
import { SOURCE, sourceOf, textAt } from '../mirror/marks';
import { freeId } from '../mirror/writing';

export interface Tie {
  /** Of the model's root. */
  readonly name: string;
  /** The path to the source from the folder of the document's file, with `/`. */
  readonly folder: string;
}

/** Nothing for a document that follows no source. */
export function tieOf(model: ModelReader): Tie | undefined {
  const source = sourceOf(model);
  return source && { name: rootOf(model)?.name ?? '', folder: textAt(source, 'folder') ?? '.' };
}

export function rootOf(model: ModelReader): ElementRecord | undefined {
  return find(model, 'element', sourceOf(model)?.parent);
}

/** A document that has no tie gets a root of its own for the source. Gives the root's id. */
export function setTie(tx: Transaction, { name, folder }: Tie): RecordId {
  const present = sourceOf(tx);
  if (present?.parent !== undefined) {
    tx.set(present.id, { attributes: { folder } });
    return present.parent;
  }
  const root = freeId(tx, SOURCE, 'root');
  tx.create({ id: root, kind: 'element', type: typeIdOf('Model'), name });
  tx.create({
    id: freeId(tx, SOURCE),
    kind: 'element',
    type: SOURCE,
    parent: root,
    attributes: { folder },
  });
  return root;
}

/** Its diagrams are all rough. */
export function* reversing(source: KnownSource, tie: Tie): Steps<Store> {
  const store = new Store();
  let root = '';
  store.transact('outside', (tx) => void (root = setTie(tx, tie)));
  const following = new Following(source, { root, edited: [] });
  const { stages } = following;
  for (const [index, stage] of stages.entries()) {
    store.transact('outside', stage);
    yield index / stages.length;
  }
  store.transact('outside', (tx) => {
    const model = rootOf(tx);
    if (model) new Planner(tx, model).place(following.novelties.types);
    if (tx.diagrams().length > 0) return;
    tx.create({
      id: derivedId(root, 'classes', 0),
      kind: 'diagram',
      type: 'class',
      name: tie.name,
      parent: root,
    });
  });
  return store;
}
