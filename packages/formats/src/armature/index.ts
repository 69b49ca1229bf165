import {
  formatReaders,
  formatWriters,
  serializeLong,
  type Extension,
  type ReadResult,
  type SourceFile,
} from '@armature/core';
import { DamageError, parseUnverified } from '@armature/model';
import { withTablesMarked } from '../drawio/stored-tables';

const NAME = 'Armature';
/** Keys may come in any order, so a file that is cut short may show only its records. */
const SIGNATURE = /"format"\s*:\s*"armature"|"kind"\s*:\s*"(?:diagram|node|edge)"/;
/** With something stray before it, the reader can at least name the line. */
const LATE_HEADER = /^(?!\s*<[^<])[^{]{0,500}\{\s*"format"\s*:\s*"armature"/;

function isArmature({ text }: SourceFile): boolean {
  return text.trimStart().startsWith('{') ? SIGNATURE.test(text) : LATE_HEADER.test(text);
}

async function readOrSalvage(text: string): Promise<ReadResult> {
  try {
    return { data: parseUnverified(text), warnings: [] };
  } catch (error) {
    if (!(error instanceof DamageError)) throw error;
    const { data, repairs } = (await import('@armature/model/repair')).salvage(text, error);
    return { data, warnings: repairs, repairs };
  }
}

export async function readArmature(text: string): Promise<ReadResult> {
  const { data, ...report } = await readOrSalvage(text);
  return { ...report, data: { ...data, records: withTablesMarked(data.records) } };
}

export const armatureFormat: Extension = [
  formatReaders.of({
    id: 'armature',
    name: NAME,
    extensions: ['armature'],
    detect: isArmature,
    read: ({ text }) => readArmature(text),
  }),
  formatWriters.of({
    id: 'armature',
    name: NAME,
    mediaType: 'application/json',
    write: (editor) => serializeLong(editor),
  }),
];
