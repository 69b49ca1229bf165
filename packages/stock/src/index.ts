import type { Extension } from '@armature/core';
import { formats } from '@armature/formats';
import { logic } from '@armature/logic';
import { shapes } from '@armature/shapes';

/** What the app, the command and the library all come with. */
export const stock: Extension = [shapes, logic, formats];

/** Ours come first, so that of two with one id it is the newcomer that is reported. */
export function withStock(extensions: Extension = []): Extension {
  return [stock, extensions];
}
