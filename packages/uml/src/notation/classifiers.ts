// Classes and their like, as boxes with compartments.

import {
  find,
  group,
  lineOf,
  mapPath,
  pathFigure,
  type ChildView,
  type ElementRecord,
  type Figure,
  type NodeType,
  type Presentation,
  type PresentationContext,
  type ShapeContext,
} from '@armature/api';
import { rename } from '../editing/writing';
import {
  KEYWORD,
  METAMODEL,
  elementOf,
  flagOf,
  isA,
  metaclassOf,
  ownerOf,
  typeIdOf,
} from '../model';
import { iconFor } from '../profiles/icons';
import { instanceEdits, instanceText } from '../text/instances';
import { SyntaxFault, cutBrackets, orReason, parseName, spelled } from '../text/syntax';
import { templateEdits, templateText } from '../text/templates';
import { completeType } from '../text/type-names';
import { NAME_SIZE, headerLabel, shownNameOf } from './labels';
import { LISTS, type ListType } from './rows';
import { INK, TINTS, boxFigure, polyline } from './shapes';

const KEYWORDS: Readonly<Record<string, string>> = {
  Class: '',
  AssociationClass: '',
  PrimitiveType: 'primitive',
  UseCase: 'use case',
  StateMachine: 'statemachine',
};

const ICON = { side: 16, margin: 6 };
const PADDING = { top: 7, side: 12, underTemplate: 15 };
/** From the side of an active class to its second line. */
const ACTIVE_INSET = 5;

function keywordOf(classifier: ElementRecord): string {
  if (classifier.parent === METAMODEL.root) return 'metaclass';
  const own = classifier.attributes?.[KEYWORD];
  if (typeof own === 'string') return own;
  const { name = '' } = metaclassOf(classifier) ?? {};
  return KEYWORDS[name] ?? name.charAt(0).toLowerCase() + name.slice(1);
}

function presentClassifier(classifier: ElementRecord, context: PresentationContext): Presentation {
  const { model } = context;
  const parameters = templateText(model, elementOf(model, classifier, 'ownedTemplateSignature'));
  const name = {
    text: shownNameOf(model, classifier),
    ...(flagOf(model, classifier, 'isAbstract') && { italic: true }),
  };
  const side = iconFor(model, classifier) ? ICON.side + 2 * ICON.margin : PADDING.side;
  return {
    label: headerLabel(context, classifier, name, keywordOf(classifier)),
    name: classifier.name,
    text: spelled(classifier.name) + (parameters && `<${parameters}>`),
    style: { padding: [parameters ? PADDING.underTemplate : PADDING.top, side, PADDING.top, side] },
  };
}

function decorations({ box, style, element, model }: ShapeContext): (Figure | undefined)[] {
  const icon = element && iconFor(model, element);
  const scale = ICON.side / 24;
  const left = box.width - ICON.side - ICON.margin;
  const placed =
    icon && mapPath(icon, ({ x, y }) => ({ x: left + x * scale, y: ICON.margin + y * scale }));
  const sides = [ACTIVE_INSET, box.width - ACTIVE_INSET].flatMap((x) =>
    polyline([x, 0], [x, box.height]),
  );
  return [
    placed && pathFigure(placed, { stroke: style.stroke, strokeWidth: 1.25, cap: 'round' }),
    element && flagOf(model, element, 'isActive') ? pathFigure(sides, lineOf(style)) : undefined,
  ];
}

/** The dashed box on a template's top right corner. */
const templateBox: NodeType = {
  id: 'uml.template',
  name: 'Template parameters',
  size: { width: 28, height: 20 },
  fitsLabel: true,
  resizes: 'never',
  borderItem: 'sliding',
  style: { stroke: INK, dash: 'dashed', fontSize: 12, wrap: false, padding: [3, 8, 3, 8] },
  figure: boxFigure,
  present(signature, { model, view }) {
    const isBrief = find(model, 'node', view.parent)?.brief ?? false;
    return {
      label: templateText(model, signature, !isBrief),
      text: templateText(model, signature),
    };
  },
  parseLabel(text, signature, model) {
    const template = ownerOf(model, signature);
    return template ? orReason(() => templateEdits(text, template, model)) : [];
  },
  complete: completeType,
};

export function templateView(child: ElementRecord): ChildView | undefined {
  return isA(child, 'TemplateSignature')
    ? { type: templateBox.id, onBorder: { x: 0.99, y: 0 } }
    : undefined;
}

/** The box that a node of this kind has. `lists` are its compartments. */
export function classifierBox(
  id: string,
  name: string,
  fill: string,
  lists: readonly ListType[],
): NodeType {
  return {
    id,
    name,
    size: { width: 120, height: 30 + 16 * lists.length },
    limits: { min: { width: 40, height: 24 } },
    style: {
      fill,
      stroke: INK,
      fontSize: NAME_SIZE,
      bold: true,
      wrap: false,
      verticalAlign: 'top',
      headerSize: 30,
      padding: [PADDING.top, PADDING.side, PADDING.top, PADDING.side],
    },
    compartments: lists.map((list) => list.id),
    canonical: templateView,
    figure: (context) => group([boxFigure(context), ...decorations(context)]),
    present: presentClassifier,
    parseLabel: (text, classifier, model) =>
      orReason(() => {
        const [named, parameters = ''] = cutBrackets(text.trim(), '<');
        if (/^(<<|«)/.test(text.trim()))
          throw new SyntaxFault('Apply a stereotype on the Stereotypes tab.');
        if (named === '') throw new SyntaxFault('It needs a name.');
        return [
          ...rename(classifier, parseName(named)),
          ...templateEdits(parameters, classifier, model),
        ];
      }),
    complete: completeType,
  };
}

function boxFor(metaclass: string, name: string, fill: string, ...lists: ListType[]): NodeType {
  const id = `uml.${metaclass.charAt(0).toLowerCase()}${metaclass.slice(1)}`;
  return { ...classifierBox(id, name, fill, lists), element: typeIdOf(metaclass) };
}

const instance: NodeType = {
  ...classifierBox('uml.instance', 'Instance', TINTS.instance, [LISTS.slots]),
  element: typeIdOf('InstanceSpecification'),
  present: (element, context) => ({
    label: headerLabel(context, element, {
      text: instanceText(context.model, element, 'shown'),
      underline: true,
    }),
    name: instanceText(context.model, element, 'shown'),
    text: instanceText(context.model, element, 'typed'),
  }),
  parseLabel: (text, element, model) => orReason(() => instanceEdits(text, element, model)),
  complete: (text, caret, element, model) => completeType(text, caret, element, model, /[:,]\s*$/),
};

const { attributes, operations, literals, rules } = LISTS;

/** It has no element type of its own, since an association class is made by drawing its line. */
export const associationClassBox = classifierBox(
  'uml.associationClassBox',
  'Association class',
  TINTS.class,
  [attributes, operations],
);

export const CLASSIFIER_TYPES: readonly NodeType[] = [
  boxFor('Class', 'Class', TINTS.class, attributes, operations),
  boxFor('Interface', 'Interface', TINTS.interface, attributes, operations),
  boxFor('Enumeration', 'Enumeration', TINTS.value, literals),
  boxFor('DataType', 'Data type', TINTS.value, attributes, operations),
  boxFor('PrimitiveType', 'Primitive type', TINTS.value),
  boxFor('Signal', 'Signal', TINTS.value, attributes),
  boxFor('Stereotype', 'Stereotype', TINTS.profile, attributes, rules),
  boxFor('Classifier', 'Classifier', TINTS.instance),
  associationClassBox,
  instance,
  templateBox,
];
