import {
  actions,
  arrowheads,
  diagramTypes,
  edgeTypes,
  labelTypes,
  nodeTypes,
  viewAdvice,
  type EdgeType,
  type Extension,
  type NodeType,
} from '@armature/api';
import { activities } from '../activities';
import { sequences } from '../sequences';
import { states } from '../states';
import { structures } from '../structures';
import { useCases } from '../use-cases';
import { ARROWHEADS } from './arrowheads';
import { ASSOCIATION_TYPES, END_LABELS, associationClassAdvice, naryDiamond } from './associations';
import { CLASSIFIER_TYPES } from './classifiers';
import { DIAGRAM_TYPES, withRoot } from './diagrams';
import type { Family } from './family';
import { MEMBER_ACTIONS } from './member-choice';
import { metaclassAdvice, metaclassBox } from './metaclasses';
import { anchor, anchorAdvice, asAnchor, comment, constraint } from './notes';
import { packageFolder } from './packages';
import { RELATIONSHIP_TYPES, asShownAgain } from './relationships';
import { LISTS, ROW_TYPES } from './rows';

/** Beside the class diagram and its like. */
const FAMILIES: readonly Family[] = [sequences, states, activities, useCases, structures];

/** Those that stand on a diagram by themselves, and all those of the other families. */
export const SHAPE_TYPES: readonly NodeType[] = [
  ...CLASSIFIER_TYPES,
  metaclassBox,
  packageFolder,
  comment,
  constraint,
  naryDiamond,
  ...FAMILIES.flatMap(({ nodes }) => nodes),
];
export const LINE_TYPES: readonly EdgeType[] = [
  ...ASSOCIATION_TYPES,
  ...RELATIONSHIP_TYPES,
  anchor,
  ...FAMILIES.flatMap(({ lines }) => lines),
];

const idsOf = (types: readonly { readonly id: string }[]): string[] => types.map(({ id }) => id);

export const notation: Extension = [
  diagramTypes.of(...DIAGRAM_TYPES),
  nodeTypes.of(...SHAPE_TYPES, ...Object.values(LISTS), ...ROW_TYPES),
  edgeTypes.of(...LINE_TYPES),
  labelTypes.of(...END_LABELS),
  arrowheads.of(...ARROWHEADS),
  actions.of(...MEMBER_ACTIONS),
  viewAdvice.of(
    metaclassAdvice,
    anchorAdvice,
    associationClassAdvice,
    { id: 'uml.roots', viewTypes: idsOf(SHAPE_TYPES), replace: withRoot },
    {
      id: 'uml.lines',
      viewTypes: idsOf(LINE_TYPES),
      replace: (edit, model) => asAnchor(edit, model) ?? asShownAgain(edit, model),
    },
  ),
  FAMILIES.map(({ extension }) => extension),
];
