import {
  InputError,
  atOnce,
  blankDocument,
  decodeText,
  diagramsOf,
  mergeConflictIn,
  messageOf,
  portion,
  type DiagramRecord,
  type DocumentData,
  type EdgeRecord,
  type ModelReader,
  type Pace,
} from '@armature/model';
import type { Command } from '../commands/command';
import type { DiagramViewer } from '../diagram/diagram-viewer';
import type { Configuration } from '../extension/configuration';
import { Facet } from '../extension/facet';
import { admitted } from '../extension/versions';
import type { TextMeasurer } from '../figures/text-measurer';
import type { PictureOptions } from '../scripting/api';
import { Cancelled, type Watch } from '../timing/long-work';
import type { Editor, OpenedDocument } from './editor';
import { imageWarningsOf, madeSound } from './soundness';

export interface NamedData {
  readonly name: string;
  readonly data: string | Uint8Array;
}

/** A file on its way in. All readers get its text from the same decoding step. */
export interface SourceFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly text: string;
  /** Files that this one may refer to. */
  readonly others: readonly NamedData[];
}

export type LayerDirection = 'down' | 'right' | 'up' | 'left';

/** The command that lays a diagram out in layers. Lines that are not reversed point up by default. */
export type ImportLayout = (
  canvas: DiagramViewer,
  isReversed: (edge: EdgeRecord) => boolean,
  direction?: LayerDirection,
) => Promise<Command>;

/** What a reader can ask of the program that it runs in. */
export interface Surroundings {
  /** Carries out the steps of long work. Their shares count toward the whole of the reading. */
  readonly pace?: Pace | undefined;
  /** A file by its path from the folder of the one being read, with `/`. Nothing if there is none. */
  readonly findFile?: ((path: string) => Promise<Uint8Array | undefined>) | undefined;
  readonly measurer?: TextMeasurer | undefined;
  readonly layOut?: ImportLayout | undefined;
}

export interface ReadOptions extends Surroundings {
  readonly others?: readonly NamedData[] | undefined;
  /** Makes changes that were stored apart from the file, before it is upgraded and verified. */
  readonly patch?: ((data: DocumentData) => DocumentData) | undefined;
  /** Takes over the reading of a heavy format. */
  readonly aside?: (() => Promise<ReadResult>) | undefined;
}

/** Does what `readData` does, on another thread. */
export type AsideReader = (
  file: NamedData,
  options: Pick<ReadOptions, 'others' | 'findFile'>,
  watch: Watch,
) => Promise<ReadResult>;

export interface ReadResult {
  readonly data: DocumentData;
  readonly warnings: readonly string[];
  /** Those of the warnings that tell of damage, and not of what Armature cannot show. */
  readonly repairs?: readonly string[] | undefined;
  /** The file's format, if that has turned out not to be the reader's own. */
  readonly format?: string | undefined;
}

export interface FormatReader {
  readonly id: string;
  readonly name: string;
  /** For file pickers, without dots. They play no part in telling what a file is. */
  readonly extensions: readonly string[];
  /** Its files may take long to read, so a page has that done in a worker. */
  readonly isHeavy?: boolean;
  /** For a format whose documents span files: which of several to open, with the rest as `others`. */
  mainFileOf?(files: readonly NamedData[]): Promise<NamedData | undefined>;
  /** A quick look at the content. */
  detect(file: SourceFile): boolean;
  /** Whether text that it detects may as well be ordinary words. Those are pasted as text. */
  mayBeProse?(text: string): boolean;
  /** Throws an `InputError` that gives the place and the cause. The caller adds the file's name. */
  read(file: SourceFile, surroundings?: Surroundings): Promise<ReadResult>;
}

export type Warn = (warning: string) => void;

export interface WriteOptions extends PictureOptions {
  /** False if nobody named a diagram, so that the writer is given the one that is open. */
  readonly isDiagramNamed?: boolean;
  /** The file's name less its extension. It is given only if its companions are written too. */
  readonly stem?: string | undefined;
  /** An editable picture. The new one shows what that was made to show, and in the same way. */
  readonly like?: Uint8Array | undefined;
}

export interface FormatWriter {
  /** The file extension, without its dot. */
  readonly id: string;
  readonly name: string;
  readonly mediaType: string;
  /** Whether it takes `PictureOptions`. */
  readonly isPicture?: boolean;
  /** The formats of the files that belong beside it, under the same name. */
  readonly companions?: readonly string[] | undefined;
  /** A format that holds one diagram writes `diagram`. `warn` is told what the file cannot hold. */
  write(
    editor: Editor,
    diagram: DiagramRecord,
    warn: Warn,
    options?: WriteOptions,
  ): Promise<string | Uint8Array>;
}

export const formatReaders = new Facet<FormatReader>('format readers');
export const formatWriters = new Facet<FormatWriter>('format writers');
export const importLayouts = new Facet<ImportLayout>('import layouts');
export const asideReaders = new Facet<AsideReader>('aside readers');

/** `plans/shop.drawio.png` gives `shop`. */
function documentNameOf(fileName: string): string {
  const base = fileName.split(/[\\/]/).at(-1) ?? '';
  return (
    base.replace(/(?:\.drawio|\.dio|\.armature(?=\.(?:svg|png)$))?\.[a-z0-9]+$/i, '') || 'Untitled'
  );
}

/** `svg` or `png`, for the format of a file that was read from an editable picture. */
export function carrierOf(format: string | undefined): string | undefined {
  return format?.split('armature.')[1];
}

/** A picture with such a name carries its document. */
export function isNamedEditable(path: string): boolean {
  return /\.armature\.(?:svg|png)$/i.test(path);
}

/**
 * Whether a file is plain draw.io XML under a name for that, and so is saved in its own format.
 * The page and the local server must agree on this.
 */
export function isSavedAsDrawio(path: string, bytes: Uint8Array): boolean {
  if (!/\.(?:drawio|dio|xml)$/i.test(path)) return false;
  const root = /<\w+/.exec(decodeText(bytes).text)?.[0];
  return root === '<mxfile' || root === '<mxGraphModel';
}

/**
 * Where the edits to a file are saved as an `.armature` file: for an imported one, beside it.
 * The page and the local server must agree on this too.
 */
export function savePathOf(path: string): string {
  if (path.toLowerCase().endsWith('.armature')) return path;
  return `${path.slice(0, path.lastIndexOf('/') + 1)}${documentNameOf(path)}.armature`;
}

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
