// Gives what the source has gained a place on the diagrams, and moves nothing that is there.

import {
  diagramHolding,
  fitNodes,
  viewTypeFor,
  viewsOfElement,
  type EditDomain,
} from '@armature/core';
import { union, rectAt } from '@armature/geometry';
import {
  create,
  derivedId,
  find,
  performEdits,
  type ElementRecord,
  type RecordId,
  type Transaction,
} from '@armature/model';
import { DiagramBuilder } from '@armature/uml/notation';
import { freeId } from '../mirror/parts';
import type { Novelties } from '../mirror/relating';
import { isMap } from './ids';
import { Planner } from './planning';
import { forgetDeletedDiagrams, nodesOn, roughDiagramsIn, type RoughShape } from './rough';
import { isWorthALine, mapShapeFor, shapeFor } from './sketching';

const GAP = 70;

/** In a row beneath all else. */
function addShapes(
  domain: EditDomain,
  tx: Transaction,
  id: RecordId,
  shapes: readonly RoughShape[],
): void {
  const diagram = find(tx, 'diagram', id);
  if (!diagram) return;
  const boxes = nodesOn(tx, id).map((node) => rectAt(node, domain.notation.sizeOf(node)));
  const taken = boxes.length > 0 ? boxes.reduce(union) : undefined;
  let x = taken?.x ?? 0;
  const y = taken ? Math.round(taken.y + taken.height + GAP) : 0;
  for (const rough of shapes) {
    const builder = new DiagramBuilder(tx, diagram);
    const view = freeId(tx, id, rough.element.id);
    builder.node(view, rough.element.id, {
      ...(isMap(diagram) ? mapShapeFor(rough) : shapeFor(tx, rough, diagram, new Set())),
      x,
      y,
    });
    const records = builder.records.slice(1);
    for (const record of records)
      tx.create(record.id === view ? { ...record, order: undefined } : record);
    fitNodes(domain, tx, records);
    x += Math.ceil(find(tx, 'node', view)?.width ?? 0) + GAP;
  }
}

/** On each diagram that shows both its ends, and is not yet to be drawn afresh. */
function addLines(
  domain: EditDomain,
  tx: Transaction,
  relationship: ElementRecord,
  only?: RecordId,
): void {
  const type = isWorthALine(tx, relationship)
    ? viewTypeFor(domain, relationship, 'class', tx)?.type
    : undefined;
  if (type === undefined) return;
  const [sources = [], targets = [], lines = []] = [
    relationship.source,
    relationship.target,
    relationship.id,
  ].map((id) => viewsOfElement(tx, id ?? ''));
  const done = new Set([
    ...roughDiagramsIn(tx),
    ...lines.map((line) => diagramHolding(tx, line.id)),
  ]);
  for (const source of sources) {
    const parent = diagramHolding(tx, source.id);
    const target = targets.find((view) => diagramHolding(tx, view.id) === parent);
    if (!target || done.has(parent) || (only ?? parent) !== parent) continue;
    done.add(parent);
    const id = freeId(tx, derivedId(parent, relationship.id));
    const ends = { source: source.id, target: target.id };
    performEdits(
      [
        create({
          id,
          kind: 'edge',
          type,
          parent,
          element: relationship.id,
          ...ends,
          router: 'avoiding',
          brief: true,
        }),
      ],
      tx,
      domain.advice,
    );
  }
}

export function showNovelties(
  domain: EditDomain,
  tx: Transaction,
  root: ElementRecord,
  novelties: Novelties,
): void {
  forgetDeletedDiagrams(tx);
  const planner = new Planner(tx, root);
  planner.place(novelties.types);
  for (const [diagram, shapes] of planner.additions) {
    addShapes(domain, tx, diagram, shapes);
    for (const { element } of shapes) {
      for (const one of tx.referrersOf(element.id)) {
        if (one.kind === 'element' && one.source !== undefined) addLines(domain, tx, one, diagram);
      }
    }
  }
  for (const id of novelties.relationships) {
    const relationship = find(tx, 'element', id);
    if (relationship) addLines(domain, tx, relationship);
  }
}
