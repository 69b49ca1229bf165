import type { Extension, FieldSpec } from '@armature/api';
import { generalSection, partField, triggersField } from '../behaviors/fields';
import { plainField } from '../properties/table';
import { setData, setReferences } from '../editing/writing';
import { elementOf, isA, ownerOf, textOf, valuesOf } from '../model';
import { multiplicity, type } from '../properties/general';
import { SyntaxFault } from '../text/syntax';
import { oneLine } from '../text/values';
import { flowValueEdits, flowValueText, invokedName, invokedNames, writeInvoked } from './text';

function invokedField(label: string, property: string): FieldSpec {
  return {
    ...partField(
      label,
      (model, action) => invokedName(model, elementOf(model, action, property)),
      (rewrite, action, text) => {
        if (!writeInvoked(rewrite, action, text))
          throw new SyntaxFault(`There is no operation named “${text}”.`);
      },
    ),
    choices: (action, model) => invokedNames(model, action),
  };
}

function valueField(label: string, property: string): FieldSpec {
  return partField(
    label,
    (model, flow) => flowValueText(model, flow, property),
    (rewrite, flow, text) =>
      rewrite.push(flowValueEdits(rewrite.model, flow, property, oneLine(text))),
  );
}

/** The first of its bodies. */
const body: FieldSpec = {
  id: 'body',
  label: 'Body',
  control: 'lines',
  read: (action, model) => textOf(model, action, 'body'),
  write(action, text, model) {
    const others = valuesOf(model, action, 'body').filter((one) => typeof one === 'string');
    const isBlank = text === '' && others.length < 2;
    return setData(action, 'body', isBlank ? undefined : others.toSpliced(0, 1, text));
  },
};

/** It is that of the node's parameter. */
const direction = plainField('Parameter-direction', 'Direction').map((field): FieldSpec => ({
  ...field,
  read: (node, model) => field.read(elementOf(model, node, 'parameter') ?? node, model),
  write(node, text, model) {
    const parameter = elementOf(model, node, 'parameter');
    return parameter ? (field.write?.(parameter, text, model) ?? []) : 'It has no parameter.';
  },
}));

/** It interrupts the region that its source is in. */
const interrupting: FieldSpec = {
  id: 'interrupting',
  label: 'Interrupting',
  control: 'flag',
  read: (flow, model) => elementOf(model, flow, 'interrupts') !== undefined,
  write(flow, text, model) {
    if (text !== 'true') return setReferences(model, flow, 'interrupts', []);
    const source = elementOf(model, flow, 'source');
    const node = source && isA(source, 'Pin') ? ownerOf(model, source) : source;
    const region = elementOf(model, node, 'inInterruptibleRegion');
    return region
      ? setReferences(model, flow, 'interrupts', [region])
      : 'Only a flow that starts in an interruptible region can interrupt.';
  },
};

const synchronous = plainField('CallAction-isSynchronous', 'Synchronous');
const inState = plainField('ObjectNode-inState', 'In state');

export const activityProperties: Extension = generalSection('uml.activities', {
  OpaqueAction: [body],
  CallBehaviorAction: [invokedField('Behavior', 'behavior'), ...synchronous],
  CallOperationAction: [invokedField('Operation', 'operation'), ...synchronous],
  SendSignalAction: [invokedField('Signal', 'signal')],
  AcceptEventAction: [triggersField],
  ExpansionRegion: plainField('ExpansionRegion-mode', 'Mode'),
  Pin: [type, multiplicity, ...inState],
  ActivityParameterNode: [type, ...direction],
  ObjectNode: [type, ...inState],
  ActivityEdge: [valueField('Guard', 'guard'), valueField('Weight', 'weight'), interrupting],
  ActivityPartition: [
    ...plainField('ActivityPartition-isExternal', 'External'),
    ...plainField('ActivityPartition-isDimension', 'Dimension'),
  ],
});
