import { realpath, stat } from 'node:fs/promises';
import { dirname, relative, sep } from 'node:path';
import { isCode } from '@armature/code/folders';
import type { CodeService, FileProblem, ProjectFacts } from '@armature/code/service';
import {
  Draughtsman,
  KnownSource,
  SourceSession,
  isStrangerTo,
  reversedRecords,
  type Tie,
} from '@armature/code/session';
import { Editor, loadExtensionsFor, withVersions } from '@armature/core';
import { importLayoutOn } from '@armature/layout';
import { inProcess } from '@armature/layout/in-process';
import { InputError, serializeDocument } from '@armature/model';
import { stock } from '@armature/stock';
import { oneLine, type Environment } from '../command';
import { MODEL_FORMATS, formatOf, printWarnings, saveAs, suppliesOf } from '../documents';
import { cannot, unlessMissing, writeAtomically } from '../files';
import { progressOf } from '../progress';
import { openToRewrite } from '../rewriting';
import { folderAt, placeText, serviceFor } from './service';

const OWN_FORMAT = 'armature';
const READING = 'Reading the source';
const LAYING_OUT = 'Laying out';

interface Choices {
  readonly laysOut: boolean;
  readonly discardsEdits: boolean;
  readonly isForced: boolean;
}

interface Job extends Choices {
  readonly service: CodeService;
  readonly tie: Tie;
  readonly input: string;
  readonly output: string;
  readonly format: string;
}

interface Report {
  readonly problems: readonly FileProblem[];
  readonly warnings: readonly string[];
}

async function writeNew(job: Job, environment: Environment): Promise<Report> {
  const { service, tie, output, format } = job;
  const { measurer } = environment;
  const source = new KnownSource(await service.load(progressOf(READING, environment)));
  await service.close();
  const records = await reversedRecords(source, tie, {
    draughtsman: new Draughtsman(measurer, importLayoutOn(inProcess)),
    countOf: (all) => (job.laysOut && !MODEL_FORMATS.has(format) ? all : 0),
    onProgress: progressOf(LAYING_OUT, environment),
  });
  const editor = new Editor({ extensions: [stock, suppliesOf(environment)], measurer });
  await loadExtensionsFor(editor.domain.config, records);
  if (format === OWN_FORMAT) {
    // Opening it first would index every record a second time.
    const text = serializeDocument(withVersions(editor.domain.config, { records }));
    await writeAtomically(output, text).catch(cannot('write', output));
    return { problems: source.problems, warnings: [] };
  }
  editor.open({ name: tie.name, data: { records }, warnings: [] });
  return {
    problems: source.problems,
    warnings: await saveAs(editor, { ...job, diagram: undefined }),
  };
}

async function update(job: Job, environment: Environment): Promise<Report> {
  const { output, isForced } = job;
  const editor = await openToRewrite({ input: output, output, isForced }, environment);
  const warnings = [...editor.repairs];
  editor.domain.notices.subscribe(({ message, details = [] }) => {
    warnings.push(details.length > 0 ? `${message} (${details.join(', ')})` : message);
  });
  const session = new SourceSession(editor, importLayoutOn(inProcess));
  const isElsewhere = session.tie !== undefined && session.tie.folder !== job.tie.folder;
  const vet = (facts: ProjectFacts): void => {
    if (!isElsewhere || !isStrangerTo(editor.model, facts)) return;
    throw new InputError(
      `Cannot update ${job.output}: it follows other source, and ${job.input} has none of its types.`,
    );
  };
  await session.follow(job.service, {
    tie: job.tie,
    vet,
    onProgress: progressOf(READING, environment),
  });
  if (job.discardsEdits) await session.discard();
  if (job.laysOut) await session.drawAll(progressOf(LAYING_OUT, environment));
  if (session.pending.length > 0) {
    const labels = session.pending.map(({ label }) => label).join('; ');
    warnings.push(`These edits have not been applied to the source, and are kept: ${labels}.`);
  }
  await saveAs(editor, { ...job, diagram: undefined });
  return { problems: session.problems, warnings };
}

export async function reverseSource(
  input: string,
  output: string,
  choices: Choices,
  environment: Environment,
): Promise<void> {
  const format = formatOf(output);
  const folder = await folderAt(input);
  const home = await realpath(dirname(output)).catch(cannot('write', output));
  const existing = await stat(output).catch(unlessMissing);
  if (!(await folder.list()).some(isCode)) {
    throw new InputError(
      `Cannot reverse ${input}: it has no Java or TypeScript that is not ignored.`,
    );
  }

  const service = await serviceFor(folder, environment);
  const tie = {
    name: folder.name,
    folder: relative(home, folder.root).replaceAll(sep, '/') || '.',
  };
  // An empty file, such as `mktemp` leaves, has nothing to keep.
  const write = format === OWN_FORMAT && existing?.size ? update : writeNew;
  const { problems, warnings } = await write(
    { ...choices, service, tie, input, output, format },
    environment,
  );
  for (const problem of problems) {
    environment.printError(oneLine(`${placeText(input, problem)}: warning: ${problem.message}`));
  }
  printWarnings(output, { warnings }, environment);
}
