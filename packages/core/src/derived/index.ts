// Nothing that loads with a blank editor may import this.

import { ConnectionPart } from '../diagram/connection-part';
import { DiagramPart } from '../diagram/diagram-part';
import { diagramTypeAt } from '../diagram/location';
import { NodePart } from '../diagram/node-part';
import { ViewPart } from '../diagram/view-part';
import { followUps } from '../editor/domain';
import { viewAdvice } from '../elements/view-rules';
import { withPrecedence, type Extension } from '../extension/facet';
import { Role, providePolicy } from '../parts/policy';
import { derivedViewAdvice } from './advice';
import { keepDerived } from './deriving';
import { derivedLayouts } from './layouts';
import { makingPolicy, passingOn, pastingPolicy } from './sheet-policies';
import type { DerivedLayout } from './types';
import { deletionPolicy, dragPolicy, tracingPolicy } from './view-policies';

export { deriveDiagrams } from './deriving';
export type * from './types';

/** The roles in which a line would otherwise be bent, or have its ends and label dragged. */
const LINE_ROLES = [Role.connection, Role.endpoints, Role.bendpoints, 'label'];

/** Makes a type of diagram one whose views follow from the model, and whose gestures edit that. */
export function derivedLayout(layout: DerivedLayout): Extension {
  const isOwnDiagram = ({ model }: DiagramPart): boolean => model.type === layout.diagramType;
  const isOwnView = ({ model }: ViewPart): boolean => layout.viewTypes.includes(model.type);
  const isOnOwnDiagram = ({ domain, model }: ViewPart): boolean =>
    diagramTypeAt(domain.store, model.parent) === layout.diagramType;
  return [
    derivedLayouts.of(layout),
    followUps.of((changes, domain) => keepDerived(layout, changes, domain)),
    withPrecedence('high', [
      viewAdvice.of(derivedViewAdvice(layout)),
      providePolicy('derived', ViewPart, passingOn(layout), isOnOwnDiagram),
      providePolicy(Role.primaryDrag, ViewPart, dragPolicy(layout), isOwnView),
      providePolicy(Role.component, ViewPart, deletionPolicy(layout), isOwnView),
      providePolicy(Role.selectionFeedback, NodePart, tracingPolicy, isOwnView),
      LINE_ROLES.map((role) => providePolicy(role, ConnectionPart, {}, isOwnView)),
      providePolicy(Role.layout, DiagramPart, makingPolicy(layout), isOwnDiagram),
      providePolicy('arranging', DiagramPart, pastingPolicy(layout), isOwnDiagram),
    ]),
  ];
}
