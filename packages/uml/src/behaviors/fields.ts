// Pieces of the property fields of behaviours.

import {
  fieldSections,
  type ElementRecord,
  type Extension,
  type FieldSpec,
  type ModelReader,
} from '@armature/api';
import { isA, typeIdOf } from '../model';
import { triggersText, writeTriggers } from './events';
import { Rewrite } from './rewrite';
import { parseTriggers } from './syntax';

/** A field that holds one part of what can be typed in place. */
export function partField(
  label: string,
  read: (model: ModelReader, element: ElementRecord) => string,
  write: (rewrite: Rewrite, element: ElementRecord, text: string) => void,
): FieldSpec {
  return {
    id: label.toLowerCase(),
    label,
    read: (element, model) => read(model, element),
    write: (element, text, model) =>
      Rewrite.of(model, element, (rewrite) => write(rewrite, element, text.trim())),
  };
}

export const triggersField = partField(
  'Triggers',
  (model, element) => triggersText(model, element, 'typed'),
  (rewrite, element, text) => writeTriggers(rewrite, element, parseTriggers(text)),
);

/** A section of the General tab. An element has the fields of the first metaclass that it conforms to. */
export function generalSection(
  id: string,
  byMetaclass: Readonly<Record<string, readonly FieldSpec[]>>,
): Extension {
  const entries = Object.entries(byMetaclass);
  return fieldSections.of({
    id,
    tab: 'general',
    after: 'uml.general',
    when: { elementTypes: Object.keys(byMetaclass).map(typeIdOf) },
    fields: (element) => entries.find(([metaclass]) => isA(element, metaclass))?.[1] ?? [],
  });
}
