import { destroy, resourceOf, type Edit, type ElementRecord, type Library } from '@armature/api';
import {
  applicationsOn,
  isA,
  profilesFor,
  stereotypeNameOf,
  stereotypeOf,
  stereotypesOn,
  taggedValuesOf,
  tagsOf,
  textOf,
  typeIdOf,
} from '../model';
import { importEdits } from '../profiles/actions';
import {
  namedStereotypeEdits,
  offeredProfileEdits,
  profileApplicationEdits,
} from '../profiles/applying';
import { offersIn, type Offer } from '../profiles/mirroring';
import { tagEdits } from '../properties/stereotypes';
import { valuesAsText } from '../properties/values';
import { readStored } from './documents';
import type { PropertyValue, PropertyValues } from './elements';
import type { ModelerHost } from './host';
import { resolve, type ElementRef } from './references';

/** A stereotype is named as `Profile::Stereotype`. Each change is one undo step, and a refusal is thrown. */
export interface ProfileHelper {
  /** The names of the profiles and the model libraries that extensions deploy. */
  deployed(): { profiles: string[]; libraries: string[] };
  /**
   * `source` is the name of a profile of this document or of a deployed one, or else a location.
   * Applying one again brings its copy up to date, and keeps the values already entered.
   */
  apply(target: ElementRef, source: string): Promise<void>;
  /** Imports a deployed model library by its name, or a stored model by its location. */
  importLibrary(target: ElementRef, source: string): Promise<void>;
  /** The profiles in force on an element. */
  appliedTo(element: ElementRef): ElementRecord[];
  stereotypesOn(element: ElementRef): string[];
  /** Its profile is applied too, if that is in this document or deployed. */
  applyStereotype(element: ElementRef, stereotype: string): void;
  removeStereotype(element: ElementRef, stereotype: string): void;
  /** Those of one of the stereotype's attributes, or else its default, always as a list. */
  values(element: ElementRef, stereotype: string, attribute: string): PropertyValue[];
  setValues(element: ElementRef, stereotype: string, values: PropertyValues): void;
}

const isProfile = (root: ElementRecord): boolean => isA(root, 'Profile');
const isLibrary = (root: ElementRecord): boolean => root.parent === undefined && !isProfile(root);

export function profileHelper(host: ModelerHost): ProfileHelper {
  const { model } = host.handle;
  const deployedOffers = (isWanted: typeof isProfile): Offer[] =>
    host.libraries().flatMap((library) => offersIn(library, isWanted));

  async function offerOf(source: string, kind: string, isWanted: typeof isProfile): Promise<Offer> {
    const deployed = deployedOffers(isWanted).find(({ root }) => root.name === source);
    if (deployed) return deployed;
    if (!/\.\w+$/.test(source)) throw new Error(`No ${kind} named "${source}" is deployed.`);
    const { records } = await readStored(host, source);
    const name = source.replaceAll(/^.*\/|\.[^/]*$/g, '');
    const library: Library = { id: source, name, uri: source, records: () => records };
    const [stored] = offersIn(library, isWanted);
    if (!stored) throw new Error(`${source} holds no ${kind}.`);
    return stored;
  }

  function applicationOf(
    ref: ElementRef,
    name: string,
  ): [application: ElementRecord, stereotype: ElementRecord] {
    const element = resolve(model, ref);
    for (const application of applicationsOn(model, element)) {
      const stereotype = stereotypeOf(model, application);
      if (stereotype && stereotypeNameOf(model, stereotype) === name)
        return [application, stereotype];
    }
    throw new Error(`“${element.name ?? element.id}” does not carry the stereotype "${name}".`);
  }

  function requireAttribute(stereotype: ElementRecord, name: string): void {
    if (tagsOf(model, stereotype).some((tag) => tag.name === name)) return;
    throw new Error(`«${stereotype.name}» has no attribute "${name}".`);
  }

  function orThrow(answer: readonly Edit[] | string): readonly Edit[] {
    if (typeof answer === 'string') throw new Error(answer);
    return answer;
  }

  /** As it would be typed into the attribute's field, and so checked just as that is. */
  function asText(value: PropertyValues[string]): string {
    const items = [value ?? []]
      .flat()
      .map((one) => (typeof one === 'object' ? resolve(model, one) : one))
      .map((one) => (typeof one === 'object' ? (textOf(model, one, 'qualifiedName') ?? one) : one));
    return valuesAsText(model, items, Array.isArray(value));
  }

  return {
    deployed() {
      const namesOf = (offers: Offer[]): string[] => offers.flatMap(({ root }) => root.name ?? []);
      return {
        profiles: namesOf(deployedOffers(isProfile)),
        libraries: namesOf(deployedOffers(isLibrary)),
      };
    },
    async apply(ref, source) {
      const own = model
        .elementsOfType(typeIdOf('Profile'))
        .find(({ id, name }) => name === source && !resourceOf(model, id));
      if (own)
        return host.edit(
          'Apply profile',
          profileApplicationEdits(model, resolve(model, ref), own.id),
        );
      const offer = await offerOf(source, 'profile', isProfile);
      host.edit('Apply profile', offeredProfileEdits(model, resolve(model, ref), offer));
    },
    async importLibrary(ref, source) {
      const offer = await offerOf(source, 'model library', isLibrary);
      host.edit('Import library', importEdits(model, resolve(model, ref), offer));
    },
    appliedTo: (ref) => profilesFor(model, resolve(model, ref)),
    stereotypesOn: (ref) =>
      stereotypesOn(model, resolve(model, ref)).map((one) => stereotypeNameOf(model, one)),
    applyStereotype(ref, name) {
      const answer = namedStereotypeEdits(resolve(model, ref), name, model, host.libraries());
      host.edit('Apply stereotype', orThrow(answer));
    },
    removeStereotype: (ref, name) =>
      host.edit('Remove stereotype', [destroy(applicationOf(ref, name)[0].id)]),
    values(ref, name, attribute) {
      const [application, stereotype] = applicationOf(ref, name);
      requireAttribute(stereotype, attribute);
      return [...taggedValuesOf(model, application, attribute)];
    },
    setValues(ref, name, values) {
      const [application, stereotype] = applicationOf(ref, name);
      const edits = Object.entries(values).flatMap(([attribute, value]) => {
        requireAttribute(stereotype, attribute);
        return orThrow(tagEdits(model, application, attribute, asText(value)));
      });
      host.edit('Change stereotype values', edits);
    },
  };
}
