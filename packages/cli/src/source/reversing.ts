import { realpath, stat } from 'node:fs/promises';
import { dirname, relative, sep } from 'node:path';
import { isCode } from '@armature/code/folders';
import { SourceSession } from '@armature/code/session';
import { Editor } from '@armature/core';
import { importLayoutOn } from '@armature/layout';
import { inProcess } from '@armature/layout/in-process';
import { InputError } from '@armature/model';
import { stock } from '@armature/stock';
import { oneLine, type Environment } from '../command';
import { formatOf, openFile, printWarnings, saveAs } from '../documents';
import { cannot, unlessMissing } from '../files';
import { progressOf } from '../progress';
import { folderAt, placeText, serviceFor } from './service';

/** These hold no diagram, so none need be drawn. */
const MODEL_FORMATS = new Set(['uml', 'xmi']);

interface Choices {
  readonly laysOut: boolean;
  readonly discardsEdits: boolean;
}

export async function reverseSource(
  directory: string,
  output: string,
  { laysOut, discardsEdits }: Choices,
  environment: Environment,
): Promise<void> {
  const format = formatOf(output);
  const folder = await folderAt(directory);
  const home = await realpath(dirname(output)).catch(cannot('write', output));
  // An empty file, such as `mktemp` leaves, has nothing to keep.
  const isUpdate =
    format === 'armature' && Boolean((await stat(output).catch(unlessMissing))?.size);
  if (!(await folder.list()).some(isCode)) {
    throw new InputError(
      `Cannot reverse ${directory}: it has no Java or TypeScript that is not ignored.`,
    );
  }

  const { measurer } = environment;
  const editor = isUpdate
    ? await openFile(output, environment)
    : new Editor({ extensions: stock, measurer });
  const warnings: string[] = [];
  editor.domain.notices.subscribe(({ message, details = [] }) =>
    warnings.push([message, details.join(', ')].join(' ').trim()),
  );
  const session = new SourceSession(editor, importLayoutOn(inProcess));
  const service = await serviceFor(folder, environment);
  const tie = {
    name: folder.name,
    folder: relative(home, folder.root).replaceAll(sep, '/') || '.',
  };
  const onProgress = progressOf('Reading the source', environment);
  if (isUpdate) await session.follow(service, { tie, onProgress });
  else await session.reverse(service, { ...tie, onProgress, draws: false });
  if (discardsEdits) await session.discard();
  if (laysOut && !MODEL_FORMATS.has(format))
    await session.draw(undefined, progressOf('Laying out', environment));

  if (session.pending.length > 0) {
    const labels = session.pending.map(({ label }) => label).join('; ');
    warnings.push(`These edits have not been applied to the source, and are kept: ${labels}.`);
  }
  warnings.push(
    ...(await saveAs(editor, { input: directory, output, format, diagram: undefined })),
  );
  for (const problem of session.problems) {
    environment.printError(
      oneLine(`${placeText(directory, problem)}: warning: ${problem.message}`),
    );
  }
  printWarnings(output, { warnings }, environment);
  session.disconnect();
}
