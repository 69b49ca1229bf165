import {
  boundsOfPoints,
  containsRect,
  intersects,
  polylineTouchesRect,
  rectPath,
  type Rect,
} from '@armature/geometry';
import { EDGE_ENDS } from '@armature/model';
import { ConnectionPart } from '../diagram/connection-part';
import { DiagramViewer } from '../diagram/diagram-viewer';
import { NodePart } from '../diagram/node-part';
import type { ViewPart } from '../diagram/view-part';
import type { EditPart } from '../parts/edit-part';
import { mark } from '../viewers/feedback';
import type { Gesture, Pointer, ToolSpec } from './gesture';
import { ifType, withOptions, type ToolOptions } from './options';

/** Decides whether a candidate is caught by the marquee's rectangle. */
export type MarqueePick = (part: ViewPart, band: Rect) => boolean;

const nodesContained: MarqueePick = (part, band) =>
  part instanceof NodePart && containsRect(band, part.outline.bounds);
const nodesTouched: MarqueePick = (part, band) =>
  part instanceof NodePart && intersects(band, part.outline.bounds);

const PICKS = {
  nodesContained,
  nodesTouched,
  nodesContainedAndRelated: nodesContained,
  nodesTouchedAndRelated: nodesTouched,
  connectionsContained: (part, band) =>
    part instanceof ConnectionPart && containsRect(band, part.bounds),
  connectionsTouched: (part, band) =>
    part instanceof ConnectionPart && polylineTouchesRect(part.points, band),
} satisfies Record<string, MarqueePick>;

export type MarqueeBehaviour = keyof typeof PICKS;

export interface MarqueeOptions extends ToolOptions {
  /** `nodesContained` by default. */
  readonly behaviour?: MarqueeBehaviour;
  /** In place of the behaviour's own test. */
  readonly pick?: MarqueePick;
}

/** Adds the connections whose ends both finish selected, and drops those that lose an end. */
function followRelated(result: Set<EditPart>, picks: readonly ViewPart[]): void {
  for (const pick of picks) {
    for (const connection of pick.connections) {
      if (!(connection instanceof ConnectionPart) || !connection.isSelectable) continue;
      const ends = EDGE_ENDS.map((end) => connection.endPart(end));
      if (!result.has(pick)) result.delete(connection);
      else if (ends.every((end) => end && result.has(end))) result.add(connection);
    }
  }
}

/** Nothing where the viewer is not a canvas. */
export function marqueeGesture(press: Pointer, options: MarqueeOptions = {}): Gesture | undefined {
  const { viewer, modifiers } = press;
  if (!(viewer instanceof DiagramViewer)) return undefined;
  const { behaviour: asked = 'nodesContained' } = options;
  const behaviour = Object.hasOwn(PICKS, asked) ? asked : 'nodesContained';
  const isCaught = ifType('function', options.pick) ?? PICKS[behaviour];
  const mode = modifiers.mod ? 'toggle' : modifiers.shift ? 'append' : 'replace';

  const isCandidate = (part: ViewPart): boolean =>
    part.isSelectable &&
    !part.isBorderItem &&
    part.targetFor({ kind: 'select', point: part.bounds, modifiers }) === part;

  const resultOf = (band: Rect): Set<EditPart> => {
    const picks = viewer.scene
      .resting(band)
      .map(({ part }) => part)
      .filter((part) => isCaught(part, band) && isCandidate(part));
    const result = new Set(mode === 'replace' ? [] : viewer.selection.parts);
    for (const pick of picks) {
      const wasSelected = result.delete(pick);
      if (!wasSelected || mode !== 'toggle') result.add(pick);
    }
    if (behaviour.endsWith('AndRelated')) followRelated(result, picks);
    return result;
  };

  return {
    name: 'marquee',
    dragged({ origin, point }) {
      const band = boundsOfPoints([origin, point]);
      const result = [...resultOf(band)];
      const highlights = result
        .flatMap((part) => viewer.viewPart(part.modelId) ?? [])
        .map((part) => mark('hover', part.silhouette));
      return {
        feedback: [...highlights, mark('band', rectPath(band))],
        done: () => viewer.selection.set(result),
      };
    },
    clicked() {
      if (mode === 'replace') viewer.selection.clear();
    },
  };
}

export function marqueeTool(options: MarqueeOptions = {}): ToolSpec {
  const fixed = { ...options };
  const spec: ToolSpec = {
    name: 'marquee',
    cursor: 'crosshair',
    unloadWhenFinished: false,
    press: (pointer) => marqueeGesture(pointer, fixed),
  };
  return withOptions(spec, options);
}
