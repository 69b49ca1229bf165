// The shapes of parts, ports and uses of collaborations, and where those elements may be.

import {
  elementAdvice,
  elementTypes,
  find,
  type ElementAdvice,
  type ElementFields,
  type ElementRecord,
  type ElementRequest,
  type Extension,
  type ModelReader,
  type NodeType,
  type Point,
  type Presentation,
  type PresentationContext,
  type SpecializationType,
  type Style,
} from '@armature/api';
import { ICONS } from '../editing/icons';
import { freeName } from '../editing/ownership';
import { quoted } from '../editing/relationship-kind';
import {
  connectorEndsAt,
  elementOf,
  isA,
  isPart,
  ownerOf,
  structureShownBy,
  textOf,
  typeIdOf,
} from '../model';
import { centredWhileEmpty, containerLook, headed } from '../notation/containers';
import { headerLabel } from '../notation/labels';
import { INK, TINTS, boxFigure } from '../notation/shapes';
import { keywordsText } from '../text/members';
import { orReason } from '../text/syntax';
import { completeType } from '../text/type-names';
import { STRUCTURE_DIAGRAMS } from './diagrams';
import { roleEdits, roleText } from './role-text';
import { dashedOval } from './shapes';

const typing: Pick<NodeType, 'diagrams' | 'parseLabel' | 'complete'> = {
  diagrams: STRUCTURE_DIAGRAMS,
  parseLabel: (text, role, model) => orReason(() => roleEdits(text, role, model)),
  complete: (text, caret, role, model) => completeType(text, caret, role, model, /(?<!:):\s*~?$/),
};

function presentRole(role: ElementRecord, context: PresentationContext): Presentation {
  const name = roleText(context.model, role, 'shown');
  return {
    label: headerLabel(context, role, { text: name }),
    name,
    text: roleText(context.model, role, 'typed'),
  };
}

/** Dashed, if the whole only refers to it. What is drawn in it, or on it, belongs to its type. */
export const part: NodeType = {
  id: 'uml.part',
  name: 'Part',
  element: typeIdOf('Property'),
  size: { width: 130, height: 56 },
  ...containerLook({ fill: TINTS.part, fontSize: 12, verticalAlign: 'middle' }),
  ...centredWhileEmpty,
  ...typing,
  present(role, context) {
    const { model } = context;
    const isHeld =
      textOf(model, role, 'aggregation') === 'composite' ||
      isA(ownerOf(model, role), 'Collaboration');
    const shown = headed(presentRole(role, context));
    return { ...shown, style: { ...shown.style, ...(!isHeld && { dash: 'dashed' }) } };
  },
  ownerFor: (child, role, model) =>
    isA(child, 'Property') ? (structureShownBy(model, role) ?? role).id : undefined,
};

/** Twice the way from the middle of a port to that of its name. */
const CAPTION_LIFT = 24;

/** Outside its host, and to one side of the line that leaves the port. */
function captionAt({ x, y }: Point): Style {
  const least = Math.min(x, 1 - x, y, 1 - y);
  return {
    labelPlacement: least === x ? 'left' : 'right',
    padding: least === 1 - y && least !== x ? [CAPTION_LIFT, 1, 0, 1] : [0, 1, CAPTION_LIFT, 1],
  };
}

export const port: NodeType = {
  id: 'uml.port',
  name: 'Port',
  element: typeIdOf('Port'),
  size: { width: 12, height: 12 },
  resizes: 'never',
  borderItem: 'sliding',
  style: { fill: '#ffffff', stroke: INK, fontSize: 11, wrap: false },
  figure: boxFigure,
  ...typing,
  present(role, { model, view }) {
    // On a part, and in a brief view, the name alone will do.
    const isOnPart = isPart(find(model, 'element', find(model, 'node', view.parent)?.element));
    const name = roleText(model, role, 'shown');
    const isShort = (isOnPart || view.brief) && role.name;
    const keywords = isShort ? '' : keywordsText(model, role);
    return {
      label: [keywords, isShort ? role.name : name].filter(Boolean).join(' ') || undefined,
      name,
      text: roleText(model, role, 'typed'),
      style: view.kind === 'node' && view.onBorder ? captionAt(view.onBorder) : undefined,
    };
  },
};

