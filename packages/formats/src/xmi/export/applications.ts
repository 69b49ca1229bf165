import { find, type ElementRecord } from '@armature/model';
import {
  STEREOTYPE,
  baseEndsOf,
  elementOf,
  isA,
  metaclassOf,
  ownerOf,
  stereotypeOf,
  tagsOf,
} from '@armature/uml/model';
import type { XmlElement } from '../../xml';
import { keptOf } from '../kept';
import { xmlNameOf } from '../markup';
import { writable, type Export } from './export';
import { restore } from './kept-xml';
import { spellingOf } from './profiles';
import { TagBuilder } from './tag-builder';

function tagNameOf(application: ElementRecord, stereotype: ElementRecord, context: Export): string {
  const own = keptOf(application);
  const home = ownerOf(context.model, stereotype) ?? stereotype;
  const { prefix = '', namespace = '', location } = own.namespace ? own : spellingOf(home, context);
  const name = own.tag ?? xmlNameOf(stereotype.name ?? '');
  return `${context.namespaces.declare(prefix, namespace, location)}:${name}`;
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
