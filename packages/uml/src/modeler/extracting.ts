// One root of a document, as a document of its own.

import { RESOURCE, type DocumentRecord, type ElementRecord, type RecordId } from '@armature/api';
import { ownedElementsOf } from '../model';
import { RecordTree } from './record-tree';

/** The elements and pictures that a record cannot do without, apart from its parent. */
function needsOf(record: DocumentRecord): RecordId[] {
  if (record.kind === 'element') {
    const { source, target, references = {} } = record;
    return [source, target, ...Object.values(references).flat()].filter((id) => id !== undefined);
  }
  const element = 'element' in record ? record.element : undefined;
  return [element, 'asset' in record ? record.asset : undefined].filter((id) => id !== undefined);
}

/** Another root becomes a read-only copy, without its diagrams. */
function asResource(tree: RecordTree, top: ElementRecord): DocumentRecord[] {
  const { name = top.id, order } = top;
  const id = `${top.id}.resource`;
  const contents = tree.subtreeOf(top).filter(({ kind }) => kind === 'element');
  return [
    { id, kind: 'element', type: RESOURCE, name, order, attributes: { uri: `${name}.uml` } },
    { ...top, parent: id },
    ...contents.slice(1),
  ];
}

/**
 * The root with its diagrams, the unowned diagrams that show any of it, and whatever those need.
 * A document's only root takes the whole document along.
 */
export function extracted(
  records: readonly DocumentRecord[],
  root: ElementRecord,
): readonly DocumentRecord[] {
  const tree = new RecordTree(records);
  if (ownedElementsOf(tree).length === 1) return records;
  const showsRoot = (record: DocumentRecord): boolean =>
    needsOf(record).some((id) => tree.topOf(id)?.id === root.id);
  const diagrams = tree
    .ownedBy()
    .filter(({ kind }) => kind === 'diagram')
    .map((diagram) => tree.subtreeOf(diagram))
    .filter((contents) => contents.some(showsRoot));

  const kept = [...tree.subtreeOf(root), ...diagrams.flat()];
  const included = new Set([root.id]);
  // The list grows while it is walked.
  for (const record of kept) {
    for (const top of needsOf(record).flatMap((id) => tree.topOf(id) ?? [])) {
      if (included.has(top.id)) continue;
      included.add(top.id);
      const isOtherRoot = top.kind === 'element' && top.type !== RESOURCE;
      for (const one of isOtherRoot ? asResource(tree, top) : tree.subtreeOf(top)) kept.push(one);
    }
  }
  return kept;
}