export const collaborationUse: NodeType = {
  id: 'uml.collaborationUse',
  name: 'Collaboration use',
  element: typeIdOf('CollaborationUse'),
  size: { width: 140, height: 50 },
  compartments: [],
  style: {
    fill: TINTS.package,
    stroke: INK,
    dash: 'dashed',
    fontSize: 12,
    wrap: false,
    padding: [8, 22, 8, 22],
  },
  ...dashedOval,
  ...typing,
  present: presentRole,
};

function naming(stem: string) {
  return ({ kind, element }: ElementRequest, model: ModelReader): ElementFields | undefined =>
    kind === 'createElement' && element.name === undefined
      ? { name: freeName(model, element.parent, stem, 1) }
      : undefined;
}

/** Refuses to make an element, or move it, anywhere but in an owner of one kind. */
function needing(metaclass: string, reason: string): ElementAdvice['veto'] {
  return (request, model) => {
    const isMove = request.kind === 'move' && 'parent' in request.fields;
    if (request.kind !== 'createElement' && !isMove) return undefined;
    const owner = find(model, 'element', isMove ? request.fields.parent : request.element.parent);
    if (isPart(owner)) return 'Give the part a class as its type first, as in “engine: Engine”.';
    return isA(owner, metaclass) || (isMove && isA(owner, 'Classifier')) ? undefined : reason;
  };
}

const partType: SpecializationType = {
  id: typeIdOf('Part'),
  name: 'Part',
  icon: ICONS['Part'],
  specializes: [typeIdOf('Property')],
  matches: (property, model) =>
    isPart(property) &&
    property.attributes?.['aggregation'] === 'composite' &&
    isA(ownerOf(model, property), 'StructuredClassifier') &&
    !elementOf(model, property, 'association'),
  advice: {
    veto: needing(
      'StructuredClassifier',
      'A part goes in a class, a component or a collaboration.',
    ),
    amend(request, model) {
      if (request.kind !== 'createElement') return undefined;
      // A collaboration does not hold those who play its roles.
      const isRole = isA(ownerOf(model, request.element), 'Collaboration');
      return {
        ...naming(isRole ? 'role' : 'part')(request, model),
        ...(!isRole && { attributes: { aggregation: 'composite' } }),
      };
    },
  },
};

const ADVICE: readonly ElementAdvice[] = [
  {
    id: 'uml.ports',
    type: typeIdOf('Port'),
    veto: needing(
      'EncapsulatedClassifier',
      'A port goes on a component, a class, a node or a part.',
    ),
    amend: (request, model) =>
      request.kind === 'createElement'
        ? { ...naming('port')(request, model), attributes: { aggregation: 'composite' } }
        : undefined,
  },
  {
    id: 'uml.collaborationUses',
    type: typeIdOf('CollaborationUse'),
    veto: needing('Classifier', 'A collaboration use goes in a class or a collaboration.'),
    amend: naming('use'),
  },
  {
    id: 'uml.roleBindings',
    type: typeIdOf('Dependency'),
    findContainer: ({ ends }) =>
      isA(ends?.source, 'CollaborationUse') && isA(ends?.target, 'ConnectableElement')
        ? ends?.source?.id
        : undefined,
  },
  {
    id: 'uml.connectedRoles',
    type: typeIdOf('Property'),
    isInheritable: true,
    veto(request, model) {
      const { element } = request;
      const owner = ownerOf(model, element);
      const isLeaving =
        request.kind === 'move' &&
        'parent' in request.fields &&
        request.fields.parent !== owner?.id;
      return isLeaving && owner && connectorEndsAt(model, element).length > 0
        ? `${quoted(element)} has connectors, so it stays in ${quoted(owner)}.`
        : undefined;
    },
  },
];

export const roles: Extension = [elementTypes.of(partType), elementAdvice.of(...ADVICE)];
