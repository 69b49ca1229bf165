import { ConnectionPart } from '../diagram/connection-part';
import { DiagramPart } from '../diagram/diagram-part';
import { LabelPart } from '../diagram/label-part';
import { NodePart } from '../diagram/node-part';
import { ViewPart } from '../diagram/view-part';
import type { Extension } from '../extension/facet';
import { Role, providePolicy, type EditPolicy } from '../parts/policy';
import { mark, type Feedback, type MarkTone } from '../viewers/feedback';
import { bendpointsPolicy } from './bending';
import { freeEndPolicy, nodePolicy } from './connecting';
import { connectionPolicy, endpointsPolicy } from './connection';
import { directEditPolicy } from './direct-edit';
import { freeLayout } from './free-layout';
import { labelDragPolicy, ownLabelPolicy } from './line-labels';
import {
  componentPolicy,
  containerPolicy,
  diagramComponentPolicy,
  memberPolicy,
} from './membership';
import { orderedLayout } from './ordered-layout';

function trace(tone: MarkTone, part: ViewPart): Feedback {
  return mark(tone, part.silhouette, part instanceof ConnectionPart ? part.labelBounds : undefined);
}

export const selectionFeedbackPolicy: EditPolicy<ViewPart> = {
  selectionFeedback: (host) => [
    host instanceof NodePart ? mark('selection', host.frame) : trace('selection', host),
  ],
  targetFeedback: ({ kind }, host) =>
    kind === 'select' && host.selectionState === 'none' ? [trace('hover', host)] : undefined,
};

/** What makes a canvas editable. An extension replaces any of these by providing for its role. */
export const stockPolicies: Extension = [
  providePolicy(Role.component, DiagramPart, diagramComponentPolicy),
  providePolicy(Role.component, ViewPart, componentPolicy),
  providePolicy(Role.container, DiagramPart, containerPolicy),
  providePolicy(Role.container, ViewPart, containerPolicy),
  providePolicy('member', NodePart, memberPolicy),
  providePolicy(Role.layout, DiagramPart, freeLayout),
  providePolicy(Role.layout, NodePart, orderedLayout, (node) => node.type.layout !== undefined),
  providePolicy(Role.layout, NodePart, freeLayout),
  providePolicy(Role.node, DiagramPart, freeEndPolicy),
  providePolicy(Role.node, NodePart, nodePolicy),
  providePolicy(Role.connection, ConnectionPart, connectionPolicy),
  providePolicy(Role.endpoints, ConnectionPart, endpointsPolicy),
  providePolicy('label', ConnectionPart, ownLabelPolicy),
  providePolicy(Role.bendpoints, ConnectionPart, bendpointsPolicy),
  providePolicy(Role.primaryDrag, LabelPart, labelDragPolicy),
  providePolicy(Role.directEdit, ViewPart, directEditPolicy),
  providePolicy(Role.selectionFeedback, ViewPart, selectionFeedbackPolicy),
];
