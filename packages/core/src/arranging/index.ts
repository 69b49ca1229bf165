import { DiagramPart } from '../diagram/diagram-part';
import { NodePart } from '../diagram/node-part';
import { actionSources, actions } from '../editor/actions';
import { diagramTypeActions, diagramTypes, freeformType } from '../editor/diagram-types';
import { advice, followUps } from '../editor/domain';
import { withPrecedence, type Extension } from '../extension/facet';
import { providePolicy } from '../parts/policy';
import { alignActions } from './aligning';
import { duplicateAction } from './clipboard/pasting';
import { pasteReaders, stockPasteReaders } from './clipboard/readers';
import { collapseActions } from './collapsing';
import { defaultStyleActions } from './default-style';
import { diagramActions, keepOneDiagram } from './diagrams';
import { fitGroups } from './group-fitting';
import { groupActions } from './grouping';
import { arrangingPolicy } from './host-policy';
import { placeOnLayers } from './layer-placement';
import { lockActions, lockGuard } from './locking';
import { nextShapeActions } from './next-shape';
import { styleActions } from './style-copying';
import { turnActions } from './turning';
import { orderActions } from './z-order';

export { changeShape, shapesFor, type ShapeChoice } from './changing-shape';
export { parseFragment, serializeFragment } from './clipboard/fragment-text';
export { canCopy, clipboardText, copiedAmong } from './clipboard/copying';
export { paste } from './clipboard/pasting';
export { fragmentFigure, placementTool } from './clipboard/placement-tool';
export {
  pasteReaders,
  pictureFragment,
  readPasted,
  type Pasted,
  type PasteReader,
} from './clipboard/readers';
export { collapseCommand, isCollapsible } from './collapsing';
export { moveDiagram, renameDiagram } from './diagrams';
export { shiftedFields, type Fragment } from './fragment';
export { withinGroups } from './grouping';
export * from './layers';
export * from './links';
export { inSentence } from './names';
export { lockRefusal } from './lock-refusal';
export { rotateToCommand, takesAnyAngle } from './turning';

/** The everyday commands: pasting, grouping, locking, ordering, aligning, turning and the like. */
export const arranging: Extension = [
  providePolicy('arranging', DiagramPart, arrangingPolicy),
  providePolicy('arranging', NodePart, arrangingPolicy),
  advice.of(lockGuard),
  followUps.of(keepOneDiagram, fitGroups, placeOnLayers),
  withPrecedence('high', diagramTypes.of(freeformType)),
  actionSources.of(diagramTypeActions),
  pasteReaders.of(...stockPasteReaders),
  actions.of(
    duplicateAction,
    ...groupActions,
    ...lockActions,
    ...collapseActions,
    ...orderActions,
    ...alignActions,
    ...turnActions,
    ...styleActions,
    ...defaultStyleActions,
    ...nextShapeActions,
    ...diagramActions,
  ),
];
