// `trigger, trigger [guard] / effect`, from a transition and into it.

import { find, type Edit, type ElementRecord, type ModelReader } from '@armature/api';
import { opaque, triggersText, writeTriggers, type Form } from '../behaviors/events';
import { wholeName } from '../behaviors/names';
import { Rewrite } from '../behaviors/rewrite';
import { clausesText, parseClauses, type Clauses } from '../behaviors/syntax';
import { rename, setData } from '../editing/writing';
import { elementOf, elementsOf, isA, textOf, valuesOf, type Reader } from '../model';
import { conditionText, specificationEdits } from '../text/constraints';
import { oneLine } from '../text/values';
import { kindOfPseudostate } from './kinds';

/** An opaque behaviour's body, or else any behaviour's name. */
export function behaviorText(model: Reader, behavior: ElementRecord | undefined): string {
  return behavior ? oneLine(textOf(model, behavior, 'body') || (behavior.name ?? '')) : '';
}

/** One that goes by its name is renamed, so that what it holds is not lost. */
export function writeBehaviors(
  rewrite: Rewrite,
  owner: ElementRecord,
  property: string,
  texts: readonly string[],
): void {
  const { model } = rewrite;
  const present = elementsOf(model, owner, property);
  const read = (behavior: ElementRecord): string => behaviorText(model, behavior);
  rewrite.reconcile(present, texts.filter(Boolean), read, (text, behavior) => {
    if (!behavior) rewrite.add('OpaqueBehavior', owner, opaque(text), property);
    else if (!textOf(model, behavior, 'body')) rewrite.push(rename(behavior, text));
    else {
      const others = valuesOf(model, behavior, 'body').filter((one) => typeof one === 'string');
      rewrite.push(setData(behavior, 'body', others.with(0, text)));
    }
  });
}

/** A condition that is typed here is in no particular language, and so is not evaluated. */
export function writeCondition(
  rewrite: Rewrite,
  owner: ElementRecord,
  property: string,
  text: string,
): void {
  const { model } = rewrite;
  const present = elementOf(model, owner, property);
  if (text === conditionText(model, present)) return;
  if (text === '') return rewrite.remove(present ? [present] : []);
  const specification = elementOf(model, present, 'specification');
  if (present && isA(specification, 'OpaqueExpression'))
    return rewrite.push(specificationEdits(model, present, 'body', text));
  const constraint = present ?? rewrite.add('Constraint', owner, {}, property);
  rewrite.remove(specification ? [specification] : []);
  rewrite.add('OpaqueExpression', constraint, opaque(text), 'specification');
}

function ownText(model: Reader, transition: ElementRecord, form: Form): string {
  return clausesText(
    triggersText(model, transition, form),
    conditionText(model, elementOf(model, transition, 'guard')),
    behaviorText(model, elementOf(model, transition, 'effect')),
  );
}

/** One that has nothing else to say goes by its name. */
export function transitionText(
  model: Reader,
  transition: ElementRecord,
  form: Form = 'shown',
): string {
  const name = wholeName(transition);
  return ownText(model, transition, form) || (form === 'shown' ? name : oneLine(name));
}

export function writeClauses(rewrite: Rewrite, transition: ElementRecord, clauses: Clauses): void {
  const { model } = rewrite;
  if (ownText(model, transition, 'shown') === '') rewrite.push(rename(transition, undefined));
  writeTriggers(rewrite, transition, clauses.triggers);
  writeCondition(rewrite, transition, 'guard', clauses.guard);
  if (isA(transition, 'ProtocolTransition') && clauses.effect === '') return;
  writeBehaviors(rewrite, transition, 'effect', [clauses.effect]);
}

/** A transition that is yet to be made has no owner to look names up from, but has its source. */
function rewriteTransition(
  model: ModelReader,
  transition: ElementRecord,
  write: (rewrite: Rewrite) => void,
): Edit[] | string {
  return Rewrite.of(model, find(model, 'element', transition.source) ?? transition, write);
}

/** No trigger can follow a choice or a junction, so bare words there are the guard. */
export function transitionEdits(
  text: string,
  transition: ElementRecord,
  model: ModelReader,
): Edit[] | string {
  const line = oneLine(text);
  const kind = kindOfPseudostate(find(model, 'element', transition.source));
  const isGuard = (kind === 'choice' || kind === 'junction') && !/[[/]/.test(line);
  return rewriteTransition(model, transition, (rewrite) => {
    const clauses = isGuard ? { triggers: [], guard: line, effect: '' } : parseClauses(line);
    writeClauses(rewrite, transition, clauses);
  });
}

/** One that leaves a state waits for something, and one that leaves a branch has a guard. */
export function expectsLabel(transition: ElementRecord, model: Reader): boolean {
  const kind = kindOfPseudostate(elementOf(model, transition, 'source'));
  return kind === undefined || kind === 'choice' || kind === 'junction';
}
