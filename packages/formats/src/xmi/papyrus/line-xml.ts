// Makes and changes the view of a line.

import { LabelPart, type ConnectionPart } from '@armature/core';
import {
  centerOf,
  clamp,
  pointAlong,
  roundPoint,
  subtract,
  type Point,
  type Rect,
} from '@armature/geometry';
import { childNamed, childrenNamed, type XmlElement } from '../../xml';
import { ABSOLUTE, keyPointOf, labelNameOf } from '../diagrams/gmf-lines';
import { viewTypeOf } from '../diagrams/gmf-views';
import type { LineForm } from './line-forms';
import type { Look } from './looks';
import { addChild, addPart, place, removeChildren, setAttributes, setColours } from './view-xml';

/** A line as it runs from the source that it has in the file, which may be our target. */
export interface Run {
  readonly part: ConnectionPart;
  readonly isTurned: boolean;
  /** The boxes of the views at its ends. An end on another line has none. */
  readonly source: Rect | undefined;
  readonly target: Rect | undefined;
}

/** How far to the right of its line Papyrus puts a new label, by the end of its type. */
const USUAL_OFFSETS: readonly (readonly [RegExp, number])[] = [
  [/^Message_\w+NameLabel$/, -13],
  [/^Message_/, -33],
  [/(?:Stereotype|Guard|Role|Keyword)Label$/, -20],
];
const USUAL_OFFSET = 20;

function pointsOf({ part, isTurned }: Run): readonly Point[] {
  return isTurned ? part.route.toReversed() : part.route;
}

function writeCourse(view: XmlElement, run: Run): void {
  const points = pointsOf(run).map(roundPoint);
  const { router } = run.part;
  const isSquare = router === 'orthogonal' || router === 'avoiding';
  setAttributes(view, { routing: isSquare ? 'Rectilinear' : undefined });
  const bends =
    childNamed(view, 'bendpoints') ?? addPart(view, 'bendpoints', 'RelativeBendpoints', '');
  setAttributes(bends, {
    points: points.map(({ x, y }) => `[${x}, ${y}, ${ABSOLUTE}, ${ABSOLUTE}]`).join('$'),
  });
  for (const [end, tip] of [
    ['source', points[0]],
    ['target', points.at(-1)],
  ] as const) {
    const [name, box] = [`${end}Anchor`, run[end]];
    if (!box || !tip) removeChildren(view, (child) => child.name === name);
    else {
      const shares = [(tip.x - box.x) / box.width, (tip.y - box.y) / box.height];
      const id = `(${shares.map((share) => Number(clamp(share || 0, 0, 1).toFixed(6))).join()})`;
      setAttributes(childNamed(view, name) ?? addPart(view, name, 'IdentityAnchor', ''), { id });
    }
  }
}

/** Whether ours is hidden, and where its middle is if the user has put it somewhere. */
function ownLabelOf(
  { part, isTurned }: Run,
  name: string,
): { isHidden: boolean; centre?: Point } | undefined {
  const other = name.replace(/^source|^target/, (end) => (end === 'source' ? 'target' : 'source'));
  const type = `uml.${isTurned ? other : name}`;
  const label = part.children
    .filter((one) => one instanceof LabelPart)
    .find(({ model }) => model.type === type);
  if (name !== 'name' && !label) return undefined;
  const record = part.domain.store.get((label ?? part).id);
  if (record?.kind !== 'label' && record?.kind !== 'edge') return undefined;
  const box = label ? label.bounds : part.labelBounds;
  const isPlaced = box && record.labelPosition && !record.labelPosition.automatic;
  return {
    isHidden: label ? (record.hidden ?? false) : record.label?.length === 0,
    ...(isPlaced && { centre: centerOf(box) }),
  };
}

function writeLabels(view: XmlElement, run: Run): void {
  const named = childrenNamed(view, 'children').map(
    (label) => [label, labelNameOf(viewTypeOf(label))] as const,
  );
  for (const [label, name] of named) {
    const own = name && ownLabelOf(run, name);
    if (!own) continue;
    setAttributes(label, { visible: own.isHidden ? 'false' : undefined });
    if (!own.centre) continue;
    const { point, heading } = pointAlong(pointsOf(run), keyPointOf(name));
    const { x, y } = subtract(own.centre, point);
    // Ours are one label, and Papyrus's would lie on each other.
    const apart = /Stereotype|Weight|6001|6027|7003/.test(viewTypeOf(label)) ? -USUAL_OFFSET : 0;
    place(
      label,
      { x: x * heading.x + y * heading.y, y: y * heading.x - x * heading.y + apart },
      'Location',
    );
  }
}

/** Gives a new view all its parts. */
export function fillLine(
  view: XmlElement,
  { labels }: LineForm,
  reference: XmlElement,
  run: Run,
): void {
  for (const type of labels) {
    const [, y = USUAL_OFFSET] = USUAL_OFFSETS.find(([types]) => types.test(type)) ?? [];
    place(addPart(view, 'children', 'DecorationNode', type, { type }), { y }, 'Location');
  }
  if (!childNamed(view, 'styles')) addPart(view, 'styles', 'FontStyle', '');
  addChild(view, reference);
  writeCourse(view, run);
  writeLabels(view, run);
  setColours(view, run.part.model.style);
}

export function updateLine(view: XmlElement, was: Look, is: Look, run: Run): void {
  if (is.course !== was.course) writeCourse(view, run);
  if (is.texts !== was.texts) writeLabels(view, run);
  if (is.colours !== was.colours) setColours(view, run.part.model.style);
}
