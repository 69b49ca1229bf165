import {
  assistantProviders,
  namedExtension,
  paletteProviders,
  type Extension,
} from '@armature/api';
import { behaviors } from './behaviors';
import { metaclassTypes } from './editing/element-types';
import { identity } from './modeler/ids';
import { stockTemplates } from './modeler/templates';
import { notation } from './notation/view-types';
import { assistant, noteAssistant } from './offers/assistant';
import { PALETTES } from './offers/palette';
import { profiles } from './profiles';
import { properties } from './properties';
import { umlValidation } from './validation';

/** The UML modeler, without its React parts. */
export const uml: Extension = namedExtension('UML', [
  metaclassTypes,
  notation,
  behaviors,
  paletteProviders.of(...PALETTES),
  assistantProviders.of(assistant, noteAssistant),
  profiles,
  properties,
  stockTemplates,
  umlValidation,
  identity,
]);
