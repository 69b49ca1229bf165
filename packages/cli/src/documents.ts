import { basename, dirname, extname, join } from 'node:path';
import {
  Configuration,
  Editor,
  formatWriters,
  isNamedEditable,
  pictureSupplies,
  readDocument,
  writeFiles,
  writerOf,
  type Extension,
  type NamedData,
  type OpenedDocument,
  type PictureOptions,
  type Surroundings,
} from '@armature/core';
import { layoutOfImports } from '@armature/layout';
import { inProcess } from '@armature/layout/in-process';
import { InputError, messageOf } from '@armature/model';
import { stock } from '@armature/stock';
import { oneLine, type Environment } from './command';
import { cannot, filesBeside, writeAtomically } from './files';
import { readInput } from './input';
import { paceOf } from './progress';

/** These hold no diagram, so none need be drawn. */
export const MODEL_FORMATS: ReadonlySet<string> = new Set(['xmi', 'di']);

interface Opening extends Pick<Surroundings, 'findFile'> {
  /** A command that shows no diagram need not wait for those made for a model to be laid out. */
  readonly laysOut?: boolean;
  /** Sees what was read, and stops it from being opened by throwing. */
  readonly vet?: (opened: OpenedDocument) => Promise<void>;
}

export function suppliesOf({ supplies }: Pick<Environment, 'supplies'>): Extension {
  return supplies ? pictureSupplies.of(async () => supplies) : [];
}

/** An editor with no screen, and the file open in it. */
export async function openFile(
  path: string,
  environment: Environment,
  { findFile = filesBeside(path), laysOut = true, vet }: Opening = {},
): Promise<Editor> {
  const { measurer } = environment;
  const data = await readInput(path);
  const editor = new Editor({
    extensions: [stock, laysOut ? layoutOfImports(inProcess) : [], suppliesOf(environment)],
    measurer,
  });
  const options = { measurer, findFile, pace: paceOf('Reading', environment) };
  const opened = await readDocument(editor.domain.config, { name: path, data }, options);
  await vet?.(opened);
  editor.open(opened);
  return editor;
}

/** The format that a path's extension names. `.drawio.svg` counts before `.svg`. */
export function formatOf(path: string): string {
  const extension = extname(path).toLowerCase();
  const known = new Configuration(stock).distinct(formatWriters).map(({ id }) => `.${id}`);
  const both = extname(basename(path, extname(path))).toLowerCase() + extension;
  const found = [both, extension].find((one) => known.includes(one));
  if (found) return found.slice(1);
  const cause = extension ? `this version writes no ${extension} files` : 'it has no extension';
  throw new InputError(`Cannot write ${path}: ${cause}. The formats are: ${known.join(', ')}.`);
}

/** The path itself, and then those of the files that are written beside it. */
export function outputsFor(path: string): string[] {
  const { companions = [] } = writerOf(new Configuration(stock), formatOf(path));
  const stem = join(dirname(path), basename(path, extname(path)));
  return [path, ...companions.map((extension) => `${stem}.${extension}`)];
}

/** None is replaced until all have been written out. */
async function writeTogether([first, ...rest]: readonly NamedData[]): Promise<void> {
  if (!first) return;
  await writeAtomically(first.name, first.data, () => writeTogether(rest)).catch(
    (error: unknown) => {
      if (error instanceof InputError) throw error;
      cannot('write', first.name)(error);
    },
  );
}

interface Destination {
  /** For messages. */
  readonly input: string;
  readonly output: string;
  readonly format: string;
  readonly diagram: string | undefined;
  readonly picture?: PictureOptions;
}

/** Returns what the output cannot hold. */
export async function saveAs(
  editor: Editor,
  { input, output, format, diagram, picture }: Destination,
): Promise<string[]> {
  const warnings: string[] = [];
  const warn = (warning: string): number => warnings.push(warning);
  const options = { ...picture, editable: picture?.editable || isNamedEditable(output) };
  const stem = basename(output, extname(output));
  const files = await writeFiles(editor, stem, format, diagram, warn, options).catch(
    (cause: unknown) => {
      throw new InputError(`Cannot convert ${input}. ${messageOf(cause)}`, { cause });
    },
  );
  const paths = outputsFor(output);
  await writeTogether(files.map(({ name, data }, index) => ({ name: paths[index] ?? name, data })));
  return warnings;
}

/** Call this once nothing can fail any more, so that a failure is all that stderr holds. */
export function printWarnings(
  path: string,
  { warnings }: Pick<Editor, 'warnings'>,
  environment: Environment,
): void {
  for (const warning of warnings) {
    environment.printError(oneLine(`${path}: warning: ${warning}`));
  }
}
