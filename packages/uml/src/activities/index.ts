import {
  assistantProviders,
  diagramTypes,
  elementAdvice,
  elementTypes,
  enclosures,
  labelledAtOnce,
  paletteProviders,
  validators,
  viewAdvice,
} from '@armature/api';
import { behaviorDiagram } from '../behaviors/diagrams';
import { framing } from '../behaviors/framing';
import { deletingWithLastView, idsOf } from '../behaviors/views';
import type { Family } from '../notation/family';
import { ACTIVITY_ADVICE, ACTIVITY_TYPES } from './advice';
import { GROUP_SHAPES, activityFrame, columns, rows } from './containers';
import { flows } from './flows';
import { leavesDecision } from './kinds';
import { copiedNodes, membership } from './membership';
import { activityAssistant, activityPalette } from './offers';
import { activityProperties } from './properties';
import { activityRules } from './rules';
import { NODE_SHAPES, controlFlow, objectFlow } from './shapes';

const PARTS = [...NODE_SHAPES, ...GROUP_SHAPES, columns, rows];
const LINES = [controlFlow, objectFlow];

export const activities: Family = {
  nodes: [...PARTS, activityFrame],
  lines: LINES,
  extension: [
    diagramTypes.of(behaviorDiagram('activity', 'Activity diagram', 'Activity')),
    elementTypes.of(...ACTIVITY_TYPES),
    elementAdvice.of(...ACTIVITY_ADVICE, copiedNodes),
    viewAdvice.of(
      framing(activityFrame, idsOf(PARTS)),
      membership,
      flows,
      deletingWithLastView('uml.deletingActions', idsOf([...PARTS, ...LINES])),
    ),
    enclosures(...idsOf([...GROUP_SHAPES, activityFrame])),
    LINES.map(({ id }) => labelledAtOnce(id, leavesDecision)),
    paletteProviders.of(activityPalette),
    assistantProviders.of(activityAssistant),
    activityProperties,
    validators.of(...activityRules),
  ],
};
