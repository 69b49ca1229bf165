// Nothing that a blank editor loads imports this folder.

import { containsPoint, inflate, type Point } from '@armature/geometry';
import { NodePart } from '../../diagram/node-part';
import { followUps } from '../../editor/domain';
import { withPrecedence, type Extension } from '../../extension/facet';
import { Role, providePolicy, type EditPolicy } from '../../parts/policy';
import { isForLineEnd } from '../../policies/connecting';
import { resizableDrag } from '../../policies/primary-drag';
import { textBoundsOf } from '../../routing/captions';
import { fitEnclosures } from './fitting';

/** In screen pixels, from the border between two panes. */
const BORDER_REACH = 8;

/** Whether a point is on a pane's name, or just within a border that it shares with another. */
function isOnGrip(pane: NodePart, point: Point): boolean {
  const name = textBoundsOf(pane);
  if (name && containsPoint(name, point)) return true;
  const reach = BORDER_REACH / pane.canvas.viewport.zoom;
  return (pane.parentNode?.childNodes ?? []).some(
    (one) => one !== pane && one.type.isPane && containsPoint(inflate(one.bounds, reach), point),
  );
}

/** A pane covers its host, and so speaks for that. */
const panePolicy: EditPolicy<NodePart> = {
  target(request, pane) {
    const isForHost =
      request.kind === 'select' ? !isOnGrip(pane, request.point) : isForLineEnd(request);
    return isForHost ? pane.parent?.targetFor(request) : undefined;
  },
};

/** It cannot be moved, and is sized by its right and bottom sides. */
const paneDrag: EditPolicy<NodePart> = {
  ...resizableDrag,
  understands: (request, pane) =>
    request.kind === 'resize' && (resizableDrag.understands?.(request, pane) ?? false),
  handles: (pane) =>
    (resizableDrag.handles?.(pane) ?? []).filter(({ name }) => name === 'e' || name === 's'),
};

/**
 * Has the containers of these node types grow round what they hold, and keep it clear of their
 * headers. Children whose type `isPane` fill the room beneath the header between them.
 */
export function enclosures(...types: readonly string[]): Extension {
  const isTiled = ({ type, parentNode }: NodePart): boolean =>
    type.isPane === true && types.includes(parentNode?.model.type ?? '');
  return [
    providePolicy('pane', NodePart, panePolicy, isTiled),
    providePolicy(Role.primaryDrag, NodePart, paneDrag, isTiled),
    // After the follow-ups that make shapes grow with their labels.
    withPrecedence(
      'lowest',
      followUps.of((changes, domain) => fitEnclosures(types, changes, domain)),
    ),
  ];
}
