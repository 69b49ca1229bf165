// Turns drawn boxes into UML's. They keep their ids, and so their lines and their places in the order.

import { NodePart, fitNodes, labelSize, present, type EditDomain } from '@armature/core';
import { ORIGIN } from '@armature/geometry';
import {
  EDGE_ENDS,
  edgesAt,
  find,
  viewsWithin,
  withoutUndefined,
  type RecordId,
  type Transaction,
} from '@armature/model';
import { DiagramBuilder } from '@armature/uml/notation';
import type { Findings } from './findings';
import type { Modelled } from './modelling';
import type { DrawnClass } from './survey';
import { colorsOf, identityOf, keepsakesOf, noteLosses, type Keepsakes } from './keepsakes';

/** What a class needs for its name and two empty compartments. */
const ROOM_FOR_LISTS = 62;
const ROW_FONT_SIZE = 12;

/** A name of several words goes on more lines, rather than make its box wider. */
function wrapLongName(domain: EditDomain, tx: Transaction, id: RecordId, width: number): void {
  const { notation } = domain;
  const node = find(tx, 'node', id);
  const shown = node && present(domain, node, tx);
  if (!shown?.view.label || !find(tx, 'element', node?.element)?.name?.includes(' ')) return;
  const style = { ...notation.styleOf(shown.view), ...shown.style };
  if (labelSize(shown.view.label, style, notation.measurer).width <= width) return;
  const { height } = labelSize(
    shown.view.label,
    { ...style, wrap: true },
    notation.measurer,
    width,
  );
  tx.set(id, { style: { wrap: true, headerSize: height } });
}

/** A fixed end is at a share of its box, and would slide along its side as the box grows. */
function keepEndsInPlace(tx: Transaction, { id, bounds }: NodePart): void {
  const { width = 0, height = 0 } = find(tx, 'node', id) ?? {};
  const kept = (share: number, before: number, after: number): number =>
    share > 0 && share < 1 && after > before
      ? Number(((share * before) / after).toFixed(4))
      : share;
  for (const line of edgesAt(tx, id)) {
    for (const end of EDGE_ENDS) {
      const port = line[end] === id ? line[`${end}Port`] : undefined;
      if (!port) continue;
      const [x, y] = [kept(port.x, bounds.width, width), kept(port.y, bounds.height, height)];
      tx.set(line.id, { [`${end}Port`]: { x, y } });
    }
  }
}

/** It stays as large as it was drawn, unless its text needs more. */
export function redrawClass(
  domain: EditDomain,
  tx: Transaction,
  { node, face, head, sections }: DrawnClass,
  { element, members }: Modelled,
  findings: Findings,
): void {
  const { id, model, bounds } = node;
  const { width, height } = (model.collapsed && model.expandedSize) || bounds;
  const isCramped = sections.flat().length === 0 && height < ROOM_FOR_LISTS;
  const builder = new DiagramBuilder(tx, { id: model.parent, type: '', name: '', order: '' });
  builder.node(id, element.id, {
    ...ORIGIN,
    members: members ? undefined : [],
    hiddenLists: isCramped ? ['attributes', 'operations', 'literals'] : [],
  });
  const [, shape, ...parts] = builder.records;
  for (const row of [...viewsWithin(tx, id)].reverse()) tx.delete(row.id);

  const { fontSize, fontFamily, dash } = face.style;
  const cleared = { label: undefined, style: undefined, table: undefined, container: undefined };
  tx.set(id, { ...cleared, collapsed: undefined, expandedSize: undefined, height: undefined });
  tx.set(id, {
    type: shape?.type,
    element: element.id,
    width,
    leastHeight: height,
    style: withoutUndefined({
      ...colorsOf(face),
      fontFamily,
      fontSize,
      dash: dash === 'solid' ? undefined : dash,
    }),
    imported: identityOf(model.imported),
  });
  // Letters that are no wider than they were keep the box from growing over its neighbours.
  const rowStyle = { fontFamily, fontSize: Math.min(fontSize, ROW_FONT_SIZE) };
  const heirs = new Map<NodePart, Keepsakes>();
  for (const part of parts.filter((one) => one.kind === 'node')) {
    const { row } = members?.get(part.element ?? '') ?? {};
    const shapes = row?.shapes.filter((one) => one !== node) ?? [];
    const keepsakes = keepsakesOf(shapes);
    for (const one of shapes) heirs.set(one, keepsakes);
    tx.create(row ? { ...part, style: rowStyle, ...keepsakes } : part);
  }
  noteLosses(node, head.name, heirs, findings);
  wrapLongName(domain, tx, id, width);
  fitNodes(domain, tx, [find(tx, 'node', id) ?? model]);
  keepEndsInPlace(tx, node);
}
