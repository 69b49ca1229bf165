// Associations: their lines, the labels at their ends, and what hangs on them.

import {
  ancestorsOf,
  centerOf,
  create,
  find,
  paintOf,
  pathFigure,
  pathOutline,
  randomId,
  type DocumentRecord,
  type EdgeEnd,
  type EdgeRecord,
  type EdgeType,
  type Edit,
  type ElementRecord,
  type LabelType,
  type ModelReader,
  type NodeType,
  type Point,
  type RecordId,
  type ViewAdvice,
} from '@armature/api';
import { isNavigable } from '../editing/associations';
import { NARY_ASSOCIATION } from '../editing/specializations';
import { rename } from '../editing/writing';
import { elementOf, elementsOf, isA, memberEndsOf, textOf, typeIdOf, type Reader } from '../model';
import { multiplicityEdits, roleEdits } from '../text/member-edits';
import { formIn, roleText } from '../text/members';
import { boundsOf, boundsText, oneLine } from '../text/values';
import { associationClassBox } from './classifiers';
import { lineLabel } from './labels';
import { INK, TINTS, diamondIn } from './shapes';

/** The member end at one end of a line. The line of an n-ary association's end shows just that. */
function endAt(model: Reader, element: ElementRecord, end: EdgeEnd): ElementRecord | undefined {
  if (isA(element, 'Connector')) return elementsOf(model, element, 'end')[end === 'source' ? 0 : 1];
  return isA(element, 'Property') ? element : memberEndsOf(model, element)?.[end];
}

function endLabels(end: EdgeEnd): [role: LabelType, multiplicity: LabelType] {
  const common = { end, style: { fontSize: 11, labelFill: 'none' } };
  const writing =
    (edits: typeof roleEdits): LabelType['parseLabel'] =>
    (text, element, model) => {
      const member = endAt(model, element, end);
      return member ? edits(text, member, model) : 'This line has no such end.';
    };
  const role: LabelType = {
    ...common,
    id: `uml.${end}Role`,
    name: `Role at the ${end}`,
    side: 'before',
    present(element, { model, view }) {
      const form = formIn(find(model, 'edge', view.parent));
      const member = endAt(model, element, end);
      return {
        label: (member && roleText(model, member, form)) || undefined,
        text: member ? roleText(model, member, 'typed') : '',
      };
    },
    parseLabel: writing(roleEdits),
    placeholder: 'role',
  };
  const multiplicity: LabelType = {
    ...common,
    id: `uml.${end}Multiplicity`,
    name: `Multiplicity at the ${end}`,
    side: 'after',
    present(element, { model }) {
      const member = endAt(model, element, end);
      const text = member ? boundsText(boundsOf(model, member)) : '';
      return { label: text || undefined, text };
    },
    parseLabel: writing(multiplicityEdits),
    placeholder: '0..*',
  };
  return [role, multiplicity];
}

const [atSource, atTarget] = [endLabels('source'), endLabels('target')];

export const END_LABELS: readonly LabelType[] = [...atSource, ...atTarget];

const DIAMONDS: Readonly<Record<string, string>> = {
  shared: 'hollow-diamond',
  composite: 'diamond',
};

/** A diamond says that the end across from it is aggregated. */
function headAt(
  model: Reader,
  association: ElementRecord,
  end: ElementRecord,
  across: ElementRecord,
): string {
  const diamond = DIAMONDS[textOf(model, across, 'aggregation') ?? ''];
  if (!isNavigable(end, association)) return diamond ?? 'none';
  return diamond ? `uml.${diamond}-arrow` : 'open';
}

/** Tools make up names like `A_order_items`, which say nothing that the line does not. */
function shownName({ name = '' }: ElementRecord): string {
  return /^[AE]_\S*_/.test(name) ? '' : oneLine(name);
}

export const association: EdgeType = {
  id: 'uml.association',
  name: 'Association',
  element: typeIdOf('Association'),
  router: 'avoiding',
  style: { stroke: INK, arrowSize: 10, fontSize: 11 },
  labels: END_LABELS.map(({ id }) => id),
  present(element, { model }) {
    const ends = memberEndsOf(model, element);
    const slash = element.attributes?.['isDerived'] === true && shownName(element) ? '/' : '';
    return {
      label: isA(element, 'AssociationClass')
        ? undefined
        : lineLabel(model, element, slash + shownName(element)),
      text: element.name ?? '',
      style: ends && {
        startArrow: headAt(model, element, ends.source, ends.target),
        endArrow: headAt(model, element, ends.target, ends.source),
      },
    };
  },
  parseLabel: (text, element) => rename(element, text.trim()),
};

