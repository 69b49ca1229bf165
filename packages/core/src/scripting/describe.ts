import { tidy, tidyPoint } from '@armature/geometry';
import {
  diagramsOf,
  plainText,
  withoutUndefined,
  type DiagramRecord,
  type RecordId,
} from '@armature/model';
import { ConnectionPart } from '../diagram/connection-part';
import { withDiagram, type DiagramViewer } from '../diagram/diagram-viewer';
import { NodePart } from '../diagram/node-part';
import type { EditDomain } from '../editor/domain';
import type { Editor } from '../editor/editor';
import { asShown } from '../elements/presentation';
import { withFontsLoaded } from '../figures/text-measurer';
import { subtreeOf } from '../parts/ancestry';
import type { EditPart } from '../parts/edit-part';
import { wholeOf } from '../structure/compartments';
import type { DescribedDiagram, DescribedEdge, DescribedNode, Description } from './api';

function describeNode({ model, bounds, parentNode }: NodePart): DescribedNode {
  return withoutUndefined({
    id: model.id,
    type: model.type,
    label: plainText(model.label),
    parent: parentNode?.id,
    element: model.element,
    ...tidyPoint(bounds),
    width: tidy(bounds.width),
    height: tidy(bounds.height),
  });
}

/** An edge with no label of its own is described by its further labels, one to a line. */
function describeEdge({ model, points, domain }: ConnectionPart): DescribedEdge {
  const further = domain.store
    .viewsIn(model.id)
    .map((view) => plainText(asShown(domain, view).label));
  return withoutUndefined({
    id: model.id,
    type: model.type,
    label: plainText(model.label) || further.filter(Boolean).join('\n'),
    source: model.source,
    target: model.target,
    element: model.element,
    points: points.map(tidyPoint),
  });
}

/** A shape that is hidden is still one of the diagram's. A row that its shape leaves out is not. */
function isDescribed(part: EditPart): part is NodePart {
  if (!(part instanceof NodePart)) return false;
  const whole = wholeOf(part);
  return !whole || whole.isHidden || !part.isHidden;
}

function describeDiagram(
  { id, name, type }: DiagramRecord,
  viewer: DiagramViewer,
): DescribedDiagram {
  const parts = [...subtreeOf(viewer.root)];
  return {
    id,
    name,
    kind: type,
    nodes: parts.filter(isDescribed).map(describeNode),
    edges: parts.filter((part) => part instanceof ConnectionPart).map(describeEdge),
  };
}

type DescribedElement = Description['elements'][number];

/** In order, each before what it owns. What a resource holds is not this document's own. */
function* elementsWithin(domain: EditDomain, owner?: RecordId): Generator<DescribedElement> {
  for (const record of domain.store.ownedBy(owner)) {
    if (record.kind !== 'element') continue;
    const { id, name } = record;
    const type = domain.types.metamodelTypeOf(record.type)?.describedAs ?? record.type;
    if (type === false) continue;
    yield withoutUndefined({ id, type, name, owner });
    yield* elementsWithin(domain, id);
  }
}

export function describe(editor: Editor): Promise<Description> {
  const { domain, canvas } = editor;
  return withFontsLoaded(domain.notation.measurer, () => ({
    diagrams: diagramsOf(domain.store).map((diagram) =>
      diagram.id === editor.diagramId
        ? describeDiagram(diagram, canvas)
        : withDiagram(domain, diagram.id, (viewer) => describeDiagram(diagram, viewer)),
    ),
    elements: [...elementsWithin(domain)],
    warnings: [...editor.warnings],
  }));
}
