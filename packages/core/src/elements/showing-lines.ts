// The lines that come along with elements that are put on a diagram.

import {
  ancestorsOf,
  create,
  edgesAt,
  find,
  performEdits,
  randomId,
  refusalOf,
  type ElementRecord,
  type ModelReader,
  type RecordId,
  type Transaction,
  type ViewRecord,
} from '@armature/model';
import { concealmentOf, diagramHolding } from '../diagram/location';
import { edgeTypes, type ElementLine } from '../diagram/types';
import type { EditDomain } from '../editor/domain';
import { viewTypeFor, viewsOfElement } from './view-types';

type TypedLine = ElementLine & { readonly type: string };

export function viewOn(
  model: ModelReader,
  diagram: RecordId,
  element = '',
): ViewRecord | undefined {
  return viewsOfElement(model, element).find(
    ({ id, kind }) =>
      kind !== 'label' && diagramHolding(model, id) === diagram && !concealmentOf(model, id),
  );
}

function linesAt(
  domain: EditDomain,
  model: ModelReader,
  element: ElementRecord,
  diagram: RecordId,
): TypedLine[] {
  const { config, faults } = domain;
  const relationships = model.referrersOf(element.id).flatMap((record) => {
    if (record.kind !== 'element') return [];
    const { id, source = '', target = '' } = record;
    const view = [source, target].includes(element.id)
      ? viewTypeFor(domain, record, model.get(diagram)?.type, model)
      : undefined;
    return view?.kind === 'edge' ? { type: view.type, source, target, element: id } : [];
  });
  const others = config.distinct(edgeTypes).flatMap((type) => {
    const ask = (): TypedLine[] | undefined =>
      type.linesAt?.(element, model).map((line) => ({ ...line, type: type.id }));
    return faults.guard(type, `the lines of “${type.id}”`, ask) ?? [];
  });
  return [...relationships, ...others];
}

/** Returns whether the line was lacking, and has been drawn. */
function draw(domain: EditDomain, tx: Transaction, diagram: RecordId, line: TypedLine): boolean {
  const { type, element } = line;
  const [source, target] = [line.source, line.target].map((end) => viewOn(tx, diagram, end)?.id);
  if (source === undefined || target === undefined) return false;
  // A row already says which shape it is about.
  if (element === undefined && ancestorsOf(tx, source).includes(target)) return false;
  const isLike = (edge: ViewRecord): boolean =>
    edge.type === type && edgesAt(tx, target).some(({ id }) => id === edge.id);
  const isDrawn =
    element === undefined
      ? edgesAt(tx, source).some(isLike)
      : viewsOfElement(tx, element).some(
          ({ id, kind }) => kind === 'edge' && diagramHolding(tx, id) === diagram,
        );
  const edits = [
    create({ id: randomId(), kind: 'edge', type, parent: diagram, source, target, element }),
  ];
  if (isDrawn || refusalOf(edits, tx, domain.advice) !== undefined) return false;
  performEdits(edits, tx, domain.advice);
  return true;
}

/** Draws each line at these elements that the diagram has both ends of, and lacks. */
export function connect(
  domain: EditDomain,
  tx: Transaction,
  diagram: RecordId,
  ids: readonly RecordId[],
): void {
  const reached = new Set(ids);
  // The set grows while it is walked, since a relationship may be the end of another.
  for (const id of reached) {
    const element = find(tx, 'element', id);
    for (const line of element ? linesAt(domain, tx, element, diagram) : []) {
      if (draw(domain, tx, diagram, line) && line.element !== undefined) reached.add(line.element);
    }
  }
}
