import type { Editor, Warn, WriteOptions } from '@armature/core';
import { architectureOf, writingNotation } from '../papyrus/write';
import { writingXmi } from './write';

/** `format` is `xmi`, or the extension of one of Papyrus's three files. */
export async function exportAs(
  format: string,
  { domain, name }: Editor,
  warn: Warn,
  { stem }: WriteOptions = {},
): Promise<string> {
  const { store, work } = domain;
  if (format === 'di') return architectureOf(store);
  const steps =
    format === 'notation'
      ? writingNotation(domain, `${stem ?? name}.uml`, warn)
      : writingXmi(
          store,
          format === 'uml' ? format : 'xmi',
          warn,
          format === 'uml' && stem !== undefined,
        );
  return work.run('Exporting', steps);
}
