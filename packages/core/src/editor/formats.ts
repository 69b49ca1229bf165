// What a file format contributes, and what it is given.

import type { DiagramRecord, DocumentData, EdgeRecord, Pace } from '@armature/model';
import type { Command } from '../commands/command';
import type { DiagramViewer } from '../diagram/diagram-viewer';
import { Facet } from '../extension/facet';
import type { TextMeasurer } from '../figures/text-measurer';
import type { PictureOptions } from '../scripting/api';
import type { Watch } from '../timing/long-work';
import type { Editor } from './editor';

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
