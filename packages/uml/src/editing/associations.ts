// The ends of associations: making them, and keeping them right when a line is reconnected.

import { destroy, find, resourceOf, set, type Edit, type ElementRecord } from '@armature/api';
import {
  OWNED_AS,
  elementOf,
  elementsOf,
  isA,
  lineageOf,
  memberEndsOf,
  metaclassOf,
  ownedAsFor,
  type Pair,
  type Reader,
} from '../model';
import { add, newElement, rename, setReferences } from './writing';

function canOwnEnds(model: Reader, classifier: ElementRecord): boolean {
  return (
    (metaclassOf(classifier)?.properties.has('ownedAttribute') ?? false) &&
    !resourceOf(model, classifier.id)
  );
}

/** An end can be navigated to if the class across from it owns it, or its association says so. */
export function isNavigable(end: ElementRecord, association: ElementRecord): boolean {
  return (
    end.parent !== association.id ||
    (association.references?.['navigableOwnedEnd']?.includes(end.id) ?? false)
  );
}

function moveEnd(end: ElementRecord, owner: ElementRecord, property: string): Edit[] {
  const [outer, inner] = [metaclassOf(owner), metaclassOf(end)];
  if (end.parent === owner.id || !outer || !inner) return [];
  return [
    set(end.id, { parent: owner.id }),
    set(end.id, { attributes: { [OWNED_AS]: ownedAsFor(outer, inner, property) } }),
  ];
}

/** A navigable end becomes an attribute of the class across from it, where that can have one. */
export function navigabilityEdits(
  model: Reader,
  end: ElementRecord,
  association: ElementRecord,
  isOn: boolean,
): Edit[] {
  const across = elementOf(model, elementOf(model, end, 'opposite'), 'type');
  const owner = isOn && across && canOwnEnds(model, across) ? across : association;
  const others = elementsOf(model, association, 'navigableOwnedEnd').filter(
    ({ id }) => id !== end.id,
  );
  const listed = isOn && owner === association ? [...others, end] : others;
  return [
    ...moveEnd(end, owner, owner === association ? 'ownedEnd' : 'ownedAttribute'),
    ...setReferences(model, association, 'navigableOwnedEnd', listed),
  ];
}

/** `Order` gives `order`, or `order2` if the class has an attribute of that name. */
export function roleNameFor(
  model: Reader,
  owner: ElementRecord | undefined,
  type: ElementRecord | undefined,
): string {
  const stem = (type?.name ?? 'end').replace(/^./u, (first) => first.toLowerCase());
  const taken = new Set(
    (owner ? elementsOf(model, owner, 'attribute') : []).map(({ name }) => name),
  );
  let name = stem;
  for (let number = 2; taken.has(name); number++) name = `${stem}${number}`;
  return name;
}

/** Two nameless ends that the association owns, so that neither can be navigated to. */
export function associationEnds(
  association: ElementRecord,
  { source, target }: Pair<ElementRecord>,
): Edit[] {
  const ends = [target, source].map(({ id }) =>
    newElement('Property', association, { references: { type: [id] } }, 'ownedEnd'),
  );
  return [
    ...ends.map(add),
    set(association.id, { references: { memberEnd: ends.map(({ id }) => id) } }),
  ];
}

function extensionNames({ source, target }: Pair<ElementRecord>): Pair<string> {
  return { source: `extension_${source.name ?? ''}`, target: `base_${target.name ?? ''}` };
}

export function extensionEnds(extension: ElementRecord, ends: Pair<ElementRecord>): Edit[] {
  const names = extensionNames(ends);
  const own = newElement('ExtensionEnd', extension, {
    name: names.source,
    attributes: { aggregation: 'composite' },
    references: { type: [ends.source.id] },
  });
  const base = newElement('Property', ends.source, {
    name: names.target,
    references: { type: [ends.target.id] },
  });
  return [add(own), add(base), set(extension.id, { references: { memberEnd: [own.id, base.id] } })];
}

/** Gives the member ends their new types. One that a class owns goes to the class now across from it. */
export function retypedEnds(
  model: Reader,
  association: ElementRecord,
  types: Pair<ElementRecord>,
): Edit[] {
  const ends = memberEndsOf(model, association);
  if (!ends) return [];
  const sides = [
    ['source', 'target'],
    ['target', 'source'],
  ] as const;
  return sides.flatMap(([side, other]) => {
    const [end, across] = [ends[side], types[other]];
    const isStranded =
      end.parent !== association.id && elementOf(model, ends[other], 'type')?.id !== across.id;
    const listed = [...elementsOf(model, association, 'navigableOwnedEnd'), end];
    const rehoming = canOwnEnds(model, across)
      ? moveEnd(end, across, 'ownedAttribute')
      : [
          ...moveEnd(end, association, 'ownedEnd'),
          ...setReferences(model, association, 'navigableOwnedEnd', listed),
        ];
    return [
      ...setReferences(model, end, 'type', [types[side]]),
      ...(isStranded ? rehoming : []),
      ...(isA(association, 'Extension') ? rename(end, extensionNames(types)[side]) : []),
    ];
  });
}

function isInstanceOf(
  model: Reader,
  instance: ElementRecord,
  type: ElementRecord | undefined,
): boolean {
  const classifiers = elementsOf(model, instance, 'classifier').flatMap((one) =>
    lineageOf(model, one),
  );
  return classifiers.some(({ id }) => id === type?.id);
}

/** The association that a link between two instances is an instance of, with its end at each. */
function associationBetween(
  model: Reader,
  { source, target }: Pair<ElementRecord>,
): [ElementRecord, Pair<ElementRecord>] | undefined {
  const candidates = elementsOf(model, source, 'classifier')
    .flatMap((classifier) => lineageOf(model, classifier))
    .flatMap(({ id }) => model.referrersOf(id))
    .flatMap(({ id }) => find(model, 'element', id) ?? [])
    .filter((one) => isA(one, 'Association'));
  for (const association of candidates) {
    const ends = memberEndsOf(model, association);
    const fits = (pair: Pair<ElementRecord>): boolean =>
      isInstanceOf(model, source, elementOf(model, pair.source, 'type')) &&
      isInstanceOf(model, target, elementOf(model, pair.target, 'type'));
    const fitting = ends && [ends, { source: ends.target, target: ends.source }].find(fits);
    if (fitting) return [association, fitting];
  }
  return undefined;
}

/** A link gets the association that joins its instances' classes, if one does, and a slot for each end. */
export function linkEnds(
  model: Reader,
  link: ElementRecord,
  instances: Pair<ElementRecord>,
): Edit[] {
  const [association, ends] = associationBetween(model, instances) ?? [];
  const slots = (['source', 'target'] as const).flatMap((side) => {
    if (!ends) return [];
    const slot = newElement('Slot', link, { references: { definingFeature: [ends[side].id] } });
    return [
      slot,
      newElement('InstanceValue', slot, { references: { instance: [instances[side].id] } }),
    ];
  });
  const old = elementsOf(model, link, 'slot').filter((slot) =>
    elementOf(model, elementOf(model, slot, 'definingFeature'), 'association'),
  );
  return [
    ...old.map(({ id }) => destroy(id)),
    ...setReferences(model, link, 'classifier', association ? [association] : []),
    ...slots.map(add),
  ];
}
