// How editing a model that follows source differs from editing any other.

import type { ElementAdvice } from '@armature/core';
import { find, set, type Advice, type ElementRecord, type ModelReader } from '@armature/model';
import { isA, ownersOf, typeIdOf } from '@armature/uml/model';
import {
  FEATURE,
  FILE,
  FOLLOWS,
  READ,
  classUrlOf,
  isRemoved,
  isType,
  membersOf,
  setRemoval,
  sourceOf,
  urlOf,
} from '../mirror/marks';
import { linksFrom } from '../mirror/model-shapes';
import { follows } from '../mirror/packages';
import { isDeclaration } from '../pending/edited';

const UNTIED = { [FEATURE]: undefined, [READ]: undefined, [FILE]: undefined, [FOLLOWS]: undefined };

/** Notes what is deleted, since a model alone cannot tell that from what the source has gained. */
export const removals: Advice = {
  // A copy is a new declaration. What is cut and pasted is still the same one, body and all.
  amend(edit, model) {
    if (edit.kind !== 'create' || edit.record.kind !== 'element') return undefined;
    const { record } = edit;
    const url = record.attributes?.[FEATURE];
    const isReturning = typeof url === 'string' && classUrlOf(url) !== url && isRemoved(model, url);
    if (isReturning || (url === undefined && !record.attributes?.[FOLLOWS])) return undefined;
    return { ...edit, record: { ...record, attributes: { ...record.attributes, ...UNTIED } } };
  },

  before(edit, { tx }) {
    if (edit.kind === 'set') return;
    const element = edit.kind === 'destroy' ? find(tx, 'element', edit.id) : edit.record;
    const url = element?.kind === 'element' ? element.attributes?.[FEATURE] : undefined;
    if (!element || typeof url !== 'string') return;
    if (edit.kind === 'create') return setRemoval(tx, url, undefined);
    // A member that goes with its type needs no note of its own.
    if (url === classUrlOf(url) || !isRemoved(tx, classUrlOf(url))) setRemoval(tx, url, element.id);
  },
};

function isInTemplateOfTied(model: ModelReader, element: ElementRecord): boolean {
  const around = [element, ...ownersOf(model, element)];
  const signature = around.findIndex((one) => isA(one, 'TemplateSignature'));
  return signature >= 0 && urlOf(around[signature + 1]) !== undefined;
}

export const limits: ElementAdvice = {
  id: 'code.limits',
  type: typeIdOf('Element'),
  isInheritable: true,

  veto(request, model) {
    const { element, kind, ends } = request;
    if (!sourceOf(model)) return undefined;
    const isRehoused =
      request.kind === 'move' &&
      'parent' in request.fields &&
      request.fields.parent !== element.parent;
    if (
      follows(element) &&
      isA(element, 'Package') &&
      (isRehoused || (request.kind === 'set' && 'name' in request.fields))
    ) {
      return 'This package follows the source. Rename or move it there.';
    }
    if (isRehoused && isType(element) && urlOf(element))
      return 'Move a type to another package in the source.';
    const isChosen =
      kind === 'createElement' ||
      kind === 'set' ||
      (request.kind === 'destroyElement' && !request.isDependent);
    if (isChosen && isInTemplateOfTied(model, element))
      return 'Change type parameters in the source.';

    const specific = isA(element, 'Generalization') ? ends?.source : undefined;
    if (!specific || isA(specific, 'Interface') || !isDeclaration(model, specific))
      return undefined;
    const other = linksFrom(model, specific.id, 'Generalization').find(
      ({ id }) => id !== element.id,
    );
    const general = find(model, 'element', other?.target);
    return (
      general && `In source a class extends only one other, and this one extends “${general.name}”.`
    );
  },

  // Constructors have their class's name.
  before(request, model) {
    const { element } = request;
    if (
      request.kind !== 'set' ||
      !request.fields.name ||
      !isType(element) ||
      !isDeclaration(model, element)
    )
      return undefined;
    const { name } = request.fields;
    return membersOf(model, element.id)
      .filter((member) => isA(member, 'Operation') && member.name === element.name)
      .map(({ id }) => set(id, { name }));
  },
};
