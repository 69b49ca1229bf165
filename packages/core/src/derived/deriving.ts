// Keeps a diagram's views as its layout derives them.

import { NO_SIZE, type Rect, type Size } from '@armature/geometry';
import {
  ancestorsOf,
  derivedId,
  destroy,
  find,
  isView,
  keysInOrder,
  performEdits,
  sameValue,
  viewsWithin,
  withFields,
  type Change,
  type DiagramRecord,
  type DocumentRecord,
  type Fields,
  type ModelReader,
  type RecordId,
  type Transaction,
  type ViewRecord,
} from '@armature/model';
import { command, type Command } from '../commands/command';
import { diagramHolding } from '../diagram/location';
import { edgeTypes } from '../diagram/types';
import type { EditDomain } from '../editor/domain';
import { lookOf } from '../elements/presentation';
import { checkShape } from '../extension/answers';
import { labelSize } from '../figures/label-figure';
import { derivedLayouts } from './layouts';
import { lineFields, nodeFields } from './placing';
import type { DerivedLayout, DerivedView } from './types';

/** A view as it should be, and as it is if it exists. */
export interface Derivative {
  readonly view: DerivedView;
  readonly wanted: ViewRecord;
  readonly stored: ViewRecord | undefined;
}

/** The fields in which a view must change. */
export function differenceOf({ wanted, stored }: Derivative): Fields {
  const [now, then] = [wanted, stored ?? {}].map((one) => new Map(Object.entries(one)));
  const fields = [...new Set([...(now?.keys() ?? []), ...(then?.keys() ?? [])])]
    .filter((field) => !sameValue(now?.get(field), then?.get(field)))
    .map((field) => [
      field,
      field === 'style' ? { params: wanted.style?.params } : now?.get(field),
    ]);
  return Object.fromEntries(fields);
}

function ownViews(layout: DerivedLayout, model: ModelReader, diagram: RecordId): ViewRecord[] {
  return [...viewsWithin(model, diagram)].filter(({ type }) => layout.viewTypes.includes(type));
}

function sizeOfLabel(
  domain: EditDomain,
  model: ModelReader,
  view: ViewRecord,
  mostWidth = Infinity,
): Size {
  const { notation } = domain;
  const { view: shown, style } = lookOf(domain, view, model);
  const { label } = shown;
  if (!label) return NO_SIZE;
  const size = labelSize(label, style, notation.measurer);
  return size.width > mostWidth ? labelSize(label, style, notation.measurer, mostWidth) : size;
}

/** Nothing if the layout has failed. The views then stay as they are. */
export function derivativesOf(
  domain: EditDomain,
  layout: DerivedLayout,
  model: ModelReader,
  diagram: DiagramRecord,
): Derivative[] | undefined {
  const stored = new Map(
    ownViews(layout, model, diagram.id)
      .toReversed()
      .map((view) => [view.element, view]),
  );

  function viewOf(element: RecordId, type: string): ViewRecord {
    const known = stored.get(element);
    if (known?.type === type) return known;
    // Two people who add the same element add the same view.
    const id = derivedId(diagram.id, type, element);
    const view = { id, type, parent: diagram.id, order: '', element };
    const isLine = domain.config.find(edgeTypes, type) !== undefined;
    return isLine ? { ...view, kind: 'edge' } : { ...view, kind: 'node', x: 0, y: 0 };
  }

  function derive(): Derivative[] {
    const views = layout.derive({
      diagram,
      model,
      labelSize: (element, type, mostWidth) =>
        sizeOfLabel(domain, model, viewOf(element, type), mostWidth),
    });
    const nodes = new Map<RecordId | undefined, { id: RecordId; box: Rect }>();
    for (const view of views) {
      if ('box' in view)
        nodes.set(view.element, { ...view, id: viewOf(view.element, view.type).id });
    }
    return views.map((view) => {
      const base = viewOf(view.element, view.type);
      if (!find(model, 'element', view.element)) throw new Error('it shows what is no element');
      const place = 'box' in view ? nodeFields(view) : lineFields(view, (end) => nodes.get(end));
      const style = { params: view.params };
      const wanted = withFields(base, { ...place, parent: diagram.id, derived: true, style });
      checkShape(wanted);
      return { view, wanted, stored: base.order === '' ? undefined : base };
    });
  }

  return domain.faults.guard(layout, `the layout “${layout.id}”`, derive);
}

