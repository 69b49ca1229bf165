import type { Extension } from '@armature/core';
import { formats } from '@armature/formats';
import { logic } from '@armature/logic';
import { shapes } from '@armature/shapes';
import { lazyCode } from './code';
import { lazyUml } from './uml';

/**
 * What the app, the command and the library all come with, and then the given extensions, so that
 * of two with one id it is the newcomer that is reported. A page also says how to get UML's React
 * parts, which are then loaded along with it.
 */
export function withStock(
  extensions: Extension = [],
  loadUmlParts?: () => Promise<Extension>,
): Extension {
  // Of equal palette providers the latest leads, so this puts UML's drawer beneath the shapes'.
  return [lazyUml(loadUmlParts), lazyCode, shapes, logic, formats, extensions];
}

export const stock: Extension = withStock();
