// What the palette and the assistants offer on an activity diagram.

import type { AssistantProvider, PaletteProvider } from '@armature/api';
import { behaviorAround } from '../behaviors/diagrams';
import { bare, behaviorPalette, offered, typed, type Offer } from '../behaviors/palette';
import { elementsWithin, isA, typeIdOf } from '../model';
import { isNote } from '../notation/notes';
import { columns, rows } from './containers';
import { OUTPUT_PARAMETER, TIME_EVENT_ACTION, holdsObjects } from './kinds';

const [CONTROL_FLOW, OBJECT_FLOW] = [typeIdOf('ControlFlow'), typeIdOf('ObjectFlow')];

const ACTION = typed(typeIdOf('OpaqueAction'), 'Action');
const INITIAL = bare(typeIdOf('InitialNode'), 'Initial Node');
const FINAL = bare(typeIdOf('ActivityFinalNode'), 'Activity Final');
const OBJECT = typed(typeIdOf('CentralBufferNode'), 'Object');
const BRANCHES = ['Decision', 'Merge', 'Fork', 'Join'].map((name) =>
  bare(typeIdOf(`${name}Node`), name),
);
const SIGNALS = [
  typed(typeIdOf('SendSignalAction'), 'Send Signal'),
  typed(typeIdOf('AcceptEventAction'), 'Accept Event'),
];
const PINS = [typed(typeIdOf('InputPin'), 'Input Pin'), typed(typeIdOf('OutputPin'), 'Output Pin')];
const LANES: readonly Offer[] = [
  { node: columns.id, label: columns.name, icon: 'Swimlanes', editsLabel: false },
  { node: rows.id, label: rows.name, icon: 'SwimlaneRows', editsLabel: false },
];

export const activityPalette: PaletteProvider = behaviorPalette(
  'activity',
  [
    [ACTION, INITIAL, FINAL, bare(typeIdOf('FlowFinalNode'), 'Flow Final'), ...BRANCHES],
    [
      typed(typeIdOf('CallBehaviorAction'), 'Call Behavior'),
      typed(typeIdOf('CallOperationAction'), 'Call Operation'),
      ...SIGNALS,
      typed(TIME_EVENT_ACTION, 'Time Event'),
    ],
    [
      OBJECT,
      typed(typeIdOf('DataStoreNode'), 'Data Store'),
      ...PINS,
      typed(typeIdOf('ActivityParameterNode'), 'Input Parameter'),
      typed(OUTPUT_PARAMETER, 'Output Parameter'),
    ],
    [
      ...LANES,
      typed(typeIdOf('ActivityPartition'), 'Partition'),
      bare(typeIdOf('StructuredActivityNode'), 'Structured Node'),
      bare(typeIdOf('InterruptibleActivityRegion'), 'Interruptible Region'),
      bare(typeIdOf('ExpansionRegion'), 'Expansion Region'),
      bare(typeIdOf('ExpansionNode'), 'Expansion Node'),
    ],
  ],
  [CONTROL_FLOW, OBJECT_FLOW],
);

/** It offers one kind of flow, since a control flow that meets an object becomes an object flow. */
export const activityAssistant: AssistantProvider = {
  id: 'uml.activities',
  when: {
    elementTypes: ['ActivityNode', 'ActivityGroup'].map(typeIdOf),
  },
  popupTypes({ element }) {
    if (isA(element, 'ActivityGroup')) return offered([ACTION, INITIAL, FINAL]);
    return isA(element, 'Action') ? offered(PINS) : [];
  },
  relationships({ element, other }) {
    if (!isA(element, 'ActivityNode') || isNote(other?.element)) return [];
    return [holdsObjects(element) ? OBJECT_FLOW : CONTROL_FLOW];
  },
  farEnds: ({ relationship }) =>
    [CONTROL_FLOW, OBJECT_FLOW].includes(relationship)
      ? offered([ACTION, INITIAL, ...BRANCHES, FINAL, ...SIGNALS, OBJECT])
      : [],
  existing({ model, element }) {
    const activity = behaviorAround(model, element);
    const parts = activity ? [...elementsWithin(model, activity)] : [];
    return parts.filter((one) => isA(one, 'ActivityNode') && one.name && !isA(one, 'Pin'));
  },
  relatedBy: ({ element }) => (isA(element, 'ActivityNode') ? [typeIdOf('ActivityEdge')] : []),
};
