// Applying profiles to packages, and stereotypes to elements.

import {
  create,
  destroy,
  randomId,
  resourceOf,
  type Edit,
  type ElementRecord,
  type Library,
  type ModelReader,
  type RecordId,
  type StereotypeSupport,
} from '@armature/api';
import { withArticle } from '../editing/words';
import { add, newElement } from '../editing/writing';
import {
  APPLICATION,
  STEREOTYPE,
  applicationsOn,
  elementOf,
  extendedMetaclassesOf,
  flagOf,
  isA,
  isUnresolved,
  lineageOf,
  metaclassOf,
  ownersOf,
  profilesFor,
  stereotypeNameOf,
  stereotypeOf,
  stereotypesIn,
  stereotypesOn,
  typeIdOf,
  type Reader,
} from '../model';
import { mirrorEdits, offersIn, type Offer } from './mirroring';

function profileOf(model: Reader, stereotype: ElementRecord): ElementRecord | undefined {
  return ownersOf(model, stereotype).find((owner) => isA(owner, 'Profile'));
}

/** Nothing if it is in force there already. `profile` may be yet to be made. */
export function profileApplicationEdits(
  model: Reader,
  target: ElementRecord,
  profile: RecordId,
): Edit[] {
  if (profilesFor(model, target).some(({ id }) => id === profile)) return [];
  return [
    add(newElement('ProfileApplication', target, { references: { appliedProfile: [profile] } })),
  ];
}

/** Copies the profile in, or updates the copy, and applies it. */
export function offeredProfileEdits(
  model: ModelReader,
  target: ElementRecord,
  offer: Offer,
): Edit[] {
  const [edits, copyOf] = mirrorEdits(model, offer);
  return [...edits, ...profileApplicationEdits(model, target, copyOf(offer.root.id))];
}

/** The stereotypes that lose their profile go with it. */
export function profileRemovalEdits(model: ModelReader, application: ElementRecord): Edit[] {
  const profile = elementOf(model, application, 'appliedProfile');
  const others = model
    .referrersOf(profile?.id ?? '')
    .filter((one) => one.id !== application.id && isA(one, 'ProfileApplication'));
  const isStillInForce = (element: ElementRecord): boolean => {
    const around = [element, ...ownersOf(model, element)];
    return others.some(({ parent }) => around.some(({ id }) => id === parent));
  };
  const stereotypes = profile ? stereotypesIn(model, profile) : [];
  const orphans = stereotypes
    .flatMap(({ id }) => model.referrersOf(id))
    .filter((one): one is ElementRecord => one.type === APPLICATION && !resourceOf(model, one.id))
    .filter((one) => !isStillInForce(one));
  return [...orphans, application].map(({ id }) => destroy(id));
}

function canExtend(model: Reader, stereotype: ElementRecord, element: ElementRecord): boolean {
  return (
    !flagOf(model, stereotype, 'isAbstract') &&
    extendedMetaclassesOf(model, stereotype).some((name) => isA(element, name))
  );
}

/** Those of the profiles in force that it could carry. */
export function applicableStereotypes(model: Reader, element: ElementRecord): ElementRecord[] {
  return profilesFor(model, element)
    .flatMap((profile) => stereotypesIn(model, profile))
    .filter((stereotype) => !isUnresolved(stereotype) && canExtend(model, stereotype, element));
}

export function applicationOf(
  model: Reader,
  element: ElementRecord,
  stereotype: RecordId,
): ElementRecord | undefined {
  return applicationsOn(model, element).find((one) => stereotypeOf(model, one)?.id === stereotype);
}

function applicationEdit(element: ElementRecord, stereotype: RecordId): Edit {
  return create({
    id: randomId(),
    kind: 'element',
    type: APPLICATION,
    parent: element.id,
    references: { [STEREOTYPE]: [stereotype] },
  });
}

function refusalOf(
  source: Reader,
  stereotype: ElementRecord,
  element: ElementRecord,
): string | undefined {
  if (canExtend(source, stereotype, element)) return undefined;
  return `«${stereotype.name}» cannot be applied to ${withArticle(metaclassOf(element)?.name ?? 'element')}.`;
}

/** Its profile is applied to the element's root, if it is not in force. */
export function stereotypeEdits(
  model: Reader,
  element: ElementRecord,
  stereotype: ElementRecord,
): Edit[] | string {
  if (applicationOf(model, element, stereotype.id)) return [];
  const [profile, root] = [
    profileOf(model, stereotype),
    ownersOf(model, element).at(-1) ?? element,
  ];
  const isInForce =
    !profile || !isA(root, 'Package') || profilesFor(model, element).includes(profile);
  return (
    refusalOf(model, stereotype, element) ?? [
      ...(isInForce ? [] : profileApplicationEdits(model, root, profile.id)),
      applicationEdit(element, stereotype.id),
    ]
  );
}

function stereotypeNamed(model: ModelReader, name: string): ElementRecord[] {
  return model
    .elementsOfType(typeIdOf('Stereotype'))
    .filter((one) => !isUnresolved(one) && stereotypeNameOf(model, one) === name);
}

/** `name` is as `Profile::Stereotype`. The document's own profiles come before the libraries. */
export function namedStereotypeEdits(
  element: ElementRecord,
  name: string,
  model: ModelReader,
  libraries: readonly Library[],
): Edit[] | string {
  const known = stereotypeNamed(model, name);
  const inForce = profilesFor(model, element);
  const nearest =
    known.find((one) => inForce.some(({ id }) => id === profileOf(model, one)?.id)) ?? known[0];
  if (nearest) return stereotypeEdits(model, element, nearest);

  for (const offer of libraries.flatMap((library) =>
    offersIn(library, (one) => isA(one, 'Profile')),
  )) {
    const stereotype = stereotypeNamed(offer.source, name).find(
      (one) => profileOf(offer.source, one) === offer.root,
    );
    if (!stereotype) continue;
    const [edits, copyOf] = mirrorEdits(model, offer);
    const root = ownersOf(model, element).at(-1) ?? element;
    return (
      refusalOf(offer.source, stereotype, element) ?? [
        ...edits,
        ...(isA(root, 'Package')
          ? profileApplicationEdits(model, root, copyOf(offer.root.id))
          : []),
        applicationEdit(element, copyOf(stereotype.id)),
      ]
    );
  }
  return `No profile here has the stereotype “${name}”.`;
}

export const support: StereotypeSupport = {
  isApplied: (element, name, model) =>
    stereotypesOn(model, element)
      .flatMap((one) => lineageOf(model, one))
      .some((one) => name.endsWith(`::${one.name}`) && stereotypeNameOf(model, one) === name),
  apply: namedStereotypeEdits,
};
