// Where the user meets the parts: the palette's drawer, and the assistants.

import type {
  AssistantOffer,
  AssistantProvider,
  PaletteEntry,
  PaletteProvider,
} from '@armature/api';
import {
  AND,
  CIRCUIT,
  FULL_ADDER,
  HALF_ADDER,
  LED,
  ONE,
  OR,
  PART,
  TERMINAL,
  WIRE,
  XOR,
  ZERO,
} from './parts';
import { FLOW, LABEL } from './view-types';

function tool(element: string, description: string, path = 'logic'): PaletteEntry {
  return { kind: 'tool', id: element, element, description, path };
}

export const logicPalette: PaletteProvider = {
  id: 'logic',
  entries: [
    { kind: 'drawer', id: 'logic', label: 'Logic' },
    { kind: 'tool', id: FLOW, node: FLOW, description: 'Lines up its parts', path: 'logic' },
    tool(CIRCUIT, 'Holds parts behind eight terminals'),
    tool(LED, 'Shows its four inputs, or gives a number from 0 to 15'),
    { kind: 'stack', id: 'logic.gates', label: 'Gates', path: 'logic' },
    tool(OR, 'On if either input is', 'logic/logic.gates'),
    tool(AND, 'On if both inputs are', 'logic/logic.gates'),
    tool(XOR, 'On if just one input is', 'logic/logic.gates'),
    tool(WIRE, 'From an output to an input'),
    {
      kind: 'tool',
      id: LABEL,
      node: { type: LABEL, label: 'Label' },
      editsLabel: true,
      path: 'logic',
    },
    tool(ONE, 'Always on'),
    tool(ZERO, 'Always off'),
    tool(HALF_ADDER, 'The sum and carry of two bits'),
    tool(FULL_ADDER, 'The sum and carry of two bits and a carry'),
  ],
};

const PARTS: readonly AssistantOffer[] = [AND, OR, XOR, LED, ONE, ZERO, HALF_ADDER, FULL_ADDER].map(
  (element) => ({ element, editsLabel: false }),
);

/** The wire's helper sorts out which of these can be at which end. */
export const logicAssistant: AssistantProvider = {
  id: 'logic',
  when: { elementTypes: [PART, TERMINAL] },
  popupTypes: ({ element }) => (element?.type === CIRCUIT ? PARTS : []),
  relationships: () => [WIRE],
  farEnds: ({ relationship }) => (relationship === WIRE ? PARTS : []),
};
