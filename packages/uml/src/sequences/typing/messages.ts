// A message's text, and the operation or signal that it names.

import {
  destroy,
  randomId,
  resourceOf,
  type Completions,
  type Edit,
  type ElementRecord,
  type ModelReader,
} from '@armature/api';
import { add, newElement, rename, setData, setReferences } from '../../editing/writing';
import {
  containmentOf,
  elementOf,
  elementsOf,
  isA,
  lineageOf,
  typeIdOf,
  type Reader,
} from '../../model';
import { operationEdits } from '../../text/member-edits';
import { parametersOf } from '../../text/members';
import { cut } from '../../text/syntax';
import { completionsFor } from '../../text/type-names';
import { argumentElements, storedName } from '../model/parts';
import { classOf, lifelineAt, sortOf } from '../model/reading';
import {
  invocationOf,
  invocationText,
  parseInvocation,
  signatureOf,
  type Invocation,
} from '../model/texts';

/** Before a message's text, it asks for a new operation. */
const CREATE = '+';

/** The class whose operation a message names: its receiver's, or for a reply its sender's. */
export function providerOf(model: Reader, message: ElementRecord): ElementRecord | undefined {
  const event = sortOf(model, message) === 'reply' ? 'sendEvent' : 'receiveEvent';
  return classOf(model, lifelineAt(model, message, event));
}

/** Its own, then those that it inherits, and those of the interfaces that it realizes. */
export function operationsOf(model: Reader, type: ElementRecord | undefined): ElementRecord[] {
  const lineage = type ? lineageOf(model, type) : [];
  const contracts = lineage
    .flatMap((one) => elementsOf(model, one, 'interfaceRealization'))
    .flatMap((realization) => elementsOf(model, realization, 'contract'))
    .flatMap((one) => lineageOf(model, one));
  return [...new Set([...lineage, ...contracts])].flatMap((one) =>
    elementsOf(model, one, 'ownedOperation'),
  );
}

/** What a message could name. Only an asynchronous one can be a signal. */
export function signaturesFor(model: ModelReader, message: ElementRecord): ElementRecord[] {
  const isAsynchronous = sortOf(model, message).startsWith('asynch');
  const signals = isAsynchronous ? model.elementsOfType(typeIdOf('Signal')) : [];
  return [...operationsOf(model, providerOf(model, message)), ...signals].filter(
    ({ name }) => name,
  );
}

/** Of several with its name, the one that takes as many arguments, and else the one that it has. */
export function signatureNamed(
  model: Reader,
  { name, arguments: listed = [] }: Invocation,
  candidates: readonly ElementRecord[],
  present?: ElementRecord,
): ElementRecord | undefined {
  const named = candidates.filter((one) => one.name === name);
  const ranked = [...named.filter(({ id }) => id === present?.id), ...named];
  return ranked.find((one) => parametersOf(model, one)[0].length === listed.length) ?? ranked[0];
}

/** For a message or an interaction use. Arguments that read the same are left as they are. */
export function argumentEdits(model: Reader, owner: ElementRecord, typed: Invocation): Edit[] {
  const valuesText = ({ arguments: listed = [], result }: Invocation): string =>
    invocationText({ name: '', arguments: listed, result });
  const present = invocationOf(model, owner);
  // What an interaction use returns is no argument.
  const stored = isA(owner, 'InteractionUse') ? { ...present, result: undefined } : present;
  if (valuesText(typed) === valuesText(stored)) return [];
  return [
    ...elementsOf(model, owner, 'argument').map(({ id }) => destroy(id)),
    ...argumentElements(owner, typed, randomId).map(add),
  ];
}

export function invocationEdits(
  model: Reader,
  message: ElementRecord,
  invocation: Invocation,
  signature: ElementRecord | undefined,
): Edit[] {
  const sort = sortOf(model, message);
  const wanted = isA(signature, 'Signal') ? 'asynchSignal' : 'asynchCall';
  const isResorted = signature && sort.startsWith('asynch') && sort !== wanted;
  const isSame = signature?.id === signatureOf(model, message)?.id;
  return [
    ...rename(message, signature ? invocation.name : storedName(invocation)),
    ...(isSame ? [] : setReferences(model, message, 'signature', signature ? [signature] : [])),
    ...(isResorted ? setData(message, 'messageSort', wanted) : []),
    ...argumentEdits(model, message, invocation),
  ];
}

