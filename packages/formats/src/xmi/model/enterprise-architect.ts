// What Enterprise Architect keeps in its extension, though it belongs to the model.

import { finish } from '@armature/model';
import { PRIMITIVES } from '@armature/uml/model';
import { childNamed, childrenNamed, parseXml, type XmlElement } from '../../xml';
import { idOf, type XmiFile } from '../files/xmi-file';
import { OWN_EXTENDER } from '../kept';
import { xml } from '../../xml-printing';
import { visitAll } from '../markup';
import { umlTypeOf } from './dialects';
import type { ElementReader } from './elements';
import { Leftovers } from './leftovers';
import { addChild } from './shorthands';
import type { StandIns } from './stand-ins';
import type { Unit } from './unit';

const EXTENDER = 'Enterprise Architect';

export function architectExtensionOf({ contents }: XmiFile): XmlElement | undefined {
  const isOwn = ({ name, attributes }: XmlElement): boolean =>
    name === 'xmi:Extension' && attributes['extender'] === EXTENDER;
  return contents.find(isOwn) ?? contents.flatMap(({ children }) => children).find(isOwn);
}

/** A type that was only typed in as a name joins the model, so that any tool finds it in an export. */
function readTypes(types: XmlElement, unit: Unit, reader: ElementReader, standIns: StandIns): void {
  const root = unit.roots.find((one) => one.isA('Package'));
  visitAll(types, (source) => {
    const [metaclass, id] = [umlTypeOf(source), idOf(source)];
    if (!root || !metaclass?.conformsTo('DataType') || id === undefined || unit.byId.has(id))
      return;
    const stockId = PRIMITIVES.idOf(source.attributes['name'] ?? '');
    if (stockId) unit.byId.set(id, standIns.stockElement(stockId));
    else reader.begin({ ...source, children: [] }, metaclass, root, 'packagedElement');
  });
}

/** An element's notes become its comment. */
function readNotes(extension: XmlElement, unit: Unit): void {
  const parts = ['elements', 'connectors'].flatMap((name) => childrenNamed(extension, name));
  const read = (source: XmlElement): void => {
    if (!['element', 'attribute', 'operation', 'parameter', 'connector'].includes(source.name))
      return;
    const draft = unit.byId.get(source.attributes['xmi:idref'] ?? '');
    const body =
      childNamed(source, 'properties')?.attributes['documentation'] ??
      childNamed(source, 'documentation')?.attributes['value'];
    if (!draft?.source || !body?.trim() || draft.isA('Comment')) return;
    if (draft.owned('ownedComment').some(({ values }) => values?.get('body') === body)) return;
    const comment = addChild(unit, draft, 'ownedComment', 'Comment');
    comment.set('body', body);
    comment.refer('annotatedElement', draft);
  };
  for (const part of parts) visitAll(part, read);
}

/** A package is exported alone, and only the ends of its connectors tell what lies outside it. */
function readOutsiders(extension: XmlElement, unit: Unit): void {
  const note = (id = '', name: string | undefined, type = 'Class'): void => {
    if (!name || unit.byId.has(id) || unit.outsiders.has(id)) return;
    const description = xml('referenceExtension', { referentPath: name, referentType: type });
    const details = [xml('xmi:Extension', { extender: OWN_EXTENDER }, [description])];
    unit.outsiders.set(id, { name, type, details });
  };
  visitAll(extension, (source) => {
    const { attributes } = source;
    if (source.name === 'EAStub') note(idOf(source), attributes['name'], attributes['UMLType']);
    if (source.name !== 'source' && source.name !== 'target') return;
    const { name, type } = childNamed(source, 'model')?.attributes ?? {};
    note(attributes['xmi:idref'], name, type);
  });
  // Its diagrams in OMG's form have the names as they are shown.
  for (const shape of unit.diagrams.flatMap(({ source }) => source.children)) {
    const label = shape.children.find((one) => one.attributes['xmi:type'] === 'umldi:UMLNameLabel');
    const isClassifier = shape.attributes['xmi:type'] === 'umldi:UMLClassifierShape';
    if (isClassifier) note(shape.attributes['modelElement'], label?.attributes['text']);
  }
}

/**
 * The rest of the extension repeats the model, and would undo any edit if it were handed back.
 * They go inside the root, since EMF accepts no extension beside one.
 */
function keepProfiles(
  extension: XmlElement,
  profiles: XmlElement,
  { roots: [root], file }: Unit,
): void {
  const before = parseXml(root?.kept?.xml ?? '<kept/>');
  const leftovers = new Leftovers();
  leftovers.attributes.push(...Object.entries(before.attributes));
  leftovers.children.push(
    ...before.children,
    xml(extension.name, extension.attributes, [profiles]),
  );
  root?.keep({ xml: leftovers.printed(file) ?? '' });
}

export function readArchitectExtension(
  unit: Unit,
  reader: ElementReader,
  standIns: StandIns,
): void {
  const extension = architectExtensionOf(unit.file);
  if (!extension) return;
  for (const types of childrenNamed(extension, 'primitivetypes'))
    readTypes(types, unit, reader, standIns);
  finish(reader.finishing());
  readNotes(extension, unit);
  readOutsiders(extension, unit);

  const profiles = childNamed(extension, 'profiles');
  if (!profiles?.children.length) return;
  for (const source of profiles.children) {
    const metaclass = umlTypeOf(source);
    if (metaclass) reader.begin(source, metaclass, unit.resource ?? standIns.resourceAt(''));
  }
  finish(reader.finishing());
  if (unit.file.contents.includes(extension)) keepProfiles(extension, profiles, unit);
}
