import {
  find,
  isPlainObject,
  isView,
  withFields,
  type DocumentRecord,
  type Label,
  type RecordId,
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
  readonly name: string | undefined;
  readonly style: Style | undefined;
  /** The records that this follows from, and the parents whose lists of children it does. */
  readonly keys: readonly RecordId[];
}

function asPresentation(
  view: ViewRecord,
  answer: Presentation | undefined,
): Presentation | undefined {
  const isSound = (given: Presentation): boolean =>
    isPlainObject(given) && typeof (given.name ?? '') === 'string';
  const shown = expecting('a label and a style', answer, isSound);
  if (shown) checkShape(withFields(view, { label: shown.label, style: shown.style }));
  return shown;
}

/** Nothing for a view that has no element. */
export function present<View extends ViewRecord>(
  { store, notation, faults, derivations }: EditDomain,
  view: View,
): Presented<View> | undefined {
  const element = find(store, 'element', view.element);
  if (!element) return undefined;
  const type = notation.viewType(view);
  const keys = new Set([element.id]);
  const read = <Id extends RecordId | undefined>(id: Id): Id => {
    if (id !== undefined) keys.add(id);
    return id;
  };
  const context: PresentationContext = {
    model: { get: (id) => store.get(read(id)), ownedBy: (id) => store.ownedBy(read(id)) },
    derived: (derivation) => derivations.valueOf(derivation, element.id, type),
  };
  const shown = faults.guard(type, `presenting “${type.id}”`, () =>
    asPresentation(view, type.present?.(element, context)),
  );
  const label = view.label ?? (shown && 'label' in shown ? shown.label : element.name);
  return {
    view: label === view.label ? view : withFields(view, { label }),
    name: shown?.name,
    style: shown?.style,
    keys: [...keys],
  };
}

/** A view with the label that it shows. Any other record is given back as it is. */
export function asShown<R extends DocumentRecord | undefined>(domain: EditDomain, record: R): R {
  if (!isView(record) || record.element === undefined) return record;
  return present(domain, record)?.view ?? record;
}

export function titleOf(domain: EditDomain, view: ViewRecord): Label | undefined {
  const presented = view.element === undefined ? undefined : present(domain, view);
  return presented ? (presented.name ?? presented.view.label) : view.label;
}
