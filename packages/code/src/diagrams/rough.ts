// A rough diagram says which elements it shows, as bare names in a grid. Drawing one properly takes
// measuring and layout, which a large project cannot wait for, so that is left until it is wanted.

import {
  derivedId,
  type DiagramRecord,
  type ElementRecord,
  type ModelReader,
  type NodeRecord,
  type RecordId,
  type Transaction,
} from '@armature/model';
import { isA, metaclassOf } from '@armature/uml/model';
import { shapeTypeOf, sourceOf } from '../mirror/marks';

const CELL = { width: 260, height: 150 };

export interface RoughShape extends Pick<NodeRecord, 'link'> {
  readonly element: ElementRecord;
}

export function roughDiagramsIn(model: ModelReader): RecordId[] {
  const listed = sourceOf(model)?.attributes?.['rough'];
  return typeof listed === 'object' ? listed.map(String).filter((id) => model.get(id)) : [];
}

function listAsRough(tx: Transaction, ids: readonly RecordId[]): void {
  const source = sourceOf(tx);
  if (source) tx.set(source.id, { attributes: { rough: ids.length > 0 ? ids : undefined } });
}

export function setRough(tx: Transaction, id: RecordId, isRough: boolean): void {
  const others = roughDiagramsIn(tx).filter((one) => one !== id);
  listAsRough(tx, isRough ? [...others, id] : others);
}

export function forgetDeletedDiagrams(tx: Transaction): void {
  listAsRough(tx, roughDiagramsIn(tx));
}

export function nodesOn(model: ModelReader, diagram: RecordId): NodeRecord[] {
  return model.viewsIn(diagram).filter((view) => view.kind === 'node');
}

export function addRoughShapes(
  tx: Transaction,
  diagram: RecordId,
  shapes: readonly RoughShape[],
): void {
  const start = nodesOn(tx, diagram).length;
  const columns = Math.ceil(Math.sqrt(start + shapes.length));
  shapes.forEach(({ element, link }, index) => {
    const place = start + index;
    tx.create({
      id: derivedId(diagram, element.id),
      kind: 'node',
      type: shapeTypeOf(isA(element, 'Package') ? 'Package' : (metaclassOf(element)?.name ?? '')),
      parent: diagram,
      element: element.id,
      x: (place % columns) * CELL.width,
      y: Math.floor(place / columns) * CELL.height,
      link,
    });
  });
}

export function addRoughDiagram(
  tx: Transaction,
  diagram: Omit<DiagramRecord, 'kind' | 'order'> & { readonly order?: string },
  shapes: readonly RoughShape[],
): void {
  tx.create({ ...diagram, kind: 'diagram' });
  addRoughShapes(tx, diagram.id, shapes);
  setRough(tx, diagram.id, true);
}
