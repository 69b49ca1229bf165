// Which stereotype a tag such as `Persistence:Table` means.

import { UNRESOLVED } from '@armature/uml/model';
import { childrenNamed, type XmlElement } from '../../xml';
import { addressOf, resolved } from '../files/paths';
import { hrefOf, idOf } from '../files/xmi-file';
import type { Kept } from '../kept';
import { looseNameOf } from '../markup';
import type { Draft } from './draft';
import { unwrapped } from './extensions';
import { isLibrary } from './libraries';
import type { ModelFiles } from './model-files';
import type { Unit } from './unit';

export interface Tag {
  readonly prefix: string;
  readonly name: string;
  readonly namespace: string;
  /** Where the file says that the namespace is defined. */
  readonly location: string | undefined;
}

function annotationsOf({ source }: Draft): XmlElement[] {
  return childrenNamed(source && unwrapped(source), 'eAnnotations');
}

/** The Ecore packages that Eclipse has made of a package, the newest first. */
function definitionsOf(draft: Draft): XmlElement[] {
  const own = annotationsOf(draft).flatMap((annotation) => childrenNamed(annotation, 'contents'));
  const nested = (draft.owner ? definitionsOf(draft.owner) : [])
    .flatMap((outer) => childrenNamed(outer, 'eSubpackages'))
    .filter(
      ({ attributes }) => looseNameOf(attributes['name'] ?? '') === looseNameOf(draft.name ?? ''),
    );
  return [...own, ...nested].filter(({ attributes }) => 'nsURI' in attributes);
}

/** A package of stereotypes, with all that it goes by. */
interface Home {
  readonly draft: Draft;
  readonly namespaces: ReadonlySet<unknown>;
  readonly names: ReadonlySet<string>;
}

function homeOf(draft: Draft): Home {
  const packages = [draft, ...draft.owners].filter((one) => one.isA('Package'));
  const within = packages.slice(0, packages.findIndex((one) => one.isA('Profile')) + 1 || 1);
  const namespaces = within.flatMap((one) => [
    one.values?.get('URI'),
    ...definitionsOf(one).map(({ attributes }) => attributes['nsURI']),
  ]);
  const names = within.map(({ name = '' }) => looseNameOf(name));
  return { draft, namespaces: new Set(namespaces), names: new Set(names) };
}

export class Profiles {
  private readonly homes = new Map<Draft, Home>();
  /** By their loose names. */
  private readonly stereotypes = new Map<string, Draft[]>();
  private readonly known = new Map<string, Draft>();

  constructor(private readonly files: ModelFiles) {
    for (const unit of files.units) {
      for (const draft of unit.drafts) {
        if (!draft.isA('Stereotype') || !draft.owner) continue;
        const name = looseNameOf(draft.name ?? '');
        this.stereotypes.set(name, [...(this.stereotypes.get(name) ?? []), draft]);
        if (!this.homes.has(draft.owner)) this.addHome(draft.owner, unit);
      }
    }
  }

  /** The stereotype, or else a stand-in for it. */
  stereotypeFor(tag: Tag, unit: Unit): Draft {
    const key = `${tag.namespace} ${tag.prefix}:${tag.name}`;
    let stereotype = this.known.get(key);
    if (!stereotype)
      this.known.set(key, (stereotype = this.defined(tag) ?? this.standIn(tag, unit)));
    if (stereotype.values?.has(UNRESOLVED)) unit.warnings.add('missingProfile', tag.prefix);
    return stereotype;
  }

  /** Notes how to apply its stereotypes, in case the file applies none yet. */
  private addHome(draft: Draft, { file, resource }: Unit): void {
    this.homes.set(draft, homeOf(draft));
    const [definition] = definitionsOf(draft);
    const { nsPrefix: prefix, nsURI: namespace } = definition?.attributes ?? {};
    const id = definition && idOf(definition);
    if (!prefix || !namespace) return;
    const location: Kept = id ? { location: `${resource ? file.uri : ''}#${id}` } : {};
    draft.keep({ prefix, namespace, ...location });
  }

  private defined({ prefix, name, namespace }: Tag): Draft | undefined {
    const namesakes = this.stereotypes.get(looseNameOf(name)) ?? [];
    const candidates = [...namesakes.filter((one) => one.name === name), ...namesakes];
    const where = (fits: (home: Home) => boolean): Draft | undefined =>
      candidates.find(({ owner }) => {
        const home = owner && this.homes.get(owner);
        return home && fits(home);
      });
    // EMF numbers a prefix that is taken, and other tools name the namespace after the profile.
    const words = [prefix, prefix.replace(/_\d+$/, ''), ...namespace.split(/[/.]/).slice(-3)];
    return (
      where(({ namespaces }) => namespaces.has(namespace)) ??
      words.map((word) => where(({ names }) => names.has(looseNameOf(word)))).find(Boolean)
    );
  }

  private standIn(tag: Tag, unit: Unit): Draft {
    const { standIns } = this.files;
    const { uri } = addressOf(tag.location ?? tag.namespace);
    const home = uri === '' ? tag.namespace : resolved(unit.file.uri, uri);
    const profile =
      this.missingProfileFor(tag, unit) ??
      standIns.at(
        { uri: home, fragment: tag.namespace },
        { expected: 'Profile', name: tag.prefix },
      );
    if (isLibrary(tag.namespace)) profile.values?.delete(UNRESOLVED);
    return standIns.memberOf(profile, 'packagedElement', 'Stereotype', tag.name);
  }

  /** The stand-in for the profile that the model applies under this namespace. */
  private missingProfileFor({ prefix, location }: Tag, unit: Unit): Draft | undefined {
    const applications = unit.drafts.filter((draft) => draft.isA('ProfileApplication'));
    const isDefinedThere = (application: Draft): boolean =>
      annotationsOf(application)
        .flatMap((annotation) => childrenNamed(annotation, 'references'))
        .some((definition) => hrefOf(definition) === location);
    const missing = (some: readonly Draft[]): Draft[] =>
      some.flatMap((one) => one.referred('appliedProfile')).filter(({ source }) => !source);
    const [located] = missing(applications.filter(isDefinedThere));
    // Several profiles may share a file, which is all that its name was taken from.
    if (located && located.children.length === 0) located.name = prefix.replace(/_\d+$/, '');
    const wanted = looseNameOf(prefix.replace(/_\d+$/, ''));
    return (
      located ??
      missing(applications).find(({ name = '' }) =>
        [name, `${name}Profile`].some((one) => looseNameOf(one) === wanted),
      )
    );
  }
}
