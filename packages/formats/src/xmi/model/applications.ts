// Stereotype applications, and their values.

import { APPLICATION, STEREOTYPE } from '@armature/uml/model';
import type { XmlElement } from '../../xml';
import { addressOf, resolved } from '../files/paths';
import { hrefOf, idOf, statedTypeOf } from '../files/xmi-file';
import { localNameOf, prefixOf, xmlNameOf } from '../markup';
import type { Draft } from './draft';
import { isBaseEnd, unwrapped } from './extensions';
import { Leftovers } from './leftovers';
import type { ModelFiles } from './model-files';
import type { Profiles, Tag } from './profiles';
import { readTaggedValues, type Written } from './tagged-values';
import type { Find, Unit } from './unit';

/** Each feature with all that is written for it, in order. */
export function featuresOf(source: XmlElement, leftovers?: Leftovers): Map<string, Written[]> {
  const { attributes, children } = unwrapped(source);
  const features = new Map<string, Written[]>();
  for (const [name, text] of Object.entries(attributes)) {
    if (!name.includes(':') && name !== 'xmlns') features.set(name, [text]);
  }
  for (const child of children) {
    const isStructure = child.children.length > 0 || Object.keys(child.attributes).length > 0;
    if (isStructure && hrefOf(child) === undefined) leftovers?.children.push(child);
    else if (features.has(child.name)) features.get(child.name)?.push(child);
    else features.set(child.name, [child]);
  }
  return features;
}

function tagOf(source: XmlElement, { file }: Unit): Tag {
  const type = source.name.includes(':') ? source.name : (statedTypeOf(source) ?? source.name);
  const prefix = prefixOf(type) || 'profile';
  const namespace =
    source.attributes[`xmlns:${prefix}`] ?? file.namespaces.get(prefix) ?? `urn:${prefix}`;
  // Eclipse UML2 1.x puts the profile's name before the stereotype's.
  const name =
    source.name === 'contents' ? localNameOf(type).replace(/^.*__/, '') : localNameOf(type);
  return { prefix, name, namespace, location: file.locations.get(namespace) };
}

/** The file that defines a tag's namespace, if the application's file names one. */
export function definingFileOf(source: XmlElement, unit: Unit): string | undefined {
  const { uri } = addressOf(tagOf(source, unit).location ?? '');
  return uri === '' ? undefined : resolved(unit.file.uri, uri);
}

/** The first application of a package's stereotypes says how all of them are written. */
function keepTag(application: Draft, stereotype: Draft, tag: Tag, spelled: Set<Draft>): void {
  const { prefix, namespace, location, name } = tag;
  const spelling = { prefix, namespace, ...(location && { location }) };
  const home = stereotype.owner;
  if (home && !spelled.has(home)) {
    spelled.add(home);
    if (home.kept?.namespace !== namespace) delete home.kept?.location;
    home.keep(spelling);
  } else if (home?.kept?.namespace !== namespace) {
    application.keep(spelling);
  }
  if (name !== xmlNameOf(stereotype.name ?? '')) application.keep({ tag: name });
}

export class ApplicationReader {
  private readonly spelled = new Set<Draft>();
  private readonly begun: (() => void)[] = [];

  constructor(
    private readonly files: ModelFiles,
    private readonly profiles: Profiles,
  ) {}

  /** Puts the application on its element. Values come later, since one may be another application. */
  begin({ source, owner }: Find, unit: Unit): void {
    const leftovers = new Leftovers();
    const features = featuresOf(source, leftovers);
    const bases = [...features.keys()].filter(isBaseEnd);
    const base =
      owner ??
      this.baseOf(
        bases.flatMap((name) => features.get(name) ?? []),
        unit,
      );
    const tag = tagOf(source, unit);
    if (!base) {
      unit.warnings.add('lostBase', tag.name);
      unit.beside.push(source);
      return;
    }
    const stereotype = this.profiles.stereotypeFor(tag, unit);
    const application = base.adopt(unit.create(APPLICATION, idOf(source), base));
    application.refer(STEREOTYPE, stereotype);
    for (const name of bases) {
      features.delete(name);
      if (!stereotype.source)
        this.files.standIns.memberOf(stereotype, 'ownedAttribute', 'Property', name);
    }
    if (!unit.resource) {
      keepTag(application, stereotype, tag, this.spelled);
      if (bases.length > 0) application.keep({ bases: bases.join(' ') });
      const kept = leftovers.printed(unit.file);
      if (kept) application.keep({ xml: kept });
    }
    if (features.size === 0) return;
    this.begun.push(() =>
      readTaggedValues({ application, stereotype, unit, files: this.files }, features),
    );
  }

  /** What is left to do for each application. */
  get remainder(): readonly (() => void)[] {
    return this.begun;
  }

  private baseOf(written: readonly Written[], unit: Unit): Draft | undefined {
    return written
      .flatMap((one) => this.files.referencesIn(unit, one))
      .filter(({ uri }) => uri === unit.file.uri)
      .map((reference) => this.files.find(reference))
      .find((draft) => draft?.metaclass);
  }
}
