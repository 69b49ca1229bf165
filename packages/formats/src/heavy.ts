import type { Extension } from '@armature/core';
import { drawioCsvFormat } from './drawio-csv';
import { lazyDrawings } from './drawio/drawings';
import { mermaidFormat } from './mermaid';
import { plantUmlFormat } from './plantuml';
import { xmiFormat } from './xmi';

/** The formats that a page reads in a worker, and the shapes that those may use. */
export const heavyFormats: Extension = [
  lazyDrawings,
  xmiFormat,
  mermaidFormat,
  plantUmlFormat,
  drawioCsvFormat,
];
