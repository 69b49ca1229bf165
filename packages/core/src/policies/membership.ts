import { destroy, set } from '@armature/model';
import { command, refuse } from '../commands/command';
import { EditLabel } from '../commands/labels';
import type { DiagramPart } from '../diagram/diagram-part';
import type { NodePart } from '../diagram/node-part';
import type { ViewPart } from '../diagram/view-part';
import { holds } from '../parts/ancestry';
import type { EditPolicy } from '../parts/policy';

/** A view sets its own fields, and leaves it to its parent whether it may go. */
export const componentPolicy: EditPolicy<ViewPart> = {
  understands: ({ kind }) => kind === 'delete' || kind === 'orphan' || kind === 'setFields',

  command(request, child) {
    switch (request.kind) {
      case 'delete':
        return child.parent?.commandFor({ kind: 'deleteDependant', child });
      case 'orphan':
        return child.parent?.commandFor({ ...request, kind: 'orphanChildren', child });
      case 'setFields':
        return child.domain.edit('Change', [set(child.id, request.fields)]);
      default:
        return undefined;
    }
  },
};

export const diagramComponentPolicy: EditPolicy<DiagramPart> = {
  command: ({ kind }) =>
    kind === 'delete' ? refuse('A diagram cannot be deleted from its own canvas.') : undefined,
};

export const containerPolicy: EditPolicy = {
  command(request, host) {
    if (request.kind === 'deleteDependant' && request.child.modelId !== undefined) {
      return host.domain.edit('Delete', [destroy(request.child.modelId)]);
    }
    // Leaving takes no change of its own: the new parent's command sets the record's parent.
    if (request.kind === 'orphanChildren') return command(EditLabel.move, () => {});
    return undefined;
  },
};

/** Whether something inside a node is selected. */
export function isEntered(whole: NodePart): boolean {
  return whole.canvas.selection.parts.some((part) => holds(whole, part));
}

/**
 * A node that has children but is no container, such as a group or a table, is picked up whole.
 * Its members can be picked once something inside it is selected.
 */
export const memberPolicy: EditPolicy<NodePart> = {
  target(request, host) {
    const whole = host.parentNode;
    if (request.kind !== 'select' || !whole || whole.isContainer) return undefined;
    if (host.isBorderItem) return undefined;
    return isEntered(whole) ? undefined : whole.targetFor(request);
  },
};