const associationClass: EdgeType = {
  ...association,
  id: 'uml.associationClass',
  name: 'Association class',
  element: typeIdOf('AssociationClass'),
};

/** From an association class's box to its line. */
export const tie: EdgeType = {
  id: 'uml.tie',
  name: 'Association class tie',
  style: { stroke: INK, dash: 'dashed' },
};

/** From the diamond of an n-ary association to the type of one end, which is its element. */
export const naryEnd: EdgeType = {
  id: 'uml.naryEnd',
  name: 'Association end',
  style: { stroke: INK, arrowSize: 10, fontSize: 11 },
  labels: atTarget.map(({ id }) => id),
  linesAt(element, model) {
    const typed = model.referrersOf(element.id).filter((one) => one.kind === 'element');
    return [...elementsOf(model, element, 'memberEnd'), ...typed].flatMap((end) => {
      const [whole, type] = ['association', 'type'].map((name) => elementOf(model, end, name));
      const isNary = whole && elementsOf(model, whole, 'memberEnd').length > 2;
      return isNary && type ? { source: whole.id, target: type.id, element: end.id } : [];
    });
  },
  present(end, { model }) {
    const whole = elementOf(model, end, 'association');
    return {
      label: undefined,
      style: { endArrow: whole && isNavigable(end, whole) ? 'open' : 'none' },
    };
  },
};

export const naryDiamond: NodeType = {
  id: 'uml.naryAssociation',
  name: 'N-ary association',
  element: NARY_ASSOCIATION,
  size: { width: 36, height: 28 },
  style: { fill: TINTS.class, stroke: INK, labelPlacement: 'above', wrap: false, fontSize: 12 },
  figure: ({ box, style }) => pathFigure(diamondIn(box), paintOf(style)),
  outline: ({ box }) => pathOutline(diamondIn(box)),
};

export const ASSOCIATION_TYPES: readonly EdgeType[] = [association, associationClass, tie, naryEnd];

/** From the middle of an association class's line to its box. */
const DROP = 70;

/** From the top left corner of `frame`, which holds the node. */
function centerWithin(model: ModelReader, id: RecordId | undefined, frame: RecordId): Point {
  const node = find(model, 'node', id);
  if (!node) return { x: 0, y: 0 };
  let { x, y } = centerOf({ width: 0, height: 0, ...node });
  for (
    let at = find(model, 'node', node.parent);
    at && at.id !== frame;
    at = find(model, 'node', at.parent)
  ) {
    [x, y] = [x + at.x, y + at.y];
  }
  return { x, y };
}

/** The box goes beneath a level line, and beside an upright one. */
function boxEdits(model: ModelReader, line: EdgeRecord): Edit[] {
  const [from, to] = [
    centerWithin(model, line.source, line.parent),
    centerWithin(model, line.target, line.parent),
  ];
  const { width, height } = associationClassBox.size;
  const [x, y] = [(from.x + to.x) / 2, (from.y + to.y) / 2];
  const isLevel = Math.abs(to.x - from.x) >= Math.abs(to.y - from.y);
  const corner = isLevel ? { x: x - width / 2, y: y + DROP } : { x: x + DROP, y: y - height / 2 };
  const { parent, element } = line;
  const id = randomId();
  return [
    create({
      id,
      kind: 'node',
      type: associationClassBox.id,
      parent,
      element,
      x: Math.round(corner.x),
      y: Math.round(corner.y),
    }),
    create({ id: randomId(), kind: 'edge', type: tie.id, parent, source: id, target: line.id }),
  ];
}

/** The line of an association class comes with its box, unless the box was copied along with it. */
export const associationClassAdvice: ViewAdvice = {
  id: 'uml.associationClasses',
  viewTypes: [associationClass.id],
  after({ before, after }, model) {
    if (before || after?.kind !== 'edge' || after.element === undefined) return undefined;
    const diagramOf = ({ id }: DocumentRecord): RecordId | undefined =>
      ancestorsOf(model, id).find((one) => find(model, 'diagram', one));
    const isBox = (view: DocumentRecord): boolean =>
      view.kind === 'node' && diagramOf(view) === diagramOf(after);
    return model.referrersOf(after.element).some(isBox) ? undefined : boxEdits(model, after);
  },
};
