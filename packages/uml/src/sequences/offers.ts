// The palette and the popup bars of a sequence diagram.

import type { AssistantProvider, PaletteEntry, PaletteProvider } from '@armature/api';
import { ICONS } from '../editing/icons';
import { isA, typeIdOf } from '../model';
import { anchor } from '../notation/notes';
import { ACTOR_LIFELINE, MESSAGE_KINDS, fragmentType } from './kinds';
import { SEQUENCE } from './picture/view-ids';

const DRAWER = 'uml';
const EXECUTION = typeIdOf('BehaviorExecutionSpecification');
const OPERAND = typeIdOf('InteractionOperand');
const INVARIANT = typeIdOf('StateInvariant');
const DESTRUCTION = typeIdOf('DestructionOccurrenceSpecification');

const LABELS: Readonly<Record<string, string | undefined>> = {
  [ACTOR_LIFELINE]: 'Actor',
  [EXECUTION]: 'Execution',
  [INVARIANT]: 'State invariant',
  [OPERAND]: 'Operand',
  [DESTRUCTION]: 'Destruction',
  [typeIdOf('InteractionUse')]: 'Interaction use (ref)',
};

/** The layout says which label is typed next, so no tool opens one itself. */
function tools(...types: readonly (string | undefined)[]): PaletteEntry[] {
  return types.map((element = '') => ({
    kind: 'tool',
    id: element,
    element,
    label: LABELS[element],
    path: DRAWER,
  }));
}

function separator(name: string): PaletteEntry {
  return { kind: 'separator', id: `uml.${name}`, path: DRAWER };
}

export const PALETTE: PaletteProvider = {
  id: `uml.${SEQUENCE}`,
  when: { diagramTypes: [SEQUENCE] },
  entries: [
    { kind: 'drawer', id: DRAWER, label: 'UML', open: true },
    ...tools(typeIdOf('Lifeline'), ACTOR_LIFELINE, EXECUTION, INVARIANT, DESTRUCTION),
    separator('lines'),
    ...tools(...MESSAGE_KINDS.keys()),
    separator('fragments'),
    ...tools(...(['alt', 'opt', 'loop', 'par', 'break', 'critical'] as const).map(fragmentType)),
    ...tools(OPERAND, typeIdOf('InteractionUse')),
    separator('notes'),
    ...tools(typeIdOf('Comment')),
    ...tools(typeIdOf('Constraint')).map((entry) => ({ ...entry, editsLabel: true })),
    { kind: 'tool', id: anchor.id, edge: anchor.id, smallIcon: ICONS['Anchor'], path: DRAWER },
  ],
};

const CONTENTS: readonly (readonly [metaclass: string, types: readonly string[]])[] = [
  ['Interaction', [typeIdOf('Lifeline'), ACTOR_LIFELINE]],
  ['Lifeline', [INVARIANT, DESTRUCTION]],
  ['CombinedFragment', [OPERAND]],
];

export const ASSISTANT: AssistantProvider = {
  id: 'uml.sequences',
  when: { diagramTypes: [SEQUENCE] },
  popupTypes: ({ element }) =>
    (CONTENTS.find(([kind]) => isA(element, kind))?.[1] ?? []).map((type) => ({
      element: type,
      label: LABELS[type],
      editsLabel: type !== DESTRUCTION,
    })),
};