/** The class that a message's operation could be added to, or why there is none. */
function classForOperation(model: Reader, message: ElementRecord): ElementRecord | string {
  const provider = providerOf(model, message);
  if (!provider) return 'Give the lifeline a class first, as in “cart: Cart”.';
  if (resourceOf(model, provider.id)) return `“${provider.name}” belongs to another file.`;
  const canOwn = containmentOf(provider, newElement('Operation', provider)) !== undefined;
  return canOwn ? provider : `“${provider.name}” cannot have operations.`;
}

/** `text` is a call or a declaration. An argument that is a plain name also names its parameter. */
export function newOperationEdits(
  text: string,
  message: ElementRecord,
  model: ModelReader,
): readonly Edit[] | string {
  const provider = classForOperation(model, message);
  if (typeof provider === 'string') return provider;
  const { name, arguments: listed = [], result } = parseInvocation(text, true);
  const isReply = sortOf(model, message) === 'reply';
  const isDeclared = (one: string): boolean => /^[\p{L}_][\p{L}\p{N}_]*\s*(:|$)/u.test(one);
  const parameters = listed.map((one, index) => (isDeclared(one) ? one : `arg${index + 1}`));
  const declaration = { name, arguments: parameters, result: isReply ? undefined : result };
  const values = listed.map((one) => (isDeclared(one) ? cut(one, ':')[0] : one));
  const call = { name, arguments: values, result: isReply ? result : undefined };
  const known = signatureNamed(model, call, operationsOf(model, provider));
  if (known && parametersOf(model, known)[0].length === values.length)
    return invocationEdits(model, message, call, known);
  const operation = newElement('Operation', provider);
  const declaring = operationEdits(invocationText(declaration), operation, model);
  if (typeof declaring === 'string') return declaring;
  return [add(operation), ...declaring, ...invocationEdits(model, message, call, operation)];
}

export function messageEdits(
  given: string,
  message: ElementRecord,
  model: ModelReader,
): readonly Edit[] | string {
  const text = given.trim();
  if (/^\+\s*[\p{L}_].*\(/u.test(text))
    return newOperationEdits(text.slice(CREATE.length), message, model);
  const invocation = parseInvocation(text, sortOf(model, message) === 'reply');
  const present = signatureOf(model, message);
  const candidates = [...signaturesFor(model, message), ...(present ? [present] : [])];
  return invocationEdits(
    model,
    message,
    invocation,
    signatureNamed(model, invocation, candidates, present),
  );
}

/** A call of it, with the names of its parameters as the arguments. */
function callText(model: Reader, signature: ElementRecord): string {
  const { name = '' } = signature;
  if (!isA(signature, 'Operation')) return name;
  const listed = parametersOf(model, signature)[0].map((one) => one.name || '-');
  return invocationText({ name, arguments: listed });
}

/** The operations that the name could be, or once a call is complete, a new one. */
export function completeMessage(
  text: string,
  caret: number,
  message: ElementRecord,
  model: ModelReader,
): Completions | undefined {
  if (caret < text.length) return undefined;
  const candidates = signaturesFor(model, message);
  if (/^[\p{L}\p{N}_]*$/u.test(text)) {
    return completionsFor(text, caret, (isWanted) =>
      candidates
        .filter(({ name = '' }) => isWanted(name))
        .map((one) => ({
          text: callText(model, one),
          detail: isA(one, 'Signal') ? 'signal' : elementOf(model, one, 'namespace')?.name,
        })),
    );
  }
  const invocation = parseInvocation(text, true);
  const provider = classForOperation(model, message);
  const isNew = invocation.arguments && !signatureNamed(model, invocation, candidates);
  if (!isNew || typeof provider === 'string' || text.startsWith(CREATE)) return undefined;
  const option = { text: CREATE + text, detail: `new operation of ${provider.name}` };
  return { from: 0, to: text.length, options: [option] };
}
