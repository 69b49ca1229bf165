import { find, type ElementRecord, type Finding, type Validator } from '@armature/api';
import { elementOf, elementsOf, isA, textOf, type Reader } from '../model';
import { parametersOf } from '../text/members';
import { isKnown, named, rule, warning } from '../validation/rule';
import { faultText, orderFaultsOf } from './model/faults';
import { EVENTS, lifelineAt, rowsOf } from './model/reading';
import { invocationOf, signatureOf } from './model/texts';
import { takesOneOperand } from './typing/fragments';
import { lifelineText } from './typing/lifelines';
import { operationsOf, providerOf } from './typing/messages';

function operationOf(model: Reader, message: ElementRecord): ElementRecord | undefined {
  const signature = signatureOf(model, message);
  return isA(signature, 'Operation') && isKnown(signature) ? signature : undefined;
}

export const RULES: readonly Validator[] = [
  rule('lifelineOrder', 'Interaction', (interaction, model) =>
    orderFaultsOf(rowsOf(model, interaction)).map((fault): Finding => {
      const lifeline = find(model, 'element', fault.lifeline);
      const name = lifeline && lifelineText(model, lifeline, 'shown');
      return { element: fault.row, message: faultText(fault, name) };
    }),
  ),

  rule('messageOnLifeline', 'Message', (message, model) => {
    const isPlaced = EVENTS.some(
      (event) => lifelineAt(model, message, event)?.parent === message.parent,
    );
    return !isPlaced && warning('It is on no lifeline of its interaction, and so is not drawn.');
  }),

  rule('operationOfReceiver', 'Message', (message, model) => {
    const [operation, provider] = [operationOf(model, message), providerOf(model, message)];
    if (!operation || !isKnown(provider)) return undefined;
    const isOffered = operationsOf(model, provider).some(({ id }) => id === operation.id);
    return !isOffered && warning(`${named(provider)} has no operation ${named(operation)}.`);
  }),

  rule('argumentCount', 'Message', (message, model) => {
    const operation = operationOf(model, message);
    const given = invocationOf(model, message).arguments?.length ?? 0;
    const wanted = operation ? parametersOf(model, operation)[0].length : Infinity;
    return given > wanted && warning(`It has more arguments than its operation has parameters.`);
  }),

  rule('oneOperand', 'CombinedFragment', (fragment, model) => {
    const operator = textOf(model, fragment, 'interactionOperator');
    const { length } = elementsOf(model, fragment, 'operand');
    return (
      takesOneOperand(operator) &&
      length > 1 &&
      `“${operator}” has one operand, and this has ${length}.`
    );
  }),

  rule('useRefers', 'InteractionUse', (use, model) => {
    return !elementOf(model, use, 'refersTo') && warning('It refers to no interaction.');
  }),
];
