import {
  find,
  isPlainObject,
  isView,
  withFields,
  type DocumentRecord,
  type ElementRecord,
  type Label,
  type ModelReader,
  type RecordId,
  type ResolvedStyle,
  type Style,
  type ViewRecord,
} from '@armature/model';
import type { Presentation, PresentationContext } from '../diagram/types';
import type { EditDomain } from '../editor/domain';
import { checkShape, expecting } from '../extension/answers';

/** A view, with what it shows of its element. */
export interface Presented<View extends ViewRecord> {
  /** With the label that its element gives it. */
  readonly view: View;
  readonly element: ElementRecord;
  readonly text: string | undefined;
  readonly name: string | undefined;
  readonly style: Style | undefined;
  /** The records that this follows from, and the lists of children and of referrers it does. */
  readonly keys: readonly RecordId[];
}

function asPresentation(
  view: ViewRecord,
  answer: Presentation | undefined,
): Presentation | undefined {
  const isSound = (given: Presentation): boolean =>
    isPlainObject(given) &&
    [given.name, given.text].every((one) => typeof (one ?? '') === 'string');
  const shown = expecting('a label and a style', answer, isSound);
  if (shown) checkShape(withFields(view, { label: shown.label, style: shown.style }));
  return shown;
}

/** The key under which a part hears that a record's referrers have changed. */
export function referrersKey(id: RecordId): string {
  return `referrers of ${id}`;
}

/** The element that a view presents: its own or, for a label that has a type, its edge's. */
export function subjectOf(
  { notation }: EditDomain,
  view: ViewRecord,
  model: ModelReader,
): ElementRecord | undefined {
  const isOfEdge = view.kind === 'label' && notation.labelType(view.type) !== undefined;
  const id = isOfEdge ? find(model, 'edge', view.parent)?.element : view.element;
  return id === undefined ? undefined : find(model, 'element', id);
}

/** Nothing for a view that has no element. */
export function present<View extends ViewRecord>(
  domain: EditDomain,
  view: View,
  model: ModelReader = domain.store,
): Presented<View> | undefined {
  const { notation, faults, derivations } = domain;
  const element = subjectOf(domain, view, model);
  if (!element) return undefined;
  const type = notation.viewType(view);
  const keys = new Set(view.kind === 'label' ? [element.id, view.parent] : [element.id]);
  const noting = <Result>(key: string | undefined, result: Result): Result => {
    if (key !== undefined) keys.add(key);
    return result;
  };
  const context: PresentationContext = {
    model: {
      get: (id) => noting(id, model.get(id)),
      ownedBy: (id) => noting(id, model.ownedBy(id)),
      referrersOf: (id) => noting(referrersKey(id), model.referrersOf(id)),
    },
    view,
    derived: (derivation) => derivations.valueOf(derivation, element.id, type),
  };
  const shown = faults.guard(type, `presenting “${type.id}”`, () =>
    asPresentation(view, type.present?.(element, context)),
  );
  const label = view.label ?? (shown && 'label' in shown ? shown.label : element.name);
  return {
    view: label === view.label ? view : withFields(view, { label }),
    element,
    text: view.label === undefined ? shown?.text : undefined,
    name: shown?.name,
    style: shown?.style,
    keys: [...keys],
  };
}

/** A view with the label that it shows. Any other record is given back as it is. */
export function asShown<R extends DocumentRecord | undefined>(
  domain: EditDomain,
  record: R,
  model?: ModelReader,
): R {
  return (isView(record) ? present(domain, record, model)?.view : undefined) ?? record;
}

/** A view with the label that it shows, and its style with what its element adds. */
export function lookOf<View extends ViewRecord>(
  domain: EditDomain,
  stored: View,
  model: ModelReader,
): { readonly view: View; readonly style: ResolvedStyle } {
  const { view = stored, style } = present(domain, stored, model) ?? {};
  return { view, style: domain.notation.styleOf(style ? withFields(view, { style }) : view) };
}

export function titleOf(domain: EditDomain, view: ViewRecord): Label | undefined {
  const presented = present(domain, view);
  return presented ? (presented.name ?? presented.view.label) : view.label;
}
