// A field of one of the project's types is an association. These follow-ups keep the two as one.

import {
  command,
  diagramHolding,
  viewsOfElement,
  type Command,
  type EditDomain,
} from '@armature/core';
import {
  find,
  isView,
  performEdits,
  resourceOf,
  set,
  type Change,
  type DocumentRecord,
  type Edit,
  type ElementRecord,
  type ModelReader,
  type RecordId,
} from '@armature/model';
import { isImplied, navigabilityEdits, roleNameFor } from '@armature/uml/editing';
import { elementOf, isA, memberEndsOf, typeIdOf } from '@armature/uml/model';
import { isMember, urlOf } from '../mirror/marks';
import { remove } from '../mirror/parts';
import { isDeclaration } from '../pending/edited';

function fieldEdits(model: ModelReader, association: ElementRecord): Edit[] {
  const ends = memberEndsOf(model, association);
  const owner = find(model, 'element', association.source);
  if (!ends || !owner || !isDeclaration(model, owner)) return [];
  const field = [ends.target, ends.source].find(({ parent }) => parent !== association.id);
  const end = field ?? ends.target;
  const name = end.name ?? roleNameFor(model, owner, elementOf(model, end, 'type'));
  return [
    ...(field ? [] : navigabilityEdits(model, end, association, true)),
    set(end.id, { name }),
  ];
}

/** An association that is drawn from a type of the source is a field of that. */
export function makeFields(
  changes: readonly Change[],
  { store, advice }: EditDomain,
): Command | undefined {
  const edits = changes.flatMap(({ id, before }) => {
    const association = before ? undefined : find(store, 'element', id);
    const isDrawn =
      association?.type === typeIdOf('Association') &&
      !urlOf(memberEndsOf(store, association)?.target);
    return isDrawn ? fieldEdits(store, association) : [];
  });
  return edits.length > 0
    ? command('Add field', (tx) => performEdits(edits, tx, advice))
    : undefined;
}

function fieldsAmong(model: ModelReader, ids: Iterable<RecordId | undefined>): ElementRecord[] {
  return [...new Set(ids)]
    .flatMap((id) => find(model, 'element', id) ?? [])
    .filter((one) => isA(one, 'Property') && isMember(model, one) && isDeclaration(model, one));
}

/** A field that is given a type from outside, or one that is a mere name, loses its association. */
export function dropAssociations(
  changes: readonly Change[],
  { store }: EditDomain,
): Command | undefined {
  const typeIn = (record: DocumentRecord | undefined): RecordId | undefined =>
    record?.kind === 'element' ? record.references?.['type']?.[0] : undefined;
  const changed = changes.filter(({ before, after }) => before && typeIn(before) !== typeIn(after));
  const associations = fieldsAmong(
    store,
    changed.map(({ id }) => id),
  ).flatMap((field) => {
    const type = elementOf(store, field, 'type');
    const isOutside = type && (isImplied(type) || resourceOf(store, type.id));
    return (isOutside && elementOf(store, field, 'association')) || [];
  });
  if (associations.length === 0) return undefined;
  return command('Retype', (tx) => associations.forEach((one) => remove(tx, one)));
}

/** The fields that a record stands for: as a row, as an association, or as the line of one. */
function fieldsOf(
  model: ModelReader,
  record: DocumentRecord | undefined,
): readonly (RecordId | undefined)[] {
  if (record?.kind === 'element') return record.references?.['memberEnd'] ?? [];
  if (!isView(record)) return [];
  const element = find(model, 'element', record.element);
  if (record.kind === 'edge') return fieldsOf(model, element);
  return record.hidden && isA(element, 'Property') && elementOf(model, element, 'association')
    ? [record.element]
    : [];
}

/** A field is shown by its line where a diagram has that, and by its row elsewhere. */
export function chooseRows(changes: readonly Change[], { store }: EditDomain): Command | undefined {
  const ids = changes.flatMap(({ before, after }) => {
    const isNewOrGone = !before || !after || before.kind === 'element';
    return isNewOrGone
      ? [
          ...fieldsOf(store, before?.kind === 'node' ? undefined : before),
          ...fieldsOf(store, after),
        ]
      : [];
  });
  const fields = fieldsAmong(store, ids);
  if (fields.length === 0) return undefined;
  return command('Show fields', (tx) => {
    for (const field of fields) {
      const lines = viewsOfElement(tx, elementOf(tx, field, 'association')?.id ?? '');
      const drawnOn = new Set(lines.map((line) => diagramHolding(tx, line.id)));
      for (const row of viewsOfElement(tx, field.id).filter(({ kind }) => kind === 'node')) {
        tx.set(row.id, { hidden: drawnOn.has(diagramHolding(tx, row.id)) || undefined });
      }
    }
  });
}
