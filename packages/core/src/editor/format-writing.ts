import { InputError, diagramsOf, type DiagramRecord, type ModelReader } from '@armature/model';
import type { Configuration } from '../extension/configuration';
import type { Editor } from './editor';
import {
  formatWriters,
  type FormatWriter,
  type NamedData,
  type Warn,
  type WriteOptions,
} from './formats';

export function writerOf(config: Configuration, format: string): FormatWriter {
  const writer = config.find(formatWriters, format.toLowerCase());
  if (writer) return writer;
  const known = config.distinct(formatWriters).map(({ id }) => id);
  throw new InputError(
    `Cannot write the format "${format}". The formats are: ${known.join(', ')}.`,
  );
}

/** `diagram` is a name or an id. By default it is the one that is open. */
export async function writeDocument(
  editor: Editor,
  format: string,
  diagram?: string,
  warn: Warn = () => {},
  { stem, ...picture }: WriteOptions = {},
): Promise<string | Uint8Array> {
  const { config, store } = editor.domain;
  const writer = writerOf(config, format);
  const [option] = Object.entries(picture).find(([, value]) => (value ?? false) !== false) ?? [];
  if (option && !writer.isPicture) {
    throw new InputError(`"${option}" is for pictures, and not for the format "${format}".`);
  }
  const options = { ...picture, stem, isDiagramNamed: diagram !== undefined };
  return writer.write(
    editor,
    diagramNamed(store, diagram ?? editor.diagramId ?? ''),
    warn,
    options,
  );
}

/** As `writeDocument`, for a file and then its companions. Each is named `stem` and its extension. */
export async function writeFiles(
  editor: Editor,
  stem: string,
  format: string,
  diagram: string | undefined,
  warn: Warn,
  options?: WriteOptions,
): Promise<NamedData[]> {
  const { companions = [] } = writerOf(editor.domain.config, format);
  const files: NamedData[] = [];
  for (const one of [format, ...companions]) {
    const data = await writeDocument(editor, one, diagram, warn, { ...options, stem });
    files.push({ name: `${stem}.${one}`, data });
  }
  return files;
}

/** Finds a diagram by its id or its name, or throws an error that lists the names. */
export function diagramNamed(model: ModelReader, wanted: string): DiagramRecord {
  const diagrams = diagramsOf(model);
  const found =
    diagrams.find(({ id }) => id === wanted) ?? diagrams.find(({ name }) => name === wanted);
  if (found) return found;
  const known = diagrams.map(({ name }) => JSON.stringify(name));
  throw new InputError(
    `There is no diagram named "${wanted}". The diagrams are: ${known.join(', ')}.`,
  );
}
