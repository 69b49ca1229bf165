import { find, resourceOf, type ElementRecord } from '@armature/model';
import {
  STEREOTYPE,
  baseEndsOf,
  elementOf,
  isA,
  metaclassOf,
  ownerOf,
  ownersOf,
  stereotypeOf,
  tagsOf,
  textOf,
} from '@armature/uml/model';
import type { XmlElement } from '../../xml';
import { keptOf, type Kept } from '../kept';
import { xmlNameOf } from '../markup';
import { writable, type Export } from './export';
import { restore } from './kept-xml';
import { TagBuilder } from './tag-builder';

/** For a profile that was drawn here, and has no namespace from any other tool. */
function newSpelling(stereotype: ElementRecord, { model, dialect, warnings }: Export): Kept {
  const profile = ownersOf(model, stereotype).find((owner) => isA(owner, 'Profile'));
  const home = ownerOf(model, stereotype) ?? stereotype;
  const prefix = xmlNameOf(home.name || 'profile');
  if (dialect.isEclipse) warnings.add('undefinedProfile', (profile ?? home).name ?? prefix);
  return { prefix, namespace: textOf(model, home, 'URI') || `http:///schemas/${prefix}/0` };
}

function tagNameOf(application: ElementRecord, stereotype: ElementRecord, context: Export): string {
  const home = ownerOf(context.model, stereotype);
  const known = [application, home].map((one) => one && keptOf(one)).find((one) => one?.namespace);
  const { prefix = '', namespace = '', location } = known ?? newSpelling(stereotype, context);
  // A profile that names its definition by a fragment alone may have been copied here since.
  const resource = location?.startsWith('#') ? resourceOf(context.model, stereotype.id) : undefined;
  const place = location && (resource ? context.addresses.uriOf(resource) : '') + location;
  const name = keptOf(application).tag ?? xmlNameOf(stereotype.name ?? '');
  return `${context.namespaces.declare(prefix, namespace, place)}:${name}`;
}

/** The names of the stereotype's ends that lead to this element. */
function baseNamesOf(
  application: ElementRecord,
  stereotype: ElementRecord,
  base: ElementRecord,
  { model }: Export,
): string[] {
  const kept = keptOf(application).bases;
  if (kept) return kept.split(' ');
  const fitting = baseEndsOf(model, stereotype).filter((end) =>
    isA(base, elementOf(model, end, 'type')?.name ?? end.name?.replace(/^base_/, '') ?? ''),
  );
  const names = fitting
    .map(({ name = '' }) => xmlNameOf(name))
    .filter((name) => name.startsWith('base_'));
  return names.length > 0 ? [...new Set(names)] : [`base_${metaclassOf(base)?.name}`];
}

function featureNameOf(name: string): string {
  return /^[a-z_][\w.-]*$/i.test(name) ? name : xmlNameOf(name);
}

function writeValues(
  application: ElementRecord,
  stereotype: ElementRecord,
  tag: TagBuilder,
  context: Export,
): void {
  const { model, addresses, dialect } = context;
  const { attributes = {}, references = {} } = application;
  for (const name of Object.keys(attributes).sort()) {
    const value = attributes[name];
    if (value === undefined || name.startsWith('$')) continue;
    const attribute = tagsOf(model, stereotype).findLast((one) => one.name === name);
    // The literals in Eclipse's definition of a profile have names such as Java allows.
    const isEcoreLiteral =
      dialect.isEclipse && isA(elementOf(model, attribute, 'type'), 'Enumeration');
    const texts = [value].flat().map((one) => writable(one, application, context));
    const spelled = texts.map((text) =>
      isEcoreLiteral && /\s/.test(text) ? xmlNameOf(text) : text,
    );
    if (typeof value === 'object') tag.addList(featureNameOf(name), spelled);
    else tag.add(featureNameOf(name), spelled[0] ?? '');
  }
  for (const name of Object.keys(references).sort()) {
    if (name === STEREOTYPE) continue;
    const targets = (references[name] ?? []).flatMap((id) => find(model, 'element', id) ?? []);
    tag.add(featureNameOf(name), addresses.referencesTo(featureNameOf(name), targets));
  }
}

/** Nothing for one whose stereotype is gone. */
export function applicationXml(
  application: ElementRecord,
  context: Export,
): XmlElement | undefined {
  const { model, addresses } = context;
  const [stereotype, base] = [stereotypeOf(model, application), ownerOf(model, application)];
  if (!stereotype || !base) return undefined;
  const tag = new TagBuilder();
  tag.add('xmi:id', addresses.idOf(application) ?? '');
  for (const name of baseNamesOf(application, stereotype, base, context)) {
    // Every tool expects an attribute here, unless EMF cannot read one.
    tag.add(
      name,
      context.dialect.isEclipse
        ? addresses.referencesTo(name, [base])
        : (addresses.idOf(base) ?? ''),
    );
  }
  writeValues(application, stereotype, tag, context);
  restore(keptOf(application).xml, tag, context, () => true);
  return tag.build(tagNameOf(application, stereotype, context));
}
