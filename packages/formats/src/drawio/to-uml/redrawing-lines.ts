// Turns drawn lines into UML's.

import {
  ConnectionPart,
  LabelPart,
  NodePart,
  edgeTypes,
  shiftedFields,
  subtreeOf,
  type EditDomain,
} from '@armature/core';
import { ORIGIN, clamp, subtract, tidyPoint, type Point, type Polyline } from '@armature/geometry';
import {
  EDGE_ENDS,
  find,
  plainText,
  withoutUndefined,
  type EdgeEnd,
  type ElementRecord,
  type LabelPosition,
  type RecordId,
  type Transaction,
} from '@armature/model';
import { isA } from '@armature/uml/model';
import type { Findings } from './findings';
import type { Ends, ReadLine } from './lines';
import type { Joined } from './modelling';
import { colorsOf, identityOf, noteLostData } from './keepsakes';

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

function runAlongTrunk(
  tx: Transaction,
  line: ConnectionPart,
  ends: Ends<NodePart>,
  course: Polyline,
): void {
  const [first = ORIGIN, last = first] = [course[0], course.at(-1)];
  const bendpoints = course
    .slice(1, -1)
    .map((point) => tidyPoint(subtract(point, line.parentOrigin)));
  tx.set(line.id, {
    router: line.router === 'straight' ? 'straight' : 'orthogonal',
    route: undefined,
    bendpoints: bendpoints.length > 0 ? bendpoints : undefined,
    sourcePort: portAt(ends.source, first),
    targetPort: portAt(ends.target, last),
  });
}

/** Its course stays. The labels of its ends go where UML's lines have them. */
export function redrawLine(
  domain: EditDomain,
  tx: Transaction,
  { part, ends, naming, spent, branch }: ReadLine,
  { element, isReversed }: Joined,
  findings: Findings,
): void {
  const { id, model, router } = part;
  for (const end of EDGE_ENDS) attach(tx, part, end, ends[end]);
  const taken = naming && isA(element, 'NamedElement') ? [...spent, naming] : spent;
  for (const view of taken.filter((one) => one !== part)) {
    noteLostData(view, {}, `"${plainText(view.model.label)}"`, findings);
    tx.delete(view.id);
  }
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
  if (branch) runAlongTrunk(tx, part, ends, branch.course);
  if (isReversed) turnRound(tx, id);
}
