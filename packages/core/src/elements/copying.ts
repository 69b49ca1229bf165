import {
  RESOURCE,
  find,
  randomId,
  referredBy,
  resourceOf,
  withoutUndefined,
  type Edit,
  type ElementRecord,
  type ModelReader,
  type RecordId,
  type ViewRecord,
} from '@armature/model';
import { diagramHolding } from '../diagram/location';
import type { EditDomain } from '../editor/domain';
import { canonicalAround, elementAround, ownerAround, viewsOfElement } from './view-types';

type Lookup = (id: RecordId) => ElementRecord | undefined;

/**
 * These elements and all that they cannot do without, each after its owner and its ends. One that
 * they refer to and that has no name is nothing but what it holds, and so comes `whole`.
 */
function withNeeds(
  elements: readonly ElementRecord[],
  lookUp: Lookup,
  whole: (element: ElementRecord) => ElementRecord[],
): ElementRecord[] {
  const seen = new Set<RecordId>();
  const ordered: ElementRecord[] = [];
  const queue = [...elements];
  function visit(element: ElementRecord | undefined): void {
    if (!element || seen.has(element.id)) return;
    seen.add(element.id);
    for (const id of [element.parent, element.source, element.target]) visit(lookUp(id ?? ''));
    ordered.push(element);
    // Chains of references can be far longer than the call stack is deep.
    const referred = referredBy(element).flatMap((id) => lookUp(id) ?? []);
    queue.push(...referred.flatMap((one) => (one.name || seen.has(one.id) ? one : whole(one))));
  }
  for (const element of queue) visit(element);
  return ordered;
}

function withContents(model: ModelReader, element: ElementRecord): ElementRecord[] {
  const children = model.ownedBy(element.id).filter((child) => child.kind === 'element');
  return [element, ...children.flatMap((child) => withContents(model, child))];
}

function loopsAt(model: ModelReader, { id }: ElementRecord): ElementRecord[] {
  return model
    .referrersOf(id)
    .filter((one) => one.kind === 'element')
    .filter(({ source, target }) => source === id && target === id);
}

/** The elements that views show, with their contents and whatever else makes a sound document. */
export function elementsBehind(views: readonly ViewRecord[], model: ModelReader): ElementRecord[] {
  const lookUp: Lookup = (id) => find(model, 'element', id);
  const shown = views.flatMap(({ element = '' }) => lookUp(element) ?? []);
  return withNeeds(
    [...shown, ...shown.flatMap((one) => loopsAt(model, one))].flatMap((element) =>
      withContents(model, element),
    ),
    lookUp,
    (element) => withContents(model, element),
  );
}

function renamedElement(
  element: ElementRecord,
  newIds: ReadonlyMap<RecordId, RecordId>,
): ElementRecord {
  const rename = (id: RecordId): RecordId => newIds.get(id) ?? id;
  const { id, parent, source, target, references } = element;
  const lists = Object.entries(references ?? {}).map(([name, ids]) => [name, ids?.map(rename)]);
  return withoutUndefined({
    ...element,
    id: rename(id),
    parent: parent && rename(parent),
    source: source && rename(source),
    target: target && rename(target),
    references: references && Object.fromEntries(lists),
  });
}

/**
 * The edits that give copies of some views their elements. One that belongs to its view, or whose
 * view is to lie in a canonical container, is duplicated with its contents, and its new id is
 * entered in `newIds`. Contents follow their owner, and a relationship its ends. Any other is
 * shared, and made only if the document lacks it.
 * `elements` are as `elementsBehind` gave them, and `parent` is where the copies go.
 */
