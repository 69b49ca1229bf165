// Dragging a derived view, or one of its handles, asks its layout what that means.

import { add, containsRect, inflate, pointIn, type Point } from '@armature/geometry';
import { EDGE_ENDS, type RecordId } from '@armature/model';
import { lockRefusal } from '../arranging/lock-refusal';
import { refuse } from '../commands/command';
import { ConnectionPart } from '../diagram/connection-part';
import { lineFigure } from '../diagram/edge-look';
import { NodePart } from '../diagram/node-part';
import { ViewPart } from '../diagram/view-part';
import type { EditPart } from '../parts/edit-part';
import type { EditPolicy, Handle } from '../parts/policy';
import { fragmentOf } from '../policies/cloning';
import { componentPolicy } from '../policies/membership';
import { selectionFeedbackPolicy } from '../policies/stock';
import type { Drawing } from '../scene/visual';
import type { Drag, Gesture, Pointer, Proposal } from '../tools/gesture';
import { selectCreated } from '../tools/select-created';
import { selectGesture } from '../tools/select-gesture';
import { mark, type Feedback } from '../viewers/feedback';
import { Answer, contextOn } from './answers';
import { lineEndAt, pasting } from './sheet-policies';
import type { DerivedGesture, DerivedLayout } from './types';

const SIDES = [
  { side: 'n', at: { x: 0.5, y: 0 }, length: 'height' },
  { side: 'e', at: { x: 1, y: 0.5 }, length: 'width' },
  { side: 's', at: { x: 0.5, y: 1 }, length: 'height' },
  { side: 'w', at: { x: 0, y: 0.5 }, length: 'width' },
] as const;

function derivedAmong(parts: readonly EditPart[]): ViewPart[] {
  return parts.filter((part) => part instanceof ViewPart).filter(({ model }) => model.derived);
}

function elementsOf(parts: readonly ViewPart[]): RecordId[] {
  return [...new Set(parts.flatMap(({ model }) => model.element ?? []))];
}

function lockOn(parts: readonly ViewPart[]): string | undefined {
  return parts.map(({ domain, id }) => lockRefusal(domain.store, id)).find(Boolean);
}

function proposal(layout: DerivedLayout, host: ViewPart, gesture: DerivedGesture): Proposal {
  const { canvas, domain } = host;
  const answer = new Answer(layout, canvas, gesture);
  const command = domain.permitted(answer.command);
  const isMaking = gesture.kind === 'connect' || gesture.kind === 'paste';
  return {
    command,
    feedback: command?.refusal === undefined ? answer.outcome : [],
    done: (changes) => isMaking && changes.length > 0 && selectCreated(canvas, changes),
  };
}

function lineFrom(
  layout: DerivedLayout,
  { canvas, domain, model }: ViewPart,
  point: Point,
): ReturnType<NonNullable<DerivedLayout['lineFrom']>> {
  const context = contextOn(canvas);
  return domain.faults.guard(layout, `a gesture of “${layout.id}”`, () =>
    context && !domain.isReadOnly
      ? layout.lineFrom?.(model.element ?? '', point, context)
      : undefined,
  );
}

/** A line goes without its label, which would hide those that it passes. */
function likenessOf(part: ViewPart): Drawing | undefined {
  if (!(part instanceof ConnectionPart)) return part.draw();
  const figure = lineFigure(part.route, part.router, part.style, part.domain.notation);
  return { figure, origin: part.figureOrigin };
}

