import type { Extension } from '@armature/core';
import { heavyFormats } from '@armature/formats/heavy';
import { shapes } from '@armature/shapes';
import { lazyUml } from './uml';

/** What of the stock a worker needs to read a file. It is bundled in one piece, so it has no more. */
export const readingStock: Extension = [lazyUml(), shapes, heavyFormats];