export function elementCopies(
  domain: EditDomain,
  views: readonly ViewRecord[],
  elements: readonly ElementRecord[],
  parent: RecordId,
  newIds: Map<RecordId, RecordId>,
): Edit[] {
  if (elements.length === 0) return [];
  const { store, types } = domain;
  const shown = new Set(views.map(({ element }) => element));
  const isCanonical = canonicalAround(domain, store, parent) !== undefined;
  const [duplicated, taken] = [new Set<RecordId | undefined>(), new Set<RecordId | undefined>()];
  // A diagram that is itself being copied shows nothing yet.
  const diagram = newIds.get(parent) ?? diagramHolding(store, parent);
  const isTwice = ({ id, type }: ElementRecord): boolean =>
    types.inherited(type, 'isShownOnce')?.isShownOnce === true &&
    !resourceOf(store, id) &&
    viewsOfElement(store, id).some((view) => diagramHolding(store, view.id) === diagram);
  const diagramType = store.get(diagram ?? '')?.type ?? '';
  const copiedWithView = new Set<RecordId | undefined>(
    elements
      .filter(({ type }) => types.inherited(type, 'copiedOn')?.copiedOn?.includes(diagramType))
      .map(({ id }) => id),
  );
  const isDuplicated = (element: ElementRecord): boolean => {
    const { id, parent: owner, source, target } = element;
    const isLoop = source === target && duplicated.has(source) && copiedWithView.has(source);
    if (duplicated.has(owner) || isLoop) return true;
    if (!shown.has(id)) return false;
    if (source !== undefined) return duplicated.has(source) || duplicated.has(target);
    const isBound = isCanonical || types.belongsToView(element) || copiedWithView.has(id);
    return !taken.has(owner) && (isBound || isTwice(element));
  };
  for (const element of elements) {
    const { id, parent: owner } = element;
    if (shown.has(id) || taken.has(owner)) taken.add(id);
    if (!isDuplicated(element)) continue;
    taken.add(id);
    duplicated.add(id);
    newIds.set(id, randomId());
  }

  const host = elementAround(store, parent);
  // What comes from another document joins the host, and does not bring a second root.
  const foreignRoots = new Set<RecordId | undefined>(
    elements
      .filter(
        ({ id, parent: owner, type }) =>
          owner === undefined && type !== RESOURCE && !taken.has(id) && !store.get(id),
      )
      .map(({ id }) => id),
  );
  const isRehomed = ({ id, parent: owner }: ElementRecord): boolean =>
    duplicated.has(id) ? !duplicated.has(owner) : host !== undefined && foreignRoots.has(owner);
  const rehomed = new Set(elements.filter(isRehomed).map(({ id }) => id));
  const placed = elements.map((element) =>
    rehomed.has(element.id)
      ? { ...element, parent: ownerAround(domain, store, parent, element) }
      : element,
  );
  const isLacking = ({ id }: ElementRecord): boolean => duplicated.has(id) || !store.get(id);
  const lacking = new Map(placed.filter(isLacking).map((element) => [element.id, element]));
  const wanted = [...lacking.values()].filter(({ id }) => taken.has(id));
  const merged = { get: (id: RecordId) => lacking.get(id) ?? store.get(id) };
  const parts = new Map<RecordId | undefined, ElementRecord[]>();
  for (const one of lacking.values()) {
    if (!parts.get(one.parent)?.push(one)) parts.set(one.parent, [one]);
  }
  const whole = (one: ElementRecord): ElementRecord[] => [
    one,
    ...(parts.get(one.id) ?? []).flatMap(whole),
  ];
  return withNeeds(wanted, (id) => lacking.get(id), whole).map((element): Edit => {
    const copy = renamedElement(element, newIds);
    // The host may be among the copied, and it is still the original that takes the copy in.
    const staysWithOwner = duplicated.has(element.parent) && !rehomed.has(element.id);
    const record = staysWithOwner ? copy : { ...copy, parent: element.parent, order: undefined };
    const isMirroring = !duplicated.has(element.id) && !!resourceOf(merged, element.id);
    // One that comes back under its own id is as complete as a duplicate, and is not configured.
    return { kind: 'create', record, copyOf: element.id, isMirroring };
  });
}
