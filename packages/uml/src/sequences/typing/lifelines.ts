// A lifeline's head, as text and from it.

import { destroy, set, type Edit, type ElementRecord, type ModelReader } from '@armature/api';
import { add, newElement, rename, setReferences } from '../../editing/writing';
import { elementOf, isA, ownerOf, type Reader } from '../../model';
import { typeNameText, type Form } from '../../text/members';
import { cut, orReason, parseName, spelled, unquote } from '../../text/syntax';
import { TypeFinder } from '../../text/type-names';
import { oneLine, valueText } from '../../text/values';
import { classOf, participantOf } from '../model/reading';

/** Such as `cart: Cart`. An actor's lifeline that has no name of its own is just the actor's name. */
export function lifelineText(model: Reader, lifeline: ElementRecord, form: Form): string {
  const { name, type = '', isActor } = participantOf(model, lifeline);
  const spell = (text: string): string => (form === 'typed' ? spelled(text) : text);
  if (isActor && (name === '' || name === type)) return spell(type);
  const selector =
    form === 'typed' ? '' : oneLine(valueText(model, elementOf(model, lifeline, 'selector')));
  const typeText = type && `: ${typeNameText({ ...lifeline, name: type }, form)}`;
  return spell(name) + (selector && `[${selector}]`) + typeText;
}

function hasOneUser(model: Reader, { id }: ElementRecord): boolean {
  return model.referrersOf(id).length === 1;
}

/** The attribute that it represents, if that is there only for this lifeline. */
export function ownRoleOf(model: Reader, lifeline: ElementRecord): ElementRecord | undefined {
  const role = elementOf(model, lifeline, 'represents');
  const isOwn =
    role && isA(role, 'Property') && role.parent === lifeline.parent && hasOneUser(model, role);
  return isOwn ? role : undefined;
}

function retypingEdits(
  model: Reader,
  lifeline: ElementRecord,
  type: ElementRecord | undefined,
): Edit[] {
  if (type?.id === classOf(model, lifeline)?.id) return [];
  const own = ownRoleOf(model, lifeline);
  if (!type) return own ? [destroy(own.id)] : setReferences(model, lifeline, 'represents', []);
  if (own) return setReferences(model, own, 'type', [type]);
  const fields = { name: lifeline.name, references: { type: [type.id] } };
  const role = newElement('Property', ownerOf(model, lifeline), fields, 'ownedAttribute');
  return [add(role), ...setReferences(model, lifeline, 'represents', [role])];
}

/** An unknown name makes a class, or renames an actor that nothing else knows of. No name takes it away. */
export function classEdits(name: string, lifeline: ElementRecord, model: ModelReader): Edit[] {
  const present = classOf(model, lifeline);
  if (name === '') return present?.name ? retypingEdits(model, lifeline, undefined) : [];
  const isActor = isA(present, 'Actor');
  const types = new TypeFinder(model, lifeline);
  const type = types.find(name, present, isActor ? 'Actor' : 'Class');
  const isPrivate = present && isActor && hasOneUser(model, present) && ownRoleOf(model, lifeline);
  if (isPrivate && types.edits.length > 0) return [set(present.id, { name: type.name })];
  const isPlaceholder = isPrivate && type !== present && /^Actor\d+$/.test(present.name ?? '');
  return [
    ...types.edits,
    ...retypingEdits(model, lifeline, type),
    ...(isPlaceholder && model.ownedBy(present.id).length === 0 ? [destroy(present.id)] : []),
  ];
}

export function lifelineEdits(
  text: string,
  lifeline: ElementRecord,
  model: ModelReader,
): readonly Edit[] | string {
  return orReason(() => {
    const [first, second] = cut(text, ':');
    const namesActor = second === undefined && isA(classOf(model, lifeline), 'Actor');
    const name = namesActor ? '' : parseName(first);
    const type = namesActor ? parseName(first) : (unquote(second ?? '') ?? second ?? '');
    const named = { ...lifeline, name: name || undefined };
    return [...rename(lifeline, name), ...classEdits(type, named, model)];
  });
}
