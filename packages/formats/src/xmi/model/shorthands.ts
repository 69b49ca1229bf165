// Some tools write a derived property, or one of their own, in place of what it stands for.

import { metaclassNamed } from '@armature/uml/model';
import type { Draft } from './draft';
import type { Unit } from './unit';
import { primitiveOf } from './values';

const BOUNDS = [
  { name: 'lower', holder: 'lowerValue', metaclass: 'LiteralInteger', unlimited: 0 },
  { name: 'upper', holder: 'upperValue', metaclass: 'LiteralUnlimitedNatural', unlimited: '*' },
] as const;

function isBound({ heldBy }: Draft): boolean {
  return heldBy === 'lowerValue' || heldBy === 'upperValue';
}

/** Whether an attribute that the table cannot account for is dealt with here. */
export function isShorthand(draft: Draft, name: string): boolean {
  if (name === 'isNavigable' || name === 'default') return draft.isA('Property');
  if (name === 'kind') return draft.isA('FinalState');
  const written = draft.source?.attributes['value'] ?? '';
  return name === 'value' && isBound(draft) && primitiveOf(written, 'UnlimitedNatural') === '*';
}

export function addChild(unit: Unit, owner: Draft, heldBy: string, metaclass: string): Draft {
  return owner.adopt(unit.create(metaclassNamed(metaclass) ?? metaclass, undefined, owner), heldBy);
}

/** A bound becomes the literal that UML has for it. A lower bound of `*` means none. */
function spellOutBounds(draft: Draft, unit: Unit): void {
  for (const { name, holder, metaclass, unlimited } of BOUNDS) {
    const [given] = draft.owned(holder);
    if (given && !given.isA('LiteralSpecification')) continue;
    const written = given ? given.source?.attributes['value'] : draft.source?.attributes[name];
    const count = primitiveOf(written ?? '', 'UnlimitedNatural');
    if (count === undefined) continue;
    const literal = given ?? addChild(unit, draft, holder, metaclass);
    const value = count === '*' ? unlimited : count;
    literal.kind = metaclassNamed(metaclass) ?? literal.kind;
    if (value === 0) literal.values?.delete('value');
    else literal.set('value', value);
  }
}

function spellOutProperty(draft: Draft): void {
  const { isComposite, isNavigable } = draft.source?.attributes ?? {};
  if (isComposite === 'true') draft.set('aggregation', 'composite');
  if (isNavigable === 'true' && draft.heldBy === 'ownedEnd') {
    draft.owner?.refer('navigableOwnedEnd', draft);
  }
}

export function spellOut(draft: Draft, unit: Unit): void {
  if (draft.isA('MultiplicityElement')) spellOutBounds(draft, unit);
  if (draft.isA('Property')) spellOutProperty(draft);
  if (draft.source?.name === 'returnResult') draft.set('direction', 'return');

  const stated = draft.source?.attributes['default'];
  const takesDefault = draft.metaclass?.properties.has('defaultValue') ?? false;
  if (stated && takesDefault && draft.owned('defaultValue').length === 0) {
    addChild(unit, draft, 'defaultValue', 'LiteralString').set('value', stated);
  }
}

/** For a derived reference that is all the file has to say on the matter. */
export function spellOutReference(from: Draft, name: string, target: Draft, unit: Unit): void {
  if (name === 'type' && from.isA('Operation')) {
    const parameters = from.owned('ownedParameter');
    if (parameters.some(({ values }) => values?.get('direction') === 'return')) return;
    const result = addChild(unit, from, 'ownedParameter', 'Parameter');
    result.set('direction', 'return');
    result.refer('type', target);
  } else if (name === 'superClass' && !from.owned('generalization').some(({ source }) => source)) {
    addChild(unit, from, 'generalization', 'Generalization').refer('general', target);
  }
}
