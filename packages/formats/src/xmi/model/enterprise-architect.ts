// What Enterprise Architect keeps in its extension, though it belongs to the model.

import { finish } from '@armature/model';
import { PRIMITIVES } from '@armature/uml/model';
import { childNamed, childrenNamed, type XmlElement } from '../../xml';
import { idOf, type XmiFile } from '../files/xmi-file';
import { visitAll, xml } from '../markup';
import { umlTypeOf } from './dialects';
import type { ElementReader } from './elements';
import { addChild } from './shorthands';
import type { StandIns } from './stand-ins';
import type { Unit } from './unit';

const EXTENDER = 'Enterprise Architect';

export function architectExtensionOf({ contents }: XmiFile): XmlElement | undefined {
  return contents.find(
    ({ name, attributes }) => name === 'xmi:Extension' && attributes['extender'] === EXTENDER,
  );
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

  const profiles = childNamed(extension, 'profiles');
  if (!profiles?.children.length) return;
  for (const source of profiles.children) {
    const metaclass = umlTypeOf(source);
    if (metaclass) reader.begin(source, metaclass, unit.resource ?? standIns.resourceAt(''));
  }
  finish(reader.finishing());
  // The rest of the extension repeats the model, and would undo any edit if it were handed back.
  unit.beside.push(xml(extension.name, extension.attributes, [profiles]));
}
