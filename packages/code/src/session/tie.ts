// The record that ties a model to a folder.

import {
  find,
  type ElementRecord,
  type ModelReader,
  type RecordId,
  type Transaction,
} from '@armature/model';
import { CODE, typeIdOf } from '@armature/uml/model';
import { SOURCE, sourceOf, textAt } from '../mirror/marks';
import { freeId } from '../mirror/parts';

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
  tx.create({
    id: root,
    kind: 'element',
    type: typeIdOf('Model'),
    name,
    attributes: { [CODE]: true },
  });
  tx.create({
    id: freeId(tx, SOURCE),
    kind: 'element',
    type: SOURCE,
    parent: root,
    attributes: { folder },
  });
  return root;
}
