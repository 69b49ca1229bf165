// The diagram's own part answers the tools that make things, and pasting.

import { NO_SIZE, add, centerOf, rectAt, rectPath, type Point } from '@armature/geometry';
import type { ViewRecord } from '@armature/model';
import { storedExtent } from '../arranging/boxes';
import { rootsOf, type Fragment } from '../arranging/fragment';
import { arrangingPolicy } from '../arranging/host-policy';
import { combine, fineSoFar, refuse, type Command } from '../commands/command';
import { EditLabel } from '../commands/labels';
import type { DiagramPart } from '../diagram/diagram-part';
import type { DiagramViewer } from '../diagram/diagram-viewer';
import { NodePart } from '../diagram/node-part';
import type { ViewPart } from '../diagram/view-part';
import type { EditPolicy } from '../parts/policy';
import type { Request, RequestOf } from '../parts/requests';
import { fragmentOf } from '../policies/cloning';
import { freeLayout } from '../policies/free-layout';
import { mark } from '../viewers/feedback';
import { Answer, finishGesture } from './answers';
import type { DerivedGesture, DerivedLayout, LineEnd } from './types';

/** The keyboard stands on the middle of a shape, and means the shape rather than that place. */
export function lineEndAt(canvas: DiagramViewer, point: Point): LineEnd {
  if (!canvas.domain.tool.report.virtualPoint) return { point };
  const part = canvas.nodesIn(rectAt(point, NO_SIZE)).find((node) => isCentredOn(node, point));
  return part?.model.element === undefined ? { point } : { element: part.model.element };
}

function isCentredOn({ restingBounds }: NodePart, point: Point): boolean {
  const { x, y } = centerOf(restingBounds);
  return x === point.x && y === point.y;
}

function takes({ viewTypes, alsoShows = [] }: DerivedLayout, { type }: ViewRecord): boolean {
  return viewTypes.includes(type) || alsoShows.includes(type);
}

export function pasting(layout: DerivedLayout, fragment: Fragment, point: Point): DerivedGesture {
  const own = rootsOf(fragment).filter((view) => takes(layout, view));
  const records = fragment.resources.filter((record) => record.kind === 'element');
  return { kind: 'paste', elements: own.flatMap(({ element }) => element ?? []), records, point };
}

function makes(layout: DerivedLayout, request: Request): boolean {
  const { kind } = request;
  const isMaking = kind === 'create' || kind === 'connectionStart' || kind === 'connectionEnd';
  return isMaking && layout.viewTypes.includes(request.factory.type);
}

function gestureOf(request: Request, canvas: DiagramViewer): DerivedGesture | undefined {
  if (!('factory' in request) || request.kind === 'place') return undefined;
  const { factory, point } = request;
  const making = { type: factory.type, elementType: factory.elementType };
  if (request.kind === 'create')
    return { ...making, kind: 'create', box: rectAt(point, request.size ?? NO_SIZE) };
  const from = lineEndAt(canvas, request.sourcePoint ?? point);
  const to = request.kind === 'connectionEnd' && { to: lineEndAt(canvas, point) };
  return { ...making, kind: 'connect', from, ...to };
}

/** Sends the making of derived views to the diagram, whatever the pointer is over. */
export function passingOn(layout: DerivedLayout): EditPolicy<ViewPart> {
  return { target: (request, { canvas }) => (makes(layout, request) ? canvas.diagram : undefined) };
}

export function makingPolicy(layout: DerivedLayout): EditPolicy<DiagramPart> {
  // A tool asks for the command, and then for the feedback, of one request.
  const answers = new WeakMap<Request, Answer>();
  function answerTo(request: Request, { canvas }: DiagramPart): Answer | undefined {
    const gesture = makes(layout, request) ? gestureOf(request, canvas) : undefined;
    if (gesture && !answers.has(request)) answers.set(request, new Answer(layout, canvas, gesture));
    return answers.get(request);
  }

  return {
    ...freeLayout,
    understands: (request) =>
      request.kind === 'place' && layout.viewTypes.includes(request.factory.type),
    target: (request, host) => (makes(layout, request) ? host : freeLayout.target?.(request, host)),

    command(request, host) {
      if (request.kind === 'clone') return cloneCommand(layout, request, host);
      const answer = answerTo(request, host);
      if (!answer) return freeLayout.command?.(request, host);
      if (request.kind !== 'connectionStart') return answer.command;
      return answer.refusal === undefined ? fineSoFar(EditLabel.connect) : refuse(answer.refusal);
    },

    targetFeedback(request, host) {
      const answer = answerTo(request, host);
      if (!answer) return freeLayout.targetFeedback?.(request, host);
      // What a box is being dragged round must keep still.
      if (request.kind !== 'create' || !request.size) return answer.outcome;
      return [mark('band', rectPath(rectAt(request.point, request.size))), ...answer.highlights];
    },

    perform: ({ kind }, { canvas }) => kind === 'selectCreated' && finishGesture(canvas),
  };
}

/** The views that lie where they are put, without the lines that need the others. */
function looseViews(layout: DerivedLayout, { views }: Fragment): ViewRecord[] {
  const dropped = new Set<string | undefined>();
  const isLoose = (view: ViewRecord): boolean =>
    !takes(layout, view) &&
    ![view.parent, ...(view.kind === 'edge' ? [view.source, view.target] : [])].some(
      (id) => id !== undefined && dropped.has(id),
    );
  for (const view of [...views, ...views]) if (!isLoose(view)) dropped.add(view.id);
  return views.filter(({ id }) => !dropped.has(id));
}

function pasteCommand(
  layout: DerivedLayout,
  request: RequestOf<'paste'>,
  host: DiagramPart,
): Command | undefined {
  const { fragment, delta } = request;
  const views = looseViews(layout, fragment);
  if (views.length === fragment.views.length) return arrangingPolicy.command?.(request, host);
  const own = rootsOf(fragment).filter((view) => !views.includes(view));
  const extent = storedExtent(own, host.domain.notation);
  const point = add(extent ? centerOf(extent) : delta, delta);
  const rest = { ...request, fragment: { ...fragment, views } };
  return combine([
    new Answer(layout, host.canvas, pasting(layout, fragment, point)).command,
    views.length > 0 ? arrangingPolicy.command?.(rest, host) : undefined,
  ]);
}

function cloneCommand(
  layout: DerivedLayout,
  request: RequestOf<'clone'>,
  host: DiagramPart,
): Command | undefined {
  const { parts, delta } = request;
  if (!parts.some(({ model }) => layout.viewTypes.includes(model?.type ?? '')))
    return freeLayout.command?.(request, host);
  return pasteCommand(layout, { kind: 'paste', fragment: fragmentOf(parts), delta }, host);
}

export function pastingPolicy(layout: DerivedLayout): EditPolicy<DiagramPart> {
  return {
    ...arrangingPolicy,
    command: (request, host) =>
      request.kind === 'paste'
        ? pasteCommand(layout, request, host)
        : arrangingPolicy.command?.(request, host),
  };
}
