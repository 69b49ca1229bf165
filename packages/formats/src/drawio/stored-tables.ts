import { Configuration, nodeTypes } from '@armature/core';
import type { DocumentRecord, NodeRecord, RecordId } from '@armature/model';
import { shapes } from '@armature/shapes';

/** A document from before the flag has only stock types. */
const stock = new Configuration(shapes);

const TABLE = /(?:^|;)(?:shape=table|childLayout=tableLayout)(?:;|$)/;
const LIST = /(?:^|;)childLayout=stackLayout(?:;|$)/;
const COLUMN = /(?:^|;)horizontalStack=0(?:;|$)/;

function isUnmarked({ imported, table, container, type }: NodeRecord): boolean {
  if (imported?.format !== 'drawio' || table !== undefined) return false;
  const style = typeof imported.style === 'string' ? imported.style : '';
  const hasRows = TABLE.test(style) || (LIST.test(style) && COLUMN.test(style));
  const known = stock.find(nodeTypes, type);
  return hasRows && known !== undefined && !(container ?? known.isContainer);
}

/**
 * A stored document may hold tables from draw.io that lack the `table` flag. They get it, by the
 * style that they were imported with, and so can be edited by rows and cells.
 */
export function withTablesMarked(records: readonly DocumentRecord[]): readonly DocumentRecord[] {
  const nodes = records.filter((record) => record.kind === 'node');
  const tables = new Map(nodes.filter(isUnmarked).map((node) => [node.id, node]));
  if (tables.size === 0) return records;

  // The rows of a list hold nothing but their text.
  const parents = new Set<RecordId>(nodes.map(({ parent }) => parent));
  for (const { id, parent } of nodes) {
    const isInList = LIST.test(tables.get(parent)?.imported?.style ?? '');
    if (isInList && parents.has(id)) tables.delete(parent);
  }
  return records.map((record) => (tables.has(record.id) ? { ...record, table: true } : record));
}
