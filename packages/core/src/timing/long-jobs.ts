import {
  portion,
  serializing,
  type DocumentRecord,
  type Pace,
  type RecordId,
  type Steps,
} from '@armature/model';
import type { Editor, OpenedDocument } from '../editor/editor';
import { readDocument } from '../editor/format-reading';
import {
  asideReaders,
  type NamedData,
  type ReadOptions,
  type Surroundings,
} from '../editor/formats';

/** The share of opening a file that reading it takes: here, and in a worker. */
const READING_SHARE = 0.2;
const ASIDE_SHARE = 0.75;

/** So that the progress of opening them goes on from where that of reading them ended. */
const readAside = new WeakSet<readonly DocumentRecord[]>();

/** As `readDocument`, as the editor's long work. */
export function readLong(
  { domain: { config, work, notation } }: Editor,
  file: NamedData,
  others?: readonly NamedData[],
  findFile?: Surroundings['findFile'],
  patch?: ReadOptions['patch'],
): Promise<OpenedDocument> {
  const pace: Pace = (steps) => work.run('Opening', portion(steps, 0, READING_SHARE));
  const [reader] = config.all(asideReaders);
  const aside =
    reader &&
    (() =>
      work.runElsewhere('Opening', async ({ signal, report }) => {
        const watch = { signal, report: (share: number) => report(share * ASIDE_SHARE) };
        const result = await reader(file, { others, findFile }, watch);
        readAside.add(result.data.records);
        return result;
      }));
  return readDocument(config, file, {
    others,
    findFile,
    patch,
    pace,
    aside,
    measurer: notation.measurer,
  });
}

/** As `Editor.opening`, as the editor's long work. */
export function openLong(
  editor: Editor,
  opened: OpenedDocument,
  beforeSwap?: () => void,
): Promise<void> {
  const steps = editor.opening(opened, beforeSwap);
  const start = readAside.has(opened.data.records) ? ASIDE_SHARE : READING_SHARE;
  return editor.domain.work.run('Opening', portion(steps, start, 1));
}

/** As `Editor.showing`, as the editor's long work. */
export function showLong(editor: Editor, diagram: RecordId | undefined): Promise<void> {
  return editor.domain.work.run('Opening', editor.showing(diagram));
}

/** The text of the document's file, as it is once any earlier work has ended. */
export function serializeLong(editor: Editor): Promise<string> {
  function* saving(): Steps<string> {
    return (yield* serializing(editor.data)).join('');
  }
  return editor.domain.work.run('Saving', saving());
}
