// The shapes of an activity that hold others.

import {
  group,
  lineOf,
  paintOf,
  pathFigure,
  rectPath,
  type ElementRecord,
  type NodeType,
  type Rect,
  type ShapeContext,
} from '@armature/api';
import { frameOf } from '../behaviors/frames';
import type { Look } from '../behaviors/looks';
import { rename } from '../editing/writing';
import { elementOf, flagOf, isA, textOf, type Reader } from '../model';
import { shownNameOf } from '../notation/labels';
import { INK, TINTS, boxFigure } from '../notation/shapes';
import { keywordsText } from '../text/members';
import { oneLine } from '../text/values';
import { shapeOf } from './shapes';

function keywordOf(model: Reader, group: ElementRecord): string | undefined {
  if (isA(group, 'ActivityPartition'))
    return flagOf(model, group, 'isExternal') ? 'external' : undefined;
  if (isA(group, 'ExpansionRegion')) return textOf(model, group, 'mode');
  const kind = ['Loop', 'Conditional', 'Sequence'].find((one) => isA(group, `${one}Node`));
  return kind?.toLowerCase() ?? (isA(group, 'StructuredActivityNode') ? 'structured' : undefined);
}

const titled: Pick<Look, 'isContainer' | 'present' | 'parseLabel'> = {
  isContainer: true,
  present(element, { model }) {
    const represented = elementOf(model, element, 'represents');
    const name = shownNameOf(model, element.name || !represented ? element : represented);
    const keywords = keywordsText(model, element, keywordOf(model, element));
    return { label: [keywords, name].filter(Boolean).join(' ') || undefined, name, text: name };
  },
  parseLabel: (text, element) => rename(element, oneLine(text)),
};

const dashedLook: Look = {
  ...titled,
  size: { width: 280, height: 180 },
  style: {
    fill: 'none',
    stroke: INK,
    dash: 'dashed',
    radius: 12,
    fontSize: 12,
    wrap: false,
    align: 'left',
    verticalAlign: 'top',
    padding: [6, 12, 4, 12],
    headerSize: 14,
  },
  figure: boxFigure,
};

/** Along the top, or along the left side if its text is upright. */
function bandOf({ box, style }: ShapeContext): Rect {
  return style.verticalLabel
    ? { ...box, width: Math.min(style.headerSize, box.width) }
    : { ...box, height: Math.min(style.headerSize, box.height) };
}

const bandedLook: Pick<Look, 'figure' | 'labelBox'> = {
  figure: (context) =>
    group([
      pathFigure(rectPath(bandOf(context)), paintOf(context.style)),
      pathFigure(rectPath(context.box), lineOf(context.style)),
    ]),
  labelBox: bandOf,
};

export const partition = shapeOf(
  'ActivityPartition',
  {
    ownerFor: (child, { id }) => (isA(child, 'ActivityPartition') ? id : undefined),
    ...titled,
    ...bandedLook,
    size: { width: 220, height: 420 },
    style: { fill: TINTS.instance, stroke: INK, bold: true, wrap: false, headerSize: 26 },
  },
  'Partition',
);

/** It stands for no element, and keeps partitions side by side. Its thin band is to pick it up by. */
function swimlanes(id: string, name: string, axis: 'x' | 'y'): NodeType {
  return {
    id,
    name,
    ...bandedLook,
    size: axis === 'x' ? { width: 480, height: 460 } : { width: 720, height: 320 },
    isContainer: true,
    lanes: { type: partition.id, axis },
    style: { fill: '#d9dee8', stroke: INK, headerSize: 8, verticalLabel: axis === 'y' },
  };
}

export const columns = swimlanes('uml.swimlanes', 'Swimlanes', 'x');
export const rows = swimlanes('uml.swimlaneRows', 'Horizontal Swimlanes', 'y');

export const activityFrame = frameOf('uml.activity', 'Activity', 'Activity', 'activity');

export const interruptibleRegion = shapeOf(
  'InterruptibleActivityRegion',
  { ...dashedLook, ownerFor: () => undefined },
  'Interruptible Region',
);

/** Those that stand for a part of an activity. */
export const GROUP_SHAPES: readonly NodeType[] = [
  partition,
  shapeOf('StructuredActivityNode', dashedLook, 'Structured Node'),
  interruptibleRegion,
];