/** Nobody asked for these writes, so they pass by all advice. */
function deriveViews(
  domain: EditDomain,
  layout: DerivedLayout,
  tx: Transaction,
  diagram: DiagramRecord,
): void {
  const all = derivativesOf(domain, layout, tx, diagram);
  if (!all) return;
  const kept = new Set(all.map(({ wanted }) => wanted.id));
  const strays = ownViews(layout, tx, diagram.id).filter(({ id }) => !kept.has(id));
  const runs = all.map(({ stored }) => ({
    order: stored?.parent === diagram.id ? stored.order : undefined,
    count: 1,
  }));
  const keys = keysInOrder(runs, tx.viewsIn(diagram.id));
  all.forEach((one, index) => {
    const [order = one.wanted.order] = keys[index] ?? [];
    const wanted = { ...one.wanted, order };
    if (!one.stored) {
      if (tx.get(wanted.id)) tx.delete(wanted.id);
      return tx.create(wanted);
    }
    const fields = differenceOf({ ...one, wanted });
    if (Object.keys(fields).length > 0) tx.set(wanted.id, fields);
  });
  performEdits(
    strays.map(({ id }) => destroy(id)),
    tx,
    [],
  );
}

/** For records that no command has followed up, as a merge's. By default, for every diagram. */
export function deriveDiagrams(
  domain: EditDomain,
  tx: Transaction,
  diagrams: readonly DiagramRecord[] = tx.diagrams(),
): void {
  for (const layout of domain.config.all(derivedLayouts)) {
    for (const diagram of diagrams) {
      if (diagram.type === layout.diagramType) deriveViews(domain, layout, tx, diagram);
    }
  }
}

/**
 * The diagrams and elements that may show a change to a record: those round it, and those round
 * whatever is within two references of it, as a class is of the parts that have it as their type.
 */
function reachOf(model: ModelReader, changes: readonly Change[]): Set<RecordId | undefined> {
  const reach = new Set<RecordId | undefined>();
  function enter({ id, parent }: DocumentRecord): void {
    reach.add(id);
    if (parent === undefined || reach.has(parent)) return;
    for (const outer of [parent, ...ancestorsOf(model, parent)]) reach.add(outer);
  }
  const referrersOf = ({ id, kind }: DocumentRecord): readonly DocumentRecord[] =>
    kind === 'element' ? model.referrersOf(id) : [];
  for (const { before, after } of changes) {
    for (const record of [before, after]) {
      if (!record) continue;
      if (isView(record)) reach.add(diagramHolding(model, record.parent));
      else enter(record);
    }
    const near = after && before ? referrersOf(after) : [];
    for (const record of [...near, ...near.flatMap(referrersOf)])
      if (!isView(record)) enter(record);
  }
  return reach;
}

/** A follow-up. */
export function keepDerived(
  layout: DerivedLayout,
  changes: readonly Change[],
  domain: EditDomain,
): Command | undefined {
  const { store } = domain;
  const diagrams = store.diagrams().filter(({ type }) => type === layout.diagramType);
  if (diagrams.length === 0) return undefined;
  const reach = reachOf(store, changes);
  const concerned = diagrams.filter(({ id, parent = id }) => reach.has(id) || reach.has(parent));
  if (concerned.length === 0) return undefined;
  return command('', (tx) => concerned.forEach((one) => deriveViews(domain, layout, tx, one)));
}
