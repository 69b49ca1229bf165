import { find, plainText, type ModelReader, type NodeRecord, type RecordId } from '@armature/model';

// A table's children are its rows, and theirs are its cells. A row with no children is its own
// only cell, as in a list. All have their geometry stored, like any other node.

/** The node types that new tables are made of. An extension supplies their looks. */
export const TABLE_TYPES = {
  table: 'table',
  entity: 'entity-table',
  row: 'table-row',
  cell: 'table-cell',
} as const;

export function hasTableType({ type }: Pick<NodeRecord, 'type'>): boolean {
  return type === TABLE_TYPES.table || type === TABLE_TYPES.entity;
}

export function isTable(node: NodeRecord | undefined): boolean {
  return node !== undefined && (node.table ?? hasTableType(node));
}

export function isRow(model: ModelReader, node: NodeRecord): boolean {
  return isTable(find(model, 'node', node.parent));
}

/** The table that a node is a row or a cell of. */
export function tableOf(model: ModelReader, node: NodeRecord): NodeRecord | undefined {
  const parent = find(model, 'node', node.parent);
  if (!parent || isTable(parent)) return parent;
  const grandparent = find(model, 'node', parent.parent);
  return isTable(grandparent) ? grandparent : undefined;
}

/** A table's rows from the top, or a row's cells from the left. */
export function nodesAlong(model: ModelReader, parent: RecordId, axis: 'x' | 'y'): NodeRecord[] {
  return model
    .viewsIn(parent)
    .filter((view) => view.kind === 'node')
    .sort((a, b) => a[axis] - b[axis]);
}

/** For a row or a cell that has no label: a row goes by its cells' text. */
export function nameInTable(model: ModelReader, node: NodeRecord): string | undefined {
  if (!tableOf(model, node)) return undefined;
  if (!isRow(model, node)) return 'Empty cell';
  const texts = nodesAlong(model, node.id, 'x').map(({ label }) => plainText(label).trim());
  return texts.filter(Boolean).join(' · ').replaceAll(/\s+/g, ' ') || 'Empty row';
}
