import { orderBetween, type ElementRecord, type ModelReader } from '@armature/model';
import type { Presentation } from '../diagram/types';
import type { EditDomain } from '../editor/domain';
import type { ToolSample } from './items';

/** A new element as a tool would make it, for a picture of that tool. It is in no document. */
export interface Specimen extends Presentation {
  readonly element: ElementRecord;
  /** Holds the element, and nothing else. */
  readonly model: ModelReader;
}

function modelOf(element: ElementRecord): ModelReader {
  return {
    get: (id) => (id === element.id ? element : undefined),
    viewsIn: () => [],
    ownedBy: () => [],
    diagrams: () => [],
    elementsOfType: (type) => (type === element.type ? [element] : []),
    referrersOf: () => [],
  };
}

/** Nothing for a plain shape or line. */
export function specimenOf(
  { notation, types }: EditDomain,
  sample: ToolSample,
): Specimen | undefined {
  const viewType = notation.viewType(sample);
  const typeId = sample.elementType ?? viewType.element;
  const stored = typeId === undefined ? undefined : types.metamodelTypeOf(typeId);
  if (typeId === undefined || !stored) return undefined;

  const attributes = types.defaultsOf(typeId);
  const element: ElementRecord = {
    id: 'specimen',
    kind: 'element',
    type: stored.id,
    order: orderBetween(),
    ...(attributes && { attributes }),
  };
  const model = modelOf(element);
  const { kind, type } = sample;
  const view = { id: 'view', kind, type, parent: '', order: element.order, x: 0, y: 0 };
  try {
    return {
      element,
      model,
      ...viewType.present?.(element, { model, view, derived: () => undefined }),
    };
  } catch {
    // No fault: a type may count on the owner or the ends that every real element of it has.
    return { element, model };
  }
}
