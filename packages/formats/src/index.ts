import type { Extension } from '@armature/core';
import { armatureFormat } from './armature';
import { drawioFormat } from './drawio';
import { lazyDrawings } from './drawio/drawings';
import { drawioCsvFormat } from './drawio-csv';
import { mermaidFormat } from './mermaid';
import { pictureFormats } from './pictures';
import { plantUmlFormat } from './plantuml';
import { xmiFormat } from './xmi';

/** Every format that ships with the editor. */
export const formats: Extension = [
  armatureFormat,
  drawioFormat,
  lazyDrawings,
  xmiFormat,
  mermaidFormat,
  plantUmlFormat,
  drawioCsvFormat,
  pictureFormats,
];
