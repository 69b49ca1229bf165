import { decodeText } from '@armature/model';
import type { Configuration } from '../extension/configuration';
import { formatReaders, type FormatReader, type NamedData } from './formats';

/** A file to open, with those that it may refer to. */
export interface FileSet {
  readonly file: NamedData;
  readonly others: readonly NamedData[];
}

/** A file that is too broken to be told by its content goes by its extension. */
function readerOf(
  readers: readonly FormatReader[],
  { name, data }: NamedData,
): FormatReader | undefined {
  const extension = name.slice(name.lastIndexOf('.') + 1).toLowerCase();
  const named = readers.find(({ extensions }) => extensions.includes(extension));
  try {
    const bytes = typeof data === 'string' ? new TextEncoder().encode(data) : data;
    const file = { name, bytes, text: decodeText(data).text, others: [] };
    return readers.find((reader) => reader.detect(file)) ?? named;
  } catch {
    return named;
  }
}

/** Sorts files that come together. Those of a format whose documents span files make one set. */
export async function fileSetsOf(
  config: Configuration,
  files: readonly NamedData[],
): Promise<FileSet[]> {
  const readers = config.distinct(formatReaders);
  const groups = new Map<FormatReader | NamedData, NamedData[]>();
  for (const file of files) {
    const reader = files.length > 1 ? readerOf(readers, file) : undefined;
    const key = reader?.mainFileOf ? reader : file;
    groups.set(key, [...(groups.get(key) ?? []), file]);
  }
  const sets: FileSet[] = [];
  for (const [key, group] of groups) {
    const file = 'data' in key ? key : await key.mainFileOf?.(group);
    if (file) sets.push({ file, others: group.filter((other) => other !== file) });
  }
  return sets;
}
