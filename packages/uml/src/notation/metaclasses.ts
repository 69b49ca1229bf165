// A metaclass on a profile diagram. It is a view of the metamodel, so typing a name picks another.

import {
  create,
  plainText,
  set,
  type Edit,
  type ElementRecord,
  type ModelReader,
  type NodeType,
  type RecordId,
  type ViewAdvice,
} from '@armature/api';
import { METACLASS } from '../editing/specializations';
import { bringIn } from '../editing/writing';
import { METACLASSES, METAMODEL } from '../model';
import { completionsFor } from '../text/type-names';
import { classifierBox } from './classifiers';
import { TINTS } from './shapes';

function idOfMetaclass(text: string): RecordId | undefined {
  const wanted = text.replaceAll(/\s/g, '').toLowerCase();
  return METAMODEL.idOf(
    [...METACLASSES.keys()].find((name) => name.toLowerCase() === wanted) ?? '',
  );
}

const unknown = (text: string): string => `UML has no metaclass “${text.trim()}”.`;

/** The extensions that are drawn to the view go along. */
function switching(
  text: string,
  _: ElementRecord,
  model: ModelReader,
  { id }: { id: RecordId },
): Edit[] | string {
  const element = idOfMetaclass(text);
  if (element === undefined) return unknown(text);
  const extensions = model
    .referrersOf(id)
    .flatMap((edge) => (edge.kind === 'edge' && edge.target === id && edge.element) || []);
  return [
    ...bringIn(model, [element]),
    set(id, { element }),
    ...extensions.map((one) => set(one, { target: element })),
  ];
}

export const metaclassBox: NodeType = {
  ...classifierBox('uml.metaclass', 'Metaclass', TINTS.instance, []),
  element: METACLASS,
  parseLabel: switching,
  complete: (text, caret) =>
    text.trim() === ''
      ? undefined
      : completionsFor(text.slice(0, caret), caret, (isWanted) =>
          [...METACLASSES.keys()].filter(isWanted).map((name) => ({ text: name })),
        ),
};

/** A new one shows `Class`, unless it is given a label. */
export const metaclassAdvice: ViewAdvice = {
  id: 'uml.metaclasses',
  viewTypes: [metaclassBox.id],
  replace(edit, model) {
    if (edit.kind !== 'create' || edit.record.kind !== 'node' || edit.record.element)
      return undefined;
    const name = plainText(edit.record.label) || 'Class';
    const element = idOfMetaclass(name);
    if (element === undefined) return unknown(name);
    return [...bringIn(model, [element]), create({ ...edit.record, label: undefined, element })];
  },
};
