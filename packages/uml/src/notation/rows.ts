// The compartments of classifiers and instances, and the rows in them.

import {
  find,
  group,
  pathFigure,
  rectPath,
  set,
  type ChildView,
  type ElementRecord,
  type Figure,
  type NodeType,
  type ShapeContext,
  type ViewRecord,
} from '@armature/api';
import { elementOf, isA, typeIdOf, type Reader } from '../model';
import { constraintEdits, constraintText } from '../text/constraints';
import { completeSlot, slotEdits, slotText } from '../text/instances';
import { attributeEdits, operationEdits } from '../text/member-edits';
import {
  abridged,
  attributeText,
  keywordsText,
  operationText,
  formIn,
  type Form,
} from '../text/members';
import { orReason } from '../text/syntax';
import { completeType } from '../text/type-names';
import { oneLine } from '../text/values';
import { rowLabel } from './labels';
import { constraint as constraintNote } from './notes';
import { INK, polyline } from './shapes';

const LONGEST_SHOWN_CONSTRAINT = 56;

interface RowSpec extends Pick<
  NodeType,
  'id' | 'name' | 'element' | 'parseLabel' | 'placeholder' | 'complete'
> {
  text(model: Reader, member: ElementRecord, form: Form): string;
}

export function row({ text, ...type }: RowSpec): NodeType {
  return {
    ...type,
    size: { width: 60, height: 18 },
    fitsLabel: true,
    resizes: 'never',
    style: {
      fill: 'none',
      stroke: 'none',
      fontSize: 12,
      align: 'left',
      wrap: false,
      padding: [1.8, 8, 1.8, 7],
    },
    // Unseen, but it takes the pointer across the row's whole width.
    figure: ({ box, style }) =>
      pathFigure(rectPath(box), { fill: style.fill === 'none' ? '#ffffff00' : style.fill }),
    present(member, context) {
      const { model, view } = context;
      const whole = find(model, 'node', find(model, 'node', view.parent)?.parent);
      return {
        label: rowLabel(context, member, text(model, member, formIn(whole))),
        text: text(model, member, 'typed'),
      };
    },
  };
}

const attributeRow = row({
  id: 'uml.attribute',
  name: 'Attribute',
  element: typeIdOf('Property'),
  text: attributeText,
  parseLabel: attributeEdits,
  placeholder: 'name: Type',
  complete: completeType,
});

const operationRow = row({
  id: 'uml.operation',
  name: 'Operation',
  element: typeIdOf('Operation'),
  text: operationText,
  parseLabel: operationEdits,
  placeholder: 'name(a: Type): Type',
  complete: completeType,
});

const literalRow = row({
  id: 'uml.literal',
  name: 'Literal',
  element: typeIdOf('EnumerationLiteral'),
  text: (model, literal, form) =>
    [form === 'shown' && keywordsText(model, literal), oneLine(literal.name ?? '')]
      .filter(Boolean)
      .join(' '),
  parseLabel: (text, { id }) =>
    text.trim() ? [set(id, { name: text.trim() })] : 'A literal needs a name.',
});

const slotRow = row({
  id: 'uml.slot',
  name: 'Slot',
  element: typeIdOf('Slot'),
  text: slotText,
  parseLabel: (text, slot, model) => orReason(() => slotEdits(text, slot, model)),
  placeholder: 'name = value',
  complete: completeSlot,
});

/** It ranks after the constraint's own node, so that only its list makes one. */
const ruleRow = row({
  id: 'uml.rule',
  name: 'Constraint',
  element: typeIdOf('Constraint'),
  text(model, constraint, form) {
    const text = constraintText(model, constraint);
    return form === 'typed' ? text : text && `{${abridged(text, LONGEST_SHOWN_CONSTRAINT)}}`;
  },
  parseLabel: constraintEdits,
  placeholder: constraintNote.placeholder,
});

/** An association's end has its line, and a constraint may have a note. Its row must be asked for. */
function isShownOtherwise(child: ElementRecord | undefined, model: Reader): boolean {
  if (child && isA(child, 'Constraint'))
    return model.referrersOf(child.id).some(({ type }) => type === constraintNote.id);
  return isA(child, 'Property') && elementOf(model, child, 'association') !== undefined;
}

/** Three dots in the corner of a list that leaves members out. */
function ellipsisOf({ box, record, model }: ShapeContext, stroke: string): Figure | undefined {
  const isLeftOut = ({ hidden, element }: ViewRecord): boolean =>
    hidden === true && !isShownOtherwise(find(model, 'element', element), model);
  if (!model.viewsIn(record.id).some(isLeftOut)) return undefined;
  const y = box.height - 4;
  const dots = [6, 10, 14].flatMap((inset) =>
    polyline([box.width - inset, y], [box.width - inset - 0.1, y]),
  );
  return pathFigure(dots, { stroke, strokeWidth: 1.6, cap: 'round' });
}

/** A rule along its top, and a wash that pales the node's own colour. */
function listFigure(context: ShapeContext): Figure {
  const { box, record, model } = context;
  const {
    stroke = INK,
    strokeWidth = 1,
    fill,
    radius = 0,
  } = find(model, 'node', record.parent)?.style ?? {};
  const inset = strokeWidth / 2;
  const wash = { x: inset, y: 0, width: box.width - strokeWidth, height: box.height - inset };
  return group([
    pathFigure(rectPath(wash, radius), { fill: fill === 'none' ? 'none' : '#ffffffc4' }),
    pathFigure(polyline([0, 0], [box.width, 0]), { stroke, strokeWidth }),
    ellipsisOf(context, stroke),
  ]);
}

export interface ListType extends NodeType {
  readonly canonical: (child: ElementRecord, model: Reader) => ChildView | undefined;
}

export function list(
  id: string,
  name: string,
  rowType: NodeType,
  holds: (child: ElementRecord, model: Reader) => boolean,
): ListType {
  return {
    id,
    name,
    size: { width: 120, height: 16 },
    resizes: 'never',
    isContainer: true,
    layout: { direction: 'column', gap: 0, padding: [4, 1, 4, 1] },
    style: { headerSize: 0 },
    rowType: rowType.id,
    figure: listFigure,
    canonical(child, model) {
      if (!holds(child, model)) return undefined;
      return { type: rowType.id, ...(isShownOtherwise(child, model) && { hidden: true }) };
    },
  };
}

/** An association class also owns the ends of its line. */
function isAttribute(child: ElementRecord, model: Reader): boolean {
  return (
    isA(child, 'Property') && elementOf(model, child, 'association')?.id !== (child.parent ?? '')
  );
}

export const LISTS = {
  attributes: list('uml.attributes', 'Attributes', attributeRow, isAttribute),
  operations: list('uml.operations', 'Operations', operationRow, (child) =>
    isA(child, 'BehavioralFeature'),
  ),
  literals: list('uml.literals', 'Literals', literalRow, (child) =>
    isA(child, 'EnumerationLiteral'),
  ),
  slots: list('uml.slots', 'Slots', slotRow, (child) => isA(child, 'Slot')),
  rules: list('uml.rules', 'Constraints', ruleRow, (child) => isA(child, 'Constraint')),
};

export const ROW_TYPES: readonly NodeType[] = [
  attributeRow,
  operationRow,
  literalRow,
  slotRow,
  ruleRow,
];
