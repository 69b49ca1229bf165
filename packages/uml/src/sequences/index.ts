import {
  actions,
  assistantProviders,
  derivedLayout,
  diagramTypes,
  elementAdvice,
  elementTypes,
  fieldSections,
  paletteProviders,
  validators,
} from '@armature/api';
import { behaviorDiagram } from '../behaviors/diagrams';
import { CLASSIFIER_TYPES } from '../notation/classifiers';
import type { Family } from '../notation/family';
import { structures } from '../structures';
import { useCases } from '../use-cases';
import { openInteraction } from './actions';
import { ADVICE } from './advice';
import { interactionOf, interpret, lineFrom } from './gestures';
import { hint } from './hint';
import { KINDS } from './kinds';
import { ASSISTANT, PALETTE } from './offers';
import { layOutInteraction } from './picture/layout';
import { SEQUENCE, VIEWS } from './picture/view-ids';
import { LINES, NODES } from './picture/view-types';
import { SECTION } from './properties';
import { RULES } from './rules';

export const sequences: Family = {
  nodes: NODES,
  lines: LINES,
  extension: [
    diagramTypes.of({ ...behaviorDiagram(SEQUENCE, 'Sequence diagram', 'Interaction'), hint }),
    derivedLayout({
      id: 'uml.sequences',
      diagramType: SEQUENCE,
      viewTypes: Object.values(VIEWS),
      alsoShows: [...CLASSIFIER_TYPES, ...useCases.nodes, ...structures.nodes].map(({ id }) => id),
      derive(context) {
        const interaction = interactionOf(context);
        return interaction ? layOutInteraction(context, interaction) : [];
      },
      interpret,
      lineFrom,
    }),
    elementTypes.of(...KINDS),
    elementAdvice.of(...ADVICE),
    paletteProviders.of(PALETTE),
    assistantProviders.of(ASSISTANT),
    actions.of(openInteraction),
    fieldSections.of(SECTION),
    validators.of(...RULES),
  ],
};
