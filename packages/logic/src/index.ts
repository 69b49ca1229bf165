import {
  actions,
  assistantProviders,
  edgeTypes,
  elementTypes,
  namedExtension,
  nodeTypes,
  paletteProviders,
  textSections,
  type Extension,
} from '@armature/api';
import { logicElementTypes } from './element-types';
import { logicAssistant, logicPalette } from './offers';
import { countingActions, valueSection } from './values';
import { logicNodeTypes, wire } from './view-types';

/** Gates, wires and LEDs, simulated as they are drawn. */
export const logic: Extension = namedExtension('Logic', [
  elementTypes.of(...logicElementTypes),
  nodeTypes.of(...logicNodeTypes),
  edgeTypes.of(wire),
  paletteProviders.of(logicPalette),
  assistantProviders.of(logicAssistant),
  textSections.of(valueSection),
  actions.of(...countingActions),
]);
