import { realpath } from 'node:fs/promises';
import { dirname, relative, resolve } from 'node:path';
import { compareWithSource, tieOf } from '@armature/code/session';
import { InputError, messageOf } from '@armature/model';
import { oneLine, type Environment } from '../command';
import { openFile } from '../documents';
import { folderAt, placeText, serviceFor } from './service';

interface Choices {
  /** In place of the folder that the document names. */
  readonly directory: string | undefined;
  readonly asJson: boolean;
}

/** A file that cannot be read is a finding too, since nothing says that the model agrees with it. */
export async function checkSource(
  path: string,
  choices: Choices,
  environment: Environment,
): Promise<'done' | 'findings'> {
  const { model } = await openFile(path, environment, { laysOut: false });
  const tie = tieOf(model);
  if (!tie)
    throw new InputError(
      `Cannot check ${path}: it follows no source. "armature reverse" makes a model that does.`,
    );
  const directory =
    choices.directory ?? (relative('.', resolve(dirname(await realpath(path)), tie.folder)) || '.');
  const folder = await folderAt(directory).catch((cause: unknown) => {
    throw new InputError(
      `Cannot check ${path}. ${messageOf(cause)} Say where the source is with --source.`,
      { cause },
    );
  });
  const service = await serviceFor(folder, environment);
  const { differences, problems } = compareWithSource(model, await service.load());
  await service.close();

  const lines = [
    ...problems.map((problem) => `${placeText(directory, problem)}: ${problem.message}`),
    ...differences.map(
      (one) =>
        `${one.path ? placeText(directory, { path: one.path, line: undefined }) : path}: ${one.subject} ${one.message}.`,
    ),
  ];
  const verdict =
    lines.length === 0
      ? 'agrees with its source'
      : `${lines.length} finding${lines.length === 1 ? '' : 's'}`;
  environment.print(
    choices.asJson
      ? JSON.stringify({ differences, problems }, undefined, 2)
      : [...lines, `${path}: ${verdict}`].map(oneLine).join('\n'),
  );
  return lines.length > 0 ? 'findings' : 'done';
}
