// Boxes that hold other shapes, and what it means to put one there if that is not to own it.

import {
  find,
  group,
  inflate,
  pathFigure,
  plainText,
  rectPath,
  set,
  type Figure,
  type Presentation,
  type ShapeContext,
  type Edit,
  type ElementRecord,
  type ModelReader,
  type NodeRecord,
  type NodeType,
  type RecordId,
  type Style,
  type ViewAdvice,
  type ViewRecord,
} from '@armature/api';
import { rename } from '../editing/writing';
import { flagOf, isA, ownerOf } from '../model';
import { packageAround } from '../text/type-names';
import { oneLine } from '../text/values';
import { NAME_SIZE, headerLabel, shownNameOf } from './labels';
import { INK, boxFigure } from './shapes';

/** Between a container and a shape that is put out of it. */
const GAP = 40;

/** For a classifier whose whole label is its name, whatever signs that has. */
export function namedLook(
  keywordOf: (element: ElementRecord) => string | undefined = () => undefined,
): Required<Pick<NodeType, 'present' | 'parseLabel'>> {
  return {
    present(element, context) {
      const isAbstract = flagOf(context.model, element, 'isAbstract');
      const name = {
        text: shownNameOf(context.model, element),
        ...(isAbstract && { italic: true }),
      };
      return {
        label: headerLabel(context, element, name, keywordOf(element)),
        name: element.name,
        text: element.name ?? '',
      };
    },
    parseLabel(text, element) {
      if (/^\s*(<<|«)/.test(text)) return 'Apply a stereotype on the Stereotypes tab.';
      return text.trim() ? rename(element, oneLine(text)) : 'It needs a name.';
    },
  };
}

/** Its name is at the top, and it widens to hold that. */
export function containerLook(
  style: Style,
): Pick<NodeType, 'isContainer' | 'compartments' | 'limits' | 'style' | 'figure'> {
  return {
    isContainer: true,
    compartments: [],
    limits: { min: { width: 40, height: 24 } },
    style: {
      stroke: INK,
      fontSize: NAME_SIZE,
      bold: true,
      wrap: false,
      verticalAlign: 'top',
      headerSize: 30,
      padding: [7, 12, 7, 12],
      ...style,
    },
    figure: boxFigure,
  };
}

function holdsShapes({ model, record }: ShapeContext): boolean {
  return model.viewsIn(record.id).some((view) => view.kind === 'node' && !view.onBorder);
}

/** A box that pales once it holds shapes, so that those stand out. */
export function holderFigure(context: ShapeContext): Figure {
  const { box, style } = context;
  const isPale = style.fill !== 'none' && !context.record.style?.fill && holdsShapes(context);
  const wash = rectPath(inflate(box, -style.strokeWidth / 2), style.radius);
  return group([boxFigure(context), isPale ? pathFigure(wash, { fill: '#ffffff80' }) : undefined]);
}

/** A box that is higher than this is meant to hold shapes. */
const HIGHEST_LEAF = 140;

/** For a label in the middle: it moves up into the header when a shape is put in the box. */
export const centredWhileEmpty: Pick<NodeType, 'labelBox'> = {
  labelBox(context) {
    const { box, style } = context;
    const isLeaf = box.height <= HIGHEST_LEAF && !holdsShapes(context);
    return isLeaf ? box : { ...box, height: style.headerSize };
  },
};

/** Gives a presentation a header as high as its lines. */
export function headed(shown: Presentation): Presentation {
  const lines = plainText(shown.label).split('\n').length;
  return { ...shown, style: { ...shown.style, headerSize: 16 + 15 * lines } };
}

export function elementShownBy(
  model: Pick<ModelReader, 'get'>,
  view: RecordId | undefined,
): ElementRecord | undefined {
  return find(model, 'element', find(model, 'node', view)?.element);
}

/** The nearest node round a view that has an element. Groups may lie between. */
export function hostOf(
  model: Pick<ModelReader, 'get'>,
  { parent }: Pick<ViewRecord, 'parent'>,
): NodeRecord | undefined {
  const node = find(model, 'node', parent);
  return node && node.element === undefined ? hostOf(model, node) : node;
}

export function nodesOf(
  model: Pick<ModelReader, 'referrersOf'>,
  { id }: ElementRecord,
): NodeRecord[] {
  return model.referrersOf(id).filter((one) => one.kind === 'node');
}

function nodesWithin(model: ModelReader, guest: ElementRecord, host: ElementRecord): NodeRecord[] {
  return nodesOf(model, guest).filter((node) => hostOf(model, node)?.element === host.id);
}

/** The outermost of the classifiers that lie directly in one another round a node. */
function outermostRound(model: ModelReader, node: NodeRecord): NodeRecord {
  const host = hostOf(model, node);
  return host && isA(elementShownBy(model, host.id), 'Classifier')
    ? outermostRound(model, host)
    : node;
}

/** Puts the shapes of one element out of those of another, and of any classifier round those. */
export function evictions(model: ModelReader, guest: ElementRecord, host: ElementRecord): Edit[] {
  return nodesWithin(model, guest, host).flatMap((node) => {
    const { parent, x, y, width = 0 } = outermostRound(model, node);
    return node.locked ? [] : set(node.id, { parent, x: x + width + GAP, y: y + node.y });
  });
}

/** What holds between two elements while the shape of one lies in that of the other. */
export interface Nesting {
  readonly id: string;
  /** Of the inner shapes. */
  readonly viewTypes: readonly string[];
  /** The metaclass of the outer element. */
  readonly host: string;
  /** It has left one host, or entered one, or both. */
  move(model: ModelReader, guest: ElementRecord, from?: ElementRecord, to?: ElementRecord): Edit[];
}

/** A shape that is dragged out ends it, unless another still lies there. One that is deleted does not. */
export function nestingAdvice({ id, viewTypes, host, move }: Nesting): ViewAdvice {
  return {
    id,
    viewTypes,
    after({ before, after }, model) {
      const guest = find(model, 'element', after?.element);
      const [from, to] = [before, after]
        .map((view) => view && elementShownBy(model, hostOf(model, view)?.id))
        .map((one) => (isA(one, host) ? one : undefined));
      if (!guest || from === to) return undefined;
      const hasLeft = from && nodesWithin(model, guest, from).length === 0;
      // Other tools have the outer element own the inner one as well.
      const home = hasLeft && ownerOf(model, guest) === from && packageAround(model, from);
      return [
        ...move(model, guest, hasLeft ? from : undefined, to),
        ...(home ? [set(guest.id, { parent: home.id })] : []),
      ];
    },
  };
}
