import {
  InputError,
  atOnce,
  blankDocument,
  decodeText,
  mergeConflictIn,
  messageOf,
  portion,
} from '@armature/model';
import type { Configuration } from '../extension/configuration';
import { admitted } from '../extension/versions';
import { Cancelled } from '../timing/long-work';
import type { OpenedDocument } from './editor';
import { documentNameOf } from './file-names';
import {
  formatReaders,
  importLayouts,
  type NamedData,
  type ReadOptions,
  type ReadResult,
  type SourceFile,
} from './formats';
import { imageWarningsOf, madeSound } from './soundness';

/** The records of a file, verified and perhaps repaired. An error does not name the file. */
export async function readData(
  config: Configuration,
  { name, data }: NamedData,
  { others = [], aside, patch = (read) => read, ...surroundings }: ReadOptions,
): Promise<ReadResult & { readonly format: string }> {
  const { text, warning, repair } = decodeText(data);
  if (text.trim() === '') throw new InputError('the file is empty');

  let bytes: Uint8Array | undefined;
  const file: SourceFile = {
    name,
    text,
    others,
    get bytes() {
      return (bytes ??= typeof data === 'string' ? new TextEncoder().encode(data) : data);
    },
  };
  const readers = config.distinct(formatReaders);
  const reader = readers.find((candidate) => candidate.detect(file));
  if (!reader) {
    const names = new Intl.ListFormat('en', { type: 'disjunction' }).format(
      readers.map((r) => r.name),
    );
    throw (
      mergeConflictIn(text) ?? new InputError(`it is not a file that can be opened here (${names})`)
    );
  }
  if (reader.isHeavy && aside) {
    const verified = await aside();
    return { ...verified, format: reader.id, data: await admitted(config, verified.data) };
  }

  const [layOut] = config.all(importLayouts);
  const found = await reader.read(file, { layOut, ...surroundings }).catch((error: unknown) => {
    throw (error instanceof InputError && mergeConflictIn(text)) || error;
  });
  const { pace = atOnce } = surroundings;
  const result = await madeSound(config, { ...found, data: patch(found.data) }, (steps) =>
    pace(portion(steps, reader.isHeavy ? 0.9 : 0, 1)),
  );
  // A picture is not meant to be text.
  const ifText = (note: string | undefined): string[] =>
    note && !text.includes('\0') ? [note] : [];
  return {
    ...result,
    format: found.format ?? reader.id,
    warnings: [...ifText(warning ?? repair), ...result.warnings],
    repairs: [...ifText(repair), ...(result.repairs ?? [])],
  };
}

/** Reads a file of any known format, told by its content. Every failure is one `InputError`. */
export async function readDocument(
  config: Configuration,
  file: NamedData,
  options: ReadOptions = {},
): Promise<OpenedDocument> {
  try {
    const { data, format, repairs = [], ...read } = await readData(config, file, options);
    const warnings = [...read.warnings, ...(await imageWarningsOf(data.records))];
    const hasDiagram = data.records.some((record) => record.kind === 'diagram');
    const records = hasDiagram ? data.records : [...data.records, ...blankDocument().records];
    const damage = repairs.length > 0 && { isRepaired: true, repairs };
    const name = documentNameOf(file.name);
    return { name, format, data: { ...data, records }, warnings, ...damage };
  } catch (error) {
    if (error instanceof Cancelled) throw error;
    const cause = messageOf(error)
      .replaceAll(/(?<!\s)\s*\n\s*/g, ' ')
      .replace(/\.$/, '');
    throw new InputError(`Cannot open ${file.name}: ${cause}.`, { cause: error });
  }
}
