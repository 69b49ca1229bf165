import { AXES, otherAxis, add, pointOn, tidy, type Axis, type Point } from '@armature/geometry';
import type { GuideRecord } from '@armature/model';
import { DiagramViewer } from '../diagram/diagram-viewer';
import type { Drag, Gesture, Pointer } from '../tools/gesture';
import { mark, preview, type Feedback } from '../viewers/feedback';
import {
  addGuideCommand,
  carrierOf,
  guidesOf,
  moveGuideCommand,
  removeGuidesCommand,
} from './guides';
import { lineAcross } from './hints';
import { Snapper } from './snapper';

/** In screen pixels. The rulers lie over the canvas's top and left edges. */
export const RULER_WIDTH = 20;
const GUIDE_REACH = 4;
const FINGER_GUIDE_REACH = 12;
const MEASURE_OFFSET = { x: 28, y: -16 };

const CURSORS: Readonly<Record<Axis, string>> = { x: 'col-resize', y: 'row-resize' };

/** Whether a point is on, or beyond, the ruler that guides of this axis come from. */
function isOnRuler({ viewport }: DiagramViewer, axis: Axis, point: Point): boolean {
  return viewport.toScreen(point)[axis] < RULER_WIDTH;
}

function measureAt({ viewport }: DiagramViewer, pointer: Point, text: string): Feedback {
  const point = viewport.fromScreen(add(viewport.toScreen(pointer), MEASURE_OFFSET));
  return { kind: 'measure', point, text };
}

/** A guide snaps to shapes and to the grid, but neither to other guides nor to what it carries. */
function positionOf(drag: Drag, axis: Axis, own?: GuideRecord): number {
  const whole = pointOn(axis, Math.round(drag.point[axis]), drag.point[otherAxis(axis)]);
  const snapper = Snapper.at(drag, ({ model }) => !own || model.guides?.[axis]?.guide !== own.id);
  return tidy((snapper?.withoutGuides().place(whole, [0, 0.5, 1]) ?? whole)[axis]);
}

function newGuideGesture(canvas: DiagramViewer, axis: Axis): Gesture {
  return {
    name: 'guide',
    cursor: CURSORS[axis],
    holdsViewStill: true,
    dragged(drag) {
      if (isOnRuler(canvas, axis, drag.point)) return undefined;
      const position = positionOf(drag, axis);
      return {
        command: addGuideCommand(canvas, axis, position),
        feedback: [
          mark('guide', lineAcross(canvas.viewport.visible, axis, position)),
          measureAt(canvas, drag.point, String(position)),
        ],
      };
    },
  };
}

function guideGesture(canvas: DiagramViewer, guide: GuideRecord): Gesture {
  const { id, axis } = guide;
  const carry = carrierOf(canvas, guide);
  return {
    name: 'guide',
    cursor: CURSORS[axis],
    holdsViewStill: true,
    dragged(drag) {
      if (isOnRuler(canvas, axis, drag.point)) {
        const feedback = [preview(id, { position: drag.point[axis] })];
        return { command: removeGuidesCommand(canvas, [guide]), feedback };
      }
      const position = positionOf(drag, axis, guide);
      const request = carry(position);
      return {
        request,
        sources: request.parts,
        command: moveGuideCommand(canvas, guide, position, carry),
        feedback: [preview(id, { position }), measureAt(canvas, drag.point, String(position))],
      };
    },
    clicked: () => canvas.selection.clear(),
  };
}

/** What a press on a ruler or a guide would begin. */
export interface GuideGrip {
  readonly cursor: string;
  track(): Gesture;
}

function ruledCanvas({ viewer }: Pointer): DiagramViewer | undefined {
  const isRuled = viewer instanceof DiagramViewer && viewer.aids.settings.showsRulers;
  return isRuled && !viewer.domain.isReadOnly ? viewer : undefined;
}

export function rulerUnder(pointer: Pointer): GuideGrip | undefined {
  const canvas = ruledCanvas(pointer);
  const axis = canvas && AXES.find((candidate) => isOnRuler(canvas, candidate, pointer.point));
  return axis && { cursor: CURSORS[axis], track: () => newGuideGesture(canvas, axis) };
}

export function guideUnder(pointer: Pointer): GuideGrip | undefined {
  const canvas = ruledCanvas(pointer);
  if (!canvas) return undefined;
  const gapTo = ({ axis, position }: GuideRecord): number =>
    Math.abs(pointer.point[axis] - position) * canvas.viewport.zoom;
  const [guide] = guidesOf(canvas)
    .filter((candidate) => gapTo(candidate) <= (canvas.isCoarse ? FINGER_GUIDE_REACH : GUIDE_REACH))
    .sort((a, b) => gapTo(a) - gapTo(b));
  return guide && { cursor: CURSORS[guide.axis], track: () => guideGesture(canvas, guide) };
}
