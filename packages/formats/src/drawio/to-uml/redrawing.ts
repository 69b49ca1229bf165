// Turns the drawn views into UML's. They keep their ids, and so their places among the others.

import {
  ConnectionPart,
  LabelPart,
  NodePart,
  edgeTypes,
  fitNodes,
  labelSize,
  present,
  shiftedFields,
  subtreeOf,
  type EditDomain,
  type ViewPart,
} from '@armature/core';
import { ORIGIN, clamp, subtract, type Point } from '@armature/geometry';
import {
  EDGE_ENDS,
  edgesAt,
  find,
  plainText,
  viewsWithin,
  withoutUndefined,
  type EdgeEnd,
  type ElementRecord,
  type Imported,
  type LabelPosition,
  type RecordId,
  type Style,
  type Transaction,
} from '@armature/model';
import { isA } from '@armature/uml/model';
import { DiagramBuilder } from '@armature/uml/notation';
import type { Findings } from './findings';
import type { ReadLine } from './lines';
import type { Joined, Modelled } from './modelling';
import type { DrawnClass } from './survey';

/** What a class needs for its name and two empty compartments. */
const ROOM_FOR_LISTS = 62;
const ROW_FONT_SIZE = 12;

/** The id and the data stay. The style described a shape that is gone. */
function identityOf(imported: Imported | undefined): Imported | undefined {
  return imported && withoutUndefined({ ...imported, style: undefined, xml: undefined });
}

function colorsOf({ style: { fill, stroke, strokeWidth, fontColor, opacity } }: ViewPart): Style {
  return withoutUndefined({
    fill,
    stroke,
    fontColor,
    strokeWidth: strokeWidth === 1 ? undefined : strokeWidth,
    opacity: opacity === 1 ? undefined : opacity,
  });
}

function portAt({ bounds }: NodePart, tip: Point): Point {
  const share = (offset: number, length: number): number =>
    Number(clamp(offset / (length || 1), 0, 1).toFixed(4));
  return { x: share(tip.x - bounds.x, bounds.width), y: share(tip.y - bounds.y, bounds.height) };
}

/** Fixes a line's end to a box, at the place where it is drawn. */
function attach(tx: Transaction, line: ConnectionPart, end: EdgeEnd, box: NodePart): void {
  if (line.model[end] === box.id) return;
  const port = portAt(box, line.tipAt(end));
  tx.set(line.id, { [end]: box.id, [`${end}Port`]: port, [`${end}Point`]: undefined });
}

/** Lines may end on a box's rows, and lie among them. The rows are about to go. */
export function freeRows(tx: Transaction, box: NodePart): void {
  for (const part of subtreeOf(box)) {
    if (part instanceof ConnectionPart) {
      const shift = subtract(part.parentOrigin, box.parentOrigin);
      tx.set(part.id, {
        ...shiftedFields(part.model, shift),
        parent: box.model.parent,
        layer: box.model.layer,
      });
    } else if (part instanceof NodePart) {
      for (const line of part.connections.filter((one) => one instanceof ConnectionPart))
        for (const end of EDGE_ENDS) if (line.model[end] === part.id) attach(tx, line, end, box);
    }
  }
}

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
  { node, face, sections }: DrawnClass,
  { element, members }: Modelled,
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
  for (const part of parts.filter((one) => one.kind === 'node')) {
    const { row } = members?.get(part.element ?? '') ?? {};
    const link = row?.link === model.link ? undefined : row?.link;
    tx.create(row ? { ...part, style: rowStyle, link } : part);
  }
  wrapLongName(domain, tx, id, width);
  fitNodes(domain, tx, [find(tx, 'node', id) ?? model]);
  keepEndsInPlace(tx, node);
}

function turned(position: LabelPosition | undefined): LabelPosition | undefined {
  const { along = 0.5, across } = position ?? {};
  return position && withoutUndefined({ ...position, along: 1 - along, across: across && -across });
}

function turnRound(tx: Transaction, id: RecordId): void {
  const line = find(tx, 'edge', id);
  if (!line) return;
  tx.set(id, {
    source: line.target,
    target: line.source,
    sourcePort: line.targetPort,
    targetPort: line.sourcePort,
    bendpoints: line.bendpoints?.toReversed(),
    route: line.route?.toReversed(),
  });
  for (const view of [line, ...tx.viewsIn(id).filter((one) => one.kind === 'label')])
    tx.set(view.id, { labelPosition: turned(view.labelPosition) });
}

function lineTypeOf({ config }: EditDomain, element: ElementRecord): string | undefined {
  return config.distinct(edgeTypes).find((type) => type.element === element.type)?.id;
}

/** Its course stays. The labels of its ends go where UML's lines have them. */
export function redrawLine(
  domain: EditDomain,
  tx: Transaction,
  { part, ends, naming, spent }: ReadLine,
  { element, isReversed }: Joined,
  findings: Findings,
): void {
  const { id, model, router } = part;
  for (const end of EDGE_ENDS) attach(tx, part, end, ends[end]);
  const taken = naming && isA(element, 'NamedElement') ? [...spent, naming] : spent;
  for (const view of taken) if (view !== part) tx.delete(view.id);
  for (const view of [part, ...part.children.filter((child) => child instanceof LabelPart)]) {
    const text = taken.includes(view) ? '' : plainText(view.model.label);
    if (text) findings.add('label', `"${text}"`);
  }

  const { fontColor, stroke, strokeWidth } = colorsOf(part);
  tx.set(id, { style: undefined });
  tx.set(id, {
    type: lineTypeOf(domain, element),
    element: element.id,
    router,
    label: taken.includes(part) ? undefined : model.label,
    labelPosition:
      naming && taken.includes(naming) ? naming.model.labelPosition : model.labelPosition,
    style: withoutUndefined({
      fontColor,
      stroke,
      strokeWidth,
      radius: part.style.radius || undefined,
    }),
    imported: identityOf(model.imported),
  });
  if (isReversed) turnRound(tx, id);
}
