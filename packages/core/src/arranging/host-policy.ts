import { subtract, type Point } from '@armature/geometry';
import { EditLabel } from '../commands/labels';
import { NodePart } from '../diagram/node-part';
import type { ViewPart } from '../diagram/view-part';
import type { EditPolicy } from '../parts/policy';
import { arrivalFeedback, originOf, takesNewShapes, type LayoutHost } from '../policies/layout';
import { insertionEdits, type Fragment } from './fragment';
import { isGroup } from './group-type';
import { groupEdits, releaseEdits } from './grouping';

declare module '../parts/requests' {
  interface RequestKinds {
    /** Adds a copy of the fragment, moved by `delta`. */
    paste: { readonly fragment: Fragment; readonly delta: Point };
    /** Asks the innermost part that holds all these views to put them in a new group. */
    group: { readonly parts: readonly ViewPart[] };
    /** Asks a group's parent to take over these members. */
    release: { readonly parts: readonly ViewPart[] };
  }
}

/** The children of a table or of a shape with ports are parts of it, and not to be regrouped. */
function holdsLooseShapes(host: LayoutHost): boolean {
  return !(host instanceof NodePart) || ((host.isContainer || isGroup(host)) && !host.type.layout);
}

/** Lets a diagram, container or group be pasted into, and its children be grouped and ungrouped. */
export const arrangingPolicy: EditPolicy<LayoutHost> = {
  target: ({ kind }, host) =>
    kind === 'paste' && takesNewShapes(host) && holdsLooseShapes(host) ? host : undefined,

  targetFeedback: (request, host) =>
    request.kind === 'paste' ? arrivalFeedback(request, host) : undefined,

  command(request, host) {
    if (!holdsLooseShapes(host)) return undefined;
    const { domain, model } = host;
    switch (request.kind) {
      case 'paste': {
        const destination = { parent: model.id, shift: subtract(request.delta, originOf(host)) };
        return domain.edit('Paste', insertionEdits(request.fragment, destination, domain));
      }
      case 'group':
        return domain.edit(EditLabel.group, groupEdits(host, request.parts));
      case 'release':
        return domain.edit(EditLabel.ungroup, releaseEdits(host, request.parts));
      default:
        return undefined;
    }
  },
};