function dragGesture(layout: DerivedLayout, host: ViewPart, press: Pointer): Gesture {
  const selecting = selectGesture(host, press);
  const parts = derivedAmong([host, ...host.canvas.selection.parts]);
  const elements = elementsOf(parts);
  const line = elements.length === 1 ? lineFrom(layout, host, press.point) : undefined;
  // Taken before any preview has moved them.
  let drawings: Drawing[] | undefined;

  function dragged({ point, delta, modifiers }: Drag): Proposal {
    if (line) {
      const ends = { from: { point: line.point }, to: { point } };
      const drawing = { kind: 'connect', type: line.type, elementType: undefined } as const;
      return { ...proposal(layout, host, { ...drawing, ...ends }), cursor: 'crosshair' };
    }
    const lock = modifiers.alt ? undefined : lockOn(parts);
    if (lock !== undefined) return { command: refuse(lock) };
    drawings ??= [...new Set(parts)].flatMap((part) => likenessOf(part) ?? []);
    const ghosts = drawings.map(({ figure, origin }): Feedback => {
      return { kind: 'ghost', figure, origin: add(origin, delta) };
    });
    const gesture = modifiers.alt
      ? pasting(layout, fragmentOf([...new Set(parts)]), point)
      : ({ kind: 'move', elements, delta, point } as const);
    const { feedback = [], ...rest } = proposal(layout, host, gesture);
    return { ...rest, feedback: [...feedback, ...ghosts], cursor: modifiers.alt ? 'copy' : 'move' };
  }

  return { ...selecting, dragged };
}

function handlesOf(layout: DerivedLayout, host: ViewPart): Handle[] {
  const { element = '' } = host.model;
  const handle = (
    look: Pick<Handle, 'name' | 'shape' | 'point' | 'cursor'>,
    gestureAt: (point: Point) => DerivedGesture,
  ): Handle => ({
    ...look,
    track: () => ({
      name: look.shape === 'circle' ? 'reconnect' : 'resize',
      cursor: look.cursor,
      dragged: ({ point }) => proposal(layout, host, gestureAt(point)),
    }),
  });
  if (host instanceof ConnectionPart) {
    return EDGE_ENDS.map((end) =>
      handle(
        { name: end, shape: 'circle', point: host.tipAt(end), cursor: 'crosshair' },
        (point) => ({ kind: 'reconnect', element, end, to: lineEndAt(host.canvas, point) }),
      ),
    );
  }
  const { resizes = 'both' } = host instanceof NodePart ? host.type : {};
  return SIDES.filter(({ length }) => resizes === 'both' || resizes === length).map(
    ({ side, at }) =>
      handle(
        { name: side, shape: 'square', point: pointIn(host.bounds, at), cursor: `${side}-resize` },
        (point) => ({ kind: 'resize', element, side, point }),
      ),
  );
}

export function dragPolicy(layout: DerivedLayout): EditPolicy<ViewPart> {
  return {
    understands: ({ kind }) => kind === 'move',
    track: (press, host) => dragGesture(layout, host, press),
    handles: (host) => handlesOf(layout, host),

    /** For the arrow keys. The first of the derived views answers for them all. */
    command(request, host) {
      const parts = request.kind === 'move' && !request.point ? derivedAmong(request.parts) : [];
      if (request.kind !== 'move' || parts[0] !== host) return undefined;
      const lock = lockOn(parts);
      if (lock !== undefined) return refuse(lock);
      const direction = { x: Math.sign(request.delta.x), y: Math.sign(request.delta.y) };
      const gesture = { kind: 'step', elements: elementsOf(parts), direction } as const;
      return new Answer(layout, host.canvas, gesture).command;
    },

    targetFeedback(request, host) {
      const line = request.kind === 'select' ? lineFrom(layout, host, request.point) : undefined;
      return line && [{ kind: 'port', point: line.point, isActive: true }];
    },
  };
}

/** The first of the derived views that are deleted together answers for them all. */
export function deletionPolicy(layout: DerivedLayout): EditPolicy<ViewPart> {
  return {
    ...componentPolicy,
    command(request, host) {
      if (request.kind !== 'delete') return componentPolicy.command?.(request, host);
      const first = request.parts.find((part) => part instanceof ViewPart && part.model.derived);
      if (first !== host) return undefined;
      const parts = derivedAmong(request.parts);
      const lock = lockOn(parts);
      if (lock !== undefined) return refuse(lock);
      return new Answer(layout, host.canvas, { kind: 'delete', elements: elementsOf(parts) })
        .command;
    },
  };
}

/** A shape whose outline reaches all sides of its box is traced by that. Any other shows its box. */
export const tracingPolicy: EditPolicy<NodePart> = {
  ...selectionFeedbackPolicy,
  selectionFeedback: ({ outline, bounds, silhouette, frame }) => [
    mark('selection', containsRect(inflate(outline.bounds, 1), bounds) ? silhouette : frame),
  ],
};
